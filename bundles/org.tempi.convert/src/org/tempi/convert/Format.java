package org.tempi.convert;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tempi.convert.caal.CaalConverter;
import org.tempi.convert.cafeobj.CafeConverter;
import org.tempi.convert.cwb.CwbConverter;
import org.tempi.convert.output.Script;
import org.tempi.convert.rec.RecConverter;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.SourceFile;
import org.tempi.core.budget.DeepStack;

/** Another tool's language, with the extensions of its files. */
public enum Format {
    CAAL(CaalConverter::convert, ".caal", ".ccs"),
    CWB(CwbConverter::convert, ".cwb"),
    CAFEOBJ(CafeConverter::convert, ".cafe", ".mod"),
    REC(RecConverter::convert, ".rec");

    private interface Converter {
        Script convert(List<SourceFile> files, Folder folder);
    }

    private final Converter converter;
    private final List<String> extensions;

    Format(Converter converter, String... extensions) {
        this.converter = converter;
        this.extensions = List.of(extensions);
    }

    public static Optional<Format> ofName(String file) {
        String name = file.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(name::endsWith))
                .findFirst();
    }

    /**
     * @param folder supplies the files that these name
     * @throws org.tempi.convert.source.Refusal at the first thing that is wrong or has no counterpart
     */
    public Script convert(List<SourceFile> files, Folder folder) {
        return DeepStack.call(() -> converter.convert(files, folder));
    }

    /**
     * One command of the Concurrency Workbench, to stand in a model that defines the agents and propositions that it names.
     *
     * @throws org.tempi.convert.source.Refusal if it has no counterpart, or none by itself
     */
    public static String workbenchCommand(SourceFile command) {
        return DeepStack.call(() -> CwbConverter.command(command).text());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

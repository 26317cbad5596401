package org.tempi.ide.conversion;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tempi.convert.Format;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.SourceFile;
import org.tempi.core.budget.DeepStack;
import org.tempi.ide.Editing;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/** Converts files, and makes sure that the result has no error. */
public final class Conversion {
    public static final Folder DISK = file -> Sources.DISK.read(file).text();

    private Conversion() {}

    /**
     * The formatted text. Where Tempi rejects a line of it, the error stands at what the line was made from.
     *
     * @throws org.tempi.convert.source.Refusal at the first thing that is wrong or has no counterpart
     */
    public static String of(Format format, List<SourceFile> files, Folder folder) {
        Script script = format.convert(files, folder);
        return DeepStack.call(() -> checked(script));
    }

    private static String checked(Script script) {
        String text = script.text();
        if (text.getBytes(StandardCharsets.UTF_8).length > Sources.LARGEST_FILE) {
            throw script.originOf(Integer.MAX_VALUE).refusal(Script.TOO_LARGE);
        }
        Analysis analysis = Analysis.of(Path.of("converted.tpi"), file -> DecodedText.of(text), Map.of());
        for (Problem problem : analysis.problems()) {
            if (problem.isError()) {
                throw script.originOf(problem.location().line())
                        .refusal("cannot translate this, since in Tempi it is an error: " + problem.message());
            }
        }
        return Editing.formatted(analysis.document()).orElseThrow();
    }
}

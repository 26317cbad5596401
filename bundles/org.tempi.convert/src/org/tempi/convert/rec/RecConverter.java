package org.tempi.convert.rec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tempi.convert.output.Names;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/** Makes one theory of each REC file. It holds the imported specifications too, since those use each other's names. */
public final class RecConverter {
    private static final int MOST_FILES = 1_000;

    private final Folder folder;
    private final Set<Path> seen = new HashSet<>();
    private final List<Specification> parts = new ArrayList<>();

    private RecConverter(Folder folder) {
        this.folder = folder;
    }

    public static Script convert(List<SourceFile> files, Folder folder) {
        Script script = new Script();
        Set<String> theories = new HashSet<>();
        for (SourceFile file : files) {
            RecConverter converter = new RecConverter(folder);
            converter.include(file);
            Specification main = converter.parts.get(converter.parts.size() - 1);
            String name = Names.fresh(main.name().text(), theories::contains);
            theories.add(name);
            new RecTheory(converter.parts, script).write(name, main);
        }
        return script;
    }

    private void include(SourceFile file) {
        if (!seen.add(file.identity())) {
            return;
        }
        Specification specification = RecParser.parse(file);
        for (Token name : specification.imports()) {
            if (seen.size() > MOST_FILES) {
                throw name.refusal("more files are imported than the limit of 1,000");
            }
            include(folder.named(name, List.of(name.text().toLowerCase(Locale.ROOT) + ".rec", name.text() + ".rec")));
        }
        parts.add(specification);
    }
}

package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.tempi.ide.Editing;
import org.tempi.ide.navigation.Project;
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** A text with a caret written as §, or a selection between two. */
record Marked(String text, Span selection) {
    static Marked of(String marked) {
        int start = marked.indexOf('§');
        return new Marked(marked.replace("§", ""), new Span(start, Math.max(start, marked.lastIndexOf('§') - 1)));
    }

    Analysis analysis() {
        return Texts.analyse(text);
    }

    /** The text after a renaming at the caret, or the reason why it is refused. */
    String renamed(String name, Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.tpi"), text);
        Renaming renaming = Renaming.of(new Project(List.of(file), Sources.DISK), file, caret(), name);
        return renaming instanceof Renaming.Edits edits
                ? Edit.apply(text, edits.byFile().get(file.toRealPath()))
                : ((Renaming.Refusal) renaming).reason();
    }

    /** Both are lists of labels, with a dot for each space in one. */
    void assertProposes(String wanted, String unwanted) {
        List<String> labels = Editing.proposals(analysis(), caret()).stream()
                .map(proposal -> proposal.label().replace(' ', '·'))
                .toList();
        assertTrue(
                labels.containsAll(List.of(wanted.split(" ")))
                        && Collections.disjoint(labels, List.of(unwanted.split(" "))),
                labels::toString);
    }

    int caret() {
        return selection.start();
    }
}

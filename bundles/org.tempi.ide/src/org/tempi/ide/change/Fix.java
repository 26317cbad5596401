package org.tempi.ide.change;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.core.text.Phrases;
import org.tempi.lang.text.Edit;
import org.tempi.process.term.Relation;

/**
 * A change of the text that the editor offers.
 *
 * @param preview what the changed place will read like, and what else it may change
 * @param keeps for a rewrite, the relation between the process before and after
 */
public record Fix(String label, String preview, List<Edit> edits, Optional<Relation> keeps) {
    private static final int LABEL_WIDTH = 60;

    public static Fix of(String label, Edit... edits) {
        return new Fix(
                label,
                Arrays.stream(edits)
                        .map(Edit::replacement)
                        .collect(Collectors.joining(" "))
                        .strip(),
                List.of(edits),
                Optional.empty());
    }

    /** A text on one line, short enough for a label. */
    public static String shortened(String text) {
        return Phrases.abbreviate(text.replaceAll("\\s+", " "), LABEL_WIDTH);
    }
}

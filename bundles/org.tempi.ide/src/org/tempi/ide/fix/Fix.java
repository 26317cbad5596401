package org.tempi.ide.fix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.lang.text.Edit;
import org.tempi.process.term.Relation;

/**
 * A change of the text that the editor offers.
 *
 * @param preview what the changed place will read like, and what else it may change
 * @param keeps for a rewrite, the relation between the process before and after
 */
public record Fix(String label, String preview, List<Edit> edits, Optional<Relation> keeps) {
    static Fix of(String label, Edit... edits) {
        return new Fix(
                label,
                Arrays.stream(edits)
                        .map(Edit::replacement)
                        .collect(Collectors.joining(" "))
                        .strip(),
                List.of(edits),
                Optional.empty());
    }
}

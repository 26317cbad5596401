package org.tempi.ide.automata;

import java.util.Optional;
import org.tempi.core.result.Verdict;
import org.tempi.ide.change.Fix;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;

/** The fix for a check on automata that fails under its condition. */
public final class ConditionFixes {
    private ConditionFixes() {}

    public static Optional<Fix> of(Check check, Verdict verdict) {
        Span written =
                new Span(Span.of(check.getComparison()).end(), Span.of(check).end() - 1);
        return verdict.condition()
                .map(condition -> Fix.of(
                        "Write the weakest condition: iff " + Fix.shortened(condition),
                        new Edit(written, " iff " + condition)));
    }
}

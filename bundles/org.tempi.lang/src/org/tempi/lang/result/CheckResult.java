package org.tempi.lang.result;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;

/**
 * The answer to one check or law, its {@code not} taken into account.
 *
 * @param label empty if the check has none
 * @param text the claim as written, on one line
 */
public record CheckResult(Location location, String label, String text, Verdict verdict, Duration time) {
    public Status status() {
        return verdict.status();
    }

    /** The label, or else the claim. */
    public String title() {
        return label.isEmpty() ? text : label;
    }

    /** The message with the formula or condition that goes with it. */
    public String summary() {
        return verdict.message()
                + verdict.formula()
                        .map(formula -> "; only the left satisfies " + formula)
                        .orElse("")
                + verdict.condition()
                        .map(condition -> "; the weakest condition is " + condition)
                        .orElse("");
    }

    /** How the result is marked, if it is. */
    public Optional<Code.Severity> severity() {
        return switch (status()) {
            case HOLDS -> Optional.empty();
            case FAILS -> Optional.of(Code.Severity.ERROR);
            case UNKNOWN -> Optional.of(Code.Severity.WARNING);
            case TESTED -> Optional.of(Code.Severity.INFO);
        };
    }

    /** One line for a marker. */
    public String headline() {
        return (label.isEmpty() ? "check" : '"' + label + '"')
                + (status() == Status.FAILS || status() == Status.HOLDS ? " " : " is ") + status() + ": " + summary();
    }

    /** What stands beside the check in an editor, such as "holds, 12 states, 3 ms". */
    public String note() {
        String duration = time.toMillis() < 1000
                ? time.toMillis() + " ms"
                : String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
        return status() + ", " + (verdict.states() > 0 ? Phrases.count(verdict.states(), "state") + ", " : "")
                + duration;
    }
}

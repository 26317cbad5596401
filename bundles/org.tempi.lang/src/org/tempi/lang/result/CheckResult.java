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
 * @param stopped whether it was not tried, because of an error in something that it needs
 * @param ofTheory whether it stands in a theory, so that its play is made of rewrite steps
 */
public record CheckResult(
        Location location,
        String label,
        String text,
        Verdict verdict,
        Duration time,
        boolean stopped,
        boolean ofTheory) {
    private static final int VALUE_WIDTH = 80;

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

    /** How an editor marks the result, if it does. One error can stop many checks, and has a marker of its own. */
    public Optional<Code.Severity> marker() {
        return severity().filter(any -> !stopped);
    }

    /** How grave the result is, unless it holds. */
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

    /** What stands beside the check in an editor, such as "holds, 12 states, 3 ms" or "reduces to s(0), 1 ms". */
    public String note() {
        if (stopped) {
            return status() + ", stopped by an error";
        }
        String duration = time.toMillis() < 1000
                ? time.toMillis() + " ms"
                : String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
        if (verdict.value().isPresent() && status() == Status.HOLDS) {
            return "reduces to " + Phrases.abbreviate(verdict.value().get(), VALUE_WIDTH) + ", " + duration;
        }
        return status() + ", " + (verdict.states() > 0 ? Phrases.count(verdict.states(), "state") + ", " : "")
                + duration;
    }
}

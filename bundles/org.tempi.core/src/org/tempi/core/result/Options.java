package org.tempi.core.result;

import org.tempi.core.budget.Limits;

/**
 * How to run a check.
 *
 * @param reduces whether state spaces may be reduced; no verdict depends on it, given enough time
 * @param listsSteps whether a reduction in a theory is listed at length, and not only its first steps
 */
public record Options(Limits limits, Detail detail, SilentSteps silentSteps, boolean reduces, boolean listsSteps) {
    public static final Options DEFAULT =
            new Options(Limits.DEFAULT, Detail.EXPLANATION, SilentSteps.AUTO, true, false);

    /** How much is said besides the status. */
    public enum Detail {
        STATUS,
        EXPLANATION,
        WITNESS
    }

    /** Whether plays list silent steps. {@code AUTO} folds them where the relation ignores them. */
    public enum SilentSteps {
        AUTO,
        SHOW,
        FOLD
    }

    public Options withLimits(Limits others) {
        return new Options(others, detail, silentSteps, reduces, listsSteps);
    }

    public Options withDetail(Detail other) {
        return new Options(limits, other, silentSteps, reduces, listsSteps);
    }

    public Options withoutReductions() {
        return new Options(limits, detail, silentSteps, false, listsSteps);
    }

    public boolean showsSilentSteps(boolean weak) {
        return silentSteps == SilentSteps.SHOW || silentSteps == SilentSteps.AUTO && !weak;
    }
}

package org.tempi.core.result;

import java.util.ArrayList;
import java.util.List;

/** A fault of the model that shows only with concrete values, such as a delay that turns out negative. */
public final class ModelError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        NEGATIVE_DELAY,
        EMPTY_INTERVAL,
        OVERFLOW,
        DIVISION_BY_ZERO,
        UNGUARDED_RECURSION,
        TOO_DEEP,
        AMBIGUOUS_RELABELLING,
        TYPE_MISMATCH,
        OUTSIDE_TYPE,
        INFINITE_TYPE,
        OUTSIDE_LIST,
        UNCOVERED_OPERATION,
        CAPTURED_CHANNEL
    }

    private final Kind kind;
    private final transient Syntax culprit;

    public ModelError(Kind kind, Syntax culprit, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.culprit = culprit;
    }

    /** @param cycle the calls in order, with the first repeated at the end */
    public static ModelError unguarded(Syntax culprit, List<String> cycle) {
        List<String> shown = new ArrayList<>(cycle);
        if (shown.size() > 12) {
            shown.subList(6, shown.size() - 3).clear();
            shown.add(6, "...");
        }
        return new ModelError(
                Kind.UNGUARDED_RECURSION,
                culprit,
                "unguarded recursion: " + String.join(" -> ", shown) + " passes no prefix and no tick");
    }

    /** @param context the values that made it so, or nothing */
    public static ModelError emptyInterval(Syntax culprit, int least, int most, String context) {
        return new ModelError(
                Kind.EMPTY_INTERVAL,
                culprit,
                "empty interval: " + least + ".." + most + " ends before it begins" + context);
    }

    public Kind kind() {
        return kind;
    }

    public Syntax culprit() {
        return culprit;
    }
}

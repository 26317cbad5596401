package org.tempi.lang.lowering;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tempi.lang.tempi.Statement;

/** Abandons a statement that depends on one with an error, which has been reported already. */
public final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Broken() {
        super(null, null, false, false);
    }

    public static <T> Optional<T> attempt(Supplier<T> lowering) {
        try {
            return Optional.of(lowering.get());
        } catch (Broken broken) {
            return Optional.empty();
        }
    }

    /** @param broken the statements to leave out, which this one joins if it is abandoned */
    public static <T> Optional<T> attempt(Statement statement, Set<Statement> broken, Supplier<T> lowering) {
        Optional<T> lowered = broken.contains(statement) ? Optional.empty() : attempt(lowering);
        if (lowered.isEmpty()) {
            broken.add(statement);
        }
        return lowered;
    }
}

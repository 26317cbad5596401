package org.tempi.lang.lowering;

import java.util.Optional;
import java.util.function.Supplier;

/** Abandons a statement that depends on one with an error, which has been reported already. */
final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Broken() {
        super(null, null, false, false);
    }

    static <T> Optional<T> attempt(Supplier<T> lowering) {
        try {
            return Optional.of(lowering.get());
        } catch (Broken broken) {
            return Optional.empty();
        }
    }
}

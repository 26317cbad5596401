package org.tempi.convert.cafeobj;

import java.util.List;

/** The definitions of CafeOBJ's built-in operators that Tempi lacks. Each stays stuck where the original does. */
final class Helpers {
    private Helpers() {}

    /** Equations, in which %1$s is the operation, and %2$s and %3$s are variables for its arguments. */
    static List<String> equations(Builtin builtin, Sort argument) {
        return switch (builtin) {
            // In CafeOBJ, Boolean terms have one normal form exactly if they are equivalent.
            case SAME ->
                List.of(
                        argument == Library.BOOL
                                ? "%1$s(%2$s, %3$s) = true if %2$s and %3$s or not %2$s and not %3$s"
                                : "%1$s(%2$s, %2$s) = true",
                        "%1$s(%2$s, %3$s) = false otherwise");
            case XOR -> List.of("%1$s(%2$s, %3$s) = %2$s and not %3$s or not %2$s and %3$s");
            case IFF -> List.of("%1$s(%2$s, %3$s) = %2$s and %3$s or not %2$s and not %3$s");
            case PREDECESSOR -> List.of("%1$s(%2$s) = %2$s - 1 if %2$s > 0");
            case QUOTIENT ->
                List.of(
                        "%1$s(%2$s, %3$s) = %2$s / %3$s if %3$s != 0 and %2$s * %3$s >= 0",
                        "%1$s(%2$s, %3$s) = -(-%2$s / %3$s) if %2$s * %3$s < 0");
            case REMAINDER ->
                List.of(
                        "%1$s(%2$s, %3$s) = %2$s %% %3$s if %3$s != 0 and %2$s * %3$s >= 0",
                        "%1$s(%2$s, %3$s) = -(-%2$s %% %3$s) if %2$s * %3$s < 0");
            case POSITIVE_QUOTIENT ->
                List.of(
                        "%1$s(%2$s, %3$s) = %2$s / %3$s if %2$s > %3$s and %3$s > 0",
                        "%1$s(%2$s, %3$s) = 1 if %3$s >= %2$s and %2$s > 0");
            case DISTANCE ->
                List.of(
                        "%1$s(%2$s, %3$s) = %2$s - %3$s if %2$s >= %3$s and %3$s >= 0",
                        "%1$s(%2$s, %3$s) = %3$s - %2$s if %3$s > %2$s and %2$s >= 0");
            case POSITIVE_DISTANCE ->
                List.of(
                        "%1$s(%2$s, %3$s) = %2$s - %3$s if %2$s > %3$s and %3$s > 0",
                        "%1$s(%2$s, %3$s) = %3$s - %2$s if %3$s > %2$s and %2$s > 0",
                        "%1$s(%2$s, %2$s) = 1 if %2$s > 0");
            case DIVIDES -> List.of("%1$s(%2$s, %3$s) = %3$s %% %2$s == 0 if %2$s != 0");
            default -> throw new IllegalArgumentException(builtin + " has a counterpart");
        };
    }
}

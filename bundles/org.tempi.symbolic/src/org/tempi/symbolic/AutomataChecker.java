package org.tempi.symbolic;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;

/** The entry point for automata. No class of Z3 is loaded until it is used, and a Z3 that cannot load costs only these checks. */
public final class AutomataChecker {
    private static final Limits FOR_GUARDS = Limits.of(1, 2);
    private static final int REMEMBERED_GUARDS = 10_000;
    private static final Map<Constraint, Boolean> IMPOSSIBLE = new ConcurrentHashMap<>();

    /** Java says why a class failed to load only the first time. */
    private static final AtomicReference<String> LOAD_FAILURE = new AtomicReference<>();

    private AutomataChecker() {}

    /** @throws CancellationException if the monitor cancels */
    public static Verdict check(AutomataClaim claim, Options options, Monitor monitor) {
        Budget budget = new Budget(options.limits(), monitor);
        return Limited.verdict(budget, () -> withZ3(() -> AutomataReport.of(claim, budget)));
    }

    /** Those of some guards that surely are never true. Validation asks on every pause in typing, so answers are kept. */
    public static Set<Constraint> impossible(List<Constraint> guards) {
        if (IMPOSSIBLE.size() > REMEMBERED_GUARDS) {
            IMPOSSIBLE.clear();
        }
        // Most guards are true where all variables are 0, or all are 1.
        List<Constraint> open = guards.stream()
                .filter(guard -> !IMPOSSIBLE.containsKey(guard)
                        && !guard.holdsAt(name -> Rational.ZERO)
                        && !guard.holdsAt(name -> Rational.ONE))
                .toList();
        if (!open.isEmpty()) {
            Limited.optional(() -> Optional.of(withZ3(() -> AutomataReport.unsatisfiable(open, FOR_GUARDS))))
                    .ifPresent(IMPOSSIBLE::putAll);
        }
        return guards.stream()
                .filter(guard -> IMPOSSIBLE.getOrDefault(guard, false))
                .collect(Collectors.toSet());
    }

    private static <T> T withZ3(Supplier<T> work) {
        try {
            return work.get();
        } catch (LinkageError failure) {
            Throwable cause = Stream.iterate((Throwable) failure, Objects::nonNull, Throwable::getCause)
                    .reduce((outer, inner) -> inner)
                    .orElseThrow();
            LOAD_FAILURE.compareAndSet(null, explain(cause));
            throw new LimitReached(
                    LimitReached.Kind.SHAPE,
                    "Z3, which checks on automata need, could not be loaded: " + LOAD_FAILURE.get());
        }
    }

    /** The loader's own words name a temporary file and a symbol version, but not what to do. */
    private static String explain(Throwable cause) {
        String said = cause.toString();
        return said.contains("GLIBC") || said.contains("libstdc++") || said.contains("ld-linux")
                ? "on Linux it needs glibc 2.34 and the libstdc++ of GCC 12, or later ones (" + said + ")"
                : cause instanceof IOException || said.contains("failed to map segment")
                        ? "it needs a temporary folder that can be written and allows running code;"
                                + " -Djava.io.tmpdir=FOLDER names another (" + said + ")"
                        : said;
    }
}

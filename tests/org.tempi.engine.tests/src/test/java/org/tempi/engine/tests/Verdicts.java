package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.process.check.Checker;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** Short ways to ask the engine. */
public final class Verdicts {
    /** How many times its usual number of cases each property tries: {@code -Dtempi.scale=20} for a long run. */
    private static final double SCALE = Double.parseDouble(System.getProperty("tempi.scale", "1"));

    public static final Options BRIEF =
            Options.DEFAULT.withDetail(Options.Detail.STATUS).withLimits(Limits.of(20_000, 600));

    private Verdicts() {}

    public static Budget budget() {
        return new Budget(Limits.DEFAULT, Monitor.NONE);
    }

    public static Verdict verdict(Program program, Term left, Relation relation, Term right, Options options) {
        return Checker.check(program, new Claim.Related(left, relation, right), options, Monitor.NONE);
    }

    public static boolean holds(Program program, Term left, Relation relation, Term right) {
        Verdict verdict = verdict(program, left, relation, right, BRIEF);
        assertTrue(
                verdict.status() == Status.HOLDS || verdict.status() == Status.FAILS,
                () -> describe(program, left, relation, right) + verdict);
        // This level explains a failure and lists the pairs of a success.
        assertEquals(
                verdict.status(),
                verdict(program, left, relation, right, BRIEF.withDetail(Options.Detail.WITNESS))
                        .status(),
                () -> describe(program, left, relation, right));
        return verdict.status() == Status.HOLDS;
    }

    public static String describe(Program program, Term left, Relation relation, Term right) {
        String definitions = program.definitions().values().stream()
                .map(definition -> definition.name() + "(" + String.join(", ", definition.parameters()) + ") = "
                        + TermPrinter.print(definition.body()) + ";\n")
                .collect(Collectors.joining());
        return "calculus " + program.calculus() + ";\n" + definitions + "check "
                + relation.between(TermPrinter.print(left), TermPrinter.print(right)) + ";\n";
    }

    /** A number of random cases, at this run's scale. */
    public static int scaled(int cases) {
        return (int) Math.ceil(cases * SCALE);
    }

    /** Asserts that enough random cases were of the kinds that a test is about. A quick run's sample is too small to tell. */
    public static void assertVaried(boolean varied, String counts) {
        assertTrue(varied || SCALE < 1, counts);
    }

    public static void assertVaried(boolean varied) {
        assertVaried(varied, "too few cases were of interest");
    }
}

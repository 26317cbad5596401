package org.tempi.engine.tests;

import java.util.List;
import java.util.Random;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Message;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Puts intervals and long waits into random terms, and makes formulas about time. */
public record RandomTime(RandomTerms terms) {
    private Random random() {
        return terms.random();
    }

    public Program program() {
        Program plain = terms.program();
        return Program.of(
                plain.calculus(),
                plain.definitions().values().stream()
                        .map(one -> new Program.Procedure(one.name(), one.parameters(), varied(one.body())))
                        .toList());
    }

    /** Some delays become intervals, and some long enough to be leapt over. */
    public Term varied(Term term) {
        Term inner = term.mapChildren(this::varied);
        if (!(inner instanceof Term.Delay delay)) {
            return inner;
        }
        int ticks = Valuation.EMPTY.of(delay.ticks());
        return random().nextInt(3) == 0
                ? new Term.Delay(Expr.of(ticks + 6), delay.body())
                : new Term.Interval(delay.ticks(), Expr.of(ticks + random().nextInt(3)), delay.body());
    }

    public Formula formula(int size, List<String> variables) {
        if (size <= 0) {
            return !variables.isEmpty() && random().nextBoolean()
                    ? new Formula.Variable(terms.pick(variables))
                    : new Formula.Modal(false, random().nextBoolean(), List.of(message()), Formula.Atom.TT);
        }
        boolean universal = random().nextBoolean();
        return switch (random().nextInt(9)) {
            case 0 -> new Formula.Reach(universal, formula(size - 1, variables));
            case 1 -> new Formula.Eventually(formula(size - 1, variables));
            case 2, 3 -> new Formula.Within(random().nextInt(9), formula(size - 1, variables));
            case 4 -> new Formula.Not(formula(size - 1, List.of()));
            case 5 ->
                new Formula.Junction(universal, List.of(formula(size / 2, variables), formula(size / 2, variables)));
            case 6 -> new Formula.Fixpoint(universal, "X" + size, formula(size - 1, List.of("X" + size, "X" + size)));
            default -> new Formula.Modal(universal, random().nextBoolean(), patterns(), formula(size - 1, variables));
        };
    }

    private List<Formula.Pattern> patterns() {
        int least = random().nextInt(3);
        return switch (random().nextInt(5)) {
            case 0 -> Formula.EVERY_STEP;
            case 1 ->
                List.of(new Formula.Except(List.of(message(), terms.pick(List.of(message(), new Formula.Tau())))));
            case 2 -> List.of(message());
            default -> List.of(new Formula.TickRange(least, least + random().nextInt(7)));
        };
    }

    private Formula.Pattern message() {
        return new Message(random().nextBoolean(), Channel.of(terms.pick(List.of("a", "b", "c"))), List.of());
    }
}

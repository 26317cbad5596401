package org.tempi.lang.lowering;

import java.util.List;
import java.util.Optional;
import org.tempi.algebra.law.LawReport;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Limited;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.Location;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.check.Checker;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.symbolic.AutomataChecker;
import org.tempi.symbolic.AutomataClaim;

/**
 * A check or a law, ready to be decided.
 *
 * @param label empty if it has none
 * @param claim what it says of processes, unless it is a check on automata
 * @param automata what it says of automata, otherwise
 */
public record Obligation(
        Statement statement, String label, boolean negated, Optional<Claim> claim, Optional<AutomataClaim> automata) {
    private static final int LONGEST_TEXT = 200;

    public Location location() {
        return Unit.of(statement).document().locate(Span.of(statement));
    }

    /** The claim as written, on one line, without its keyword, label and comments. */
    public String text() {
        return textOf(statement);
    }

    public static String textOf(Statement statement) {
        String written = Span.of(statement).in(Unit.of(statement).document().text());
        StringBuilder line = new StringBuilder();
        List<Lexeme> tokens = Scanner.tokens(written);
        int first =
                tokens.get(1).kind() != Lexeme.Kind.STRING ? 1 : tokens.get(2).is(":") ? 3 : 2;
        for (int i = first; i < tokens.size() - 2; i++) {
            if (line.length() > LONGEST_TEXT) {
                return line + "...";
            }
            line.append(i > first && tokens.get(i).start() > tokens.get(i - 1).end() ? " " : "")
                    .append(tokens.get(i).text());
        }
        return line.toString();
    }

    /** The verdict on the claim, without its {@code not}. Throws as {@link Checker#check} does. */
    public Verdict decide(Program program, Options options, Monitor monitor) {
        Budget budget = new Budget(options.limits(), monitor);
        return claim.map(claimed -> claimed instanceof Claim.Law law
                        ? Limited.verdict(budget, new LawReport(program, law, options, budget)::verdict)
                        : Checker.check(program, (Claim.Closed) claimed, options, monitor))
                .orElseGet(() -> AutomataChecker.check(automata.orElseThrow(), options, monitor));
    }
}

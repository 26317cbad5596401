package org.tempi.algebra.axiom;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.core.number.Order;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** The vocabulary in which the {@link Catalogue} is written. */
public final class Patterns {
    public static final Term.ProcessVariable P = new Term.ProcessVariable("P");
    public static final Term.ProcessVariable Q = new Term.ProcessVariable("Q");
    public static final Term.ProcessVariable R = new Term.ProcessVariable("R");
    public static final Term.ProcessVariable S = new Term.ProcessVariable("S");
    public static final Action.Variable X = new Action.Variable("x");
    public static final Expr.TimeVariable M = new Expr.TimeVariable("m");
    public static final Expr.TimeVariable N = new Expr.TimeVariable("n");

    static final Term NIL = Term.NIL;
    static final Expr ZERO = Expr.of(0);
    static final Expr M_PLUS_N = new Expr.Binary(Expr.Operator.PLUS, M, N);
    static final Expr N_MINUS_M = new Expr.Binary(Expr.Operator.MINUS, N, M);
    static final Condition N_POSITIVE = new Condition.Compare(Order.GREATER, N, ZERO);

    private Patterns() {}

    static Term sum(Term... operands) {
        return new Term.Sum(List.of(operands));
    }

    static Term par(Term... operands) {
        return new Term.Parallel(List.of(operands));
    }

    static Term act(Term body) {
        return new Term.Prefix(X, body);
    }

    static Term tau(Term body) {
        return new Term.Prefix(Action.TAU, body);
    }

    static Term delay(Expr ticks, Term body) {
        return new Term.Delay(ticks, body);
    }

    static Term timeout(Term body, Term fallback, Expr ticks) {
        return new Term.Timeout(body, fallback, ticks);
    }

    static Term hide(Term body) {
        return new Term.Restrict(body, new ChannelSet(Optional.of("L"), List.of()));
    }

    static Term relabel(Term body) {
        return new Term.Relabel(body, List.of(new Term.Renaming(Channel.of("f"), Channel.of("f"))));
    }

    static Term scope(Term body) {
        return new Term.New(List.of("z"), body);
    }

    static Term match(Term body) {
        return new Term.Match(true, new Expr.Name("a"), new Expr.Name("b"), body);
    }

    static Term bang(Term body) {
        return new Term.Replicate(body);
    }

    static Axiom.Equation eq(Term left, Term right) {
        return eq(left, right, Condition.TRUE, Axiom.Proviso.NONE);
    }

    static Axiom.Equation eq(Term left, Term right, Condition condition) {
        return eq(left, right, condition, Axiom.Proviso.NONE);
    }

    static Axiom.Equation eq(Term left, Term right, Axiom.Proviso proviso) {
        return eq(left, right, Condition.TRUE, proviso);
    }

    static Axiom.Equation eq(Term left, Term right, Condition condition, Axiom.Proviso proviso) {
        Set<Expr.TimeVariable> times = sum(left, right).subterms().stream()
                .filter(term -> term instanceof Term.Delay || term instanceof Term.Timeout)
                .flatMap(term -> term.expressions().get(0).symbols(Expr.TimeVariable.class))
                .collect(Collectors.toSet());
        return new Axiom.Equation(left, right, times, condition, proviso, true);
    }

    static Axiom.Schema schema(String left, String right, String sideConditions, Axiom.Rewriting forward) {
        return new Axiom.Schema(left, right, sideConditions, forward, Axiom.Rewriting.NOTHING);
    }

    static final Axiom.Proviso S_WAITS = new Axiom.Proviso(
            "S is a sum of prefixes",
            (values, facts) -> Expansion.prefixes(values.processes().get(S)).isPresent());

    static final Axiom.Proviso Q_OPERABLE = new Axiom.Proviso(
            "in timed pi, Q has no delay by a name, unless x binds no name",
            (values, facts) -> facts.isOperable(values.processes().get(Q))
                    || !Contexts.substitutes(new Term.Prefix(values.actions().get(X), NIL), facts.calculus()));

    static final Axiom.Proviso P_AVOIDS = new Axiom.Proviso(
            "the restricted names do not occur in P",
            (values, facts) ->
                    Scoping.avoids(values.processes().get(P), values.operator().orElseThrow(), facts));

    static final Axiom.Proviso NOTHING_SHARED = new Axiom.Proviso(
            "no channel of L occurs in both P and Q",
            (values, facts) -> Scoping.shareNothing(
                    values.processes().get(P),
                    values.processes().get(Q),
                    (Term.Restrict) values.operator().orElseThrow(),
                    facts));

    static final Axiom.Proviso INJECTIVE = new Axiom.Proviso(
            "f is injective on the channels of P and Q",
            (values, facts) -> Scoping.isInjective(
                    (Term.Relabel) values.operator().orElseThrow(),
                    par(values.processes().get(P), values.processes().get(Q)),
                    facts));
}

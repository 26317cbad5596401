package org.tempi.algebra.axiom;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/**
 * An equation between processes that the prover and the quick-fixes may use.
 *
 * @param relation the finest of {@link Contexts#SCALE} that it preserves
 * @param survivesSubstitution whether it stays true when names of the π-calculus are made equal
 */
public record Axiom(
        String name, String source, Set<Calculus> calculi, Relation relation, boolean survivesSubstitution, Rule rule) {
    /** Which terms an axiom equates. */
    public sealed interface Rule {
        /** The equation, for people. */
        String shape(Relation relation);

        /** The side conditions, for people; empty if there are none. */
        String sideConditions();
    }

    /** A side condition that is not about times. */
    public record Proviso(String text, BiPredicate<Bindings, Facts> test) {
        public static final Proviso NONE = new Proviso("", (bindings, facts) -> true);
    }

    /**
     * Two patterns.
     *
     * @param times the time variables of the patterns
     * @param generic whether a restriction, relabelling or match in the patterns stands for any one
     */
    public record Equation(
            Term left, Term right, Set<Expr.TimeVariable> times, Condition condition, Proviso proviso, boolean generic)
            implements Rule {
        public Term side(boolean isLeft) {
            return isLeft ? left : right;
        }

        /** Whether values meet the side conditions. */
        public boolean admits(Bindings bindings, Facts facts) {
            return bindings.times().values().stream()
                            .allMatch(time -> facts.isNumber(time) && facts.entails(Facts.atLeast(time, Expr.of(0))))
                    && facts.entails(resolve(condition.mapExpressions(bindings::applyTo), true, bindings, facts))
                    && proviso.test().test(bindings, facts);
        }

        /** Replaces each {@code fresh} by what is known of it, erring on the side that makes the whole condition false. */
        private static Condition resolve(Condition part, boolean positive, Bindings bindings, Facts facts) {
            if (part instanceof Condition.Fresh fresh) {
                Term process = bindings.processes().get(fresh.process());
                boolean surelyFresh = process != null
                        && !facts.mayUse(process, new ChannelSet.Range(fresh.channel(), Optional.empty()));
                return surelyFresh || !positive ? Condition.TRUE : Condition.FALSE;
            }
            List<Condition> parts = part.parts().stream()
                    .map(inner -> resolve(inner, positive != part instanceof Condition.Negated, bindings, facts))
                    .toList();
            return part instanceof Condition.All
                    ? new Condition.All(parts)
                    : part instanceof Condition.Any
                            ? new Condition.Any(parts)
                            : parts.isEmpty() ? part : new Condition.Negated(parts.get(0));
        }

        @Override
        public String shape(Relation relation) {
            return relation.between(TermPrinter.print(left), TermPrinter.print(right))
                    .replace("[f/f]", "[f]");
        }

        @Override
        public String sideConditions() {
            return Stream.of(condition.equals(Condition.TRUE) ? "" : ExprPrinter.print(condition), proviso.text())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("; "));
        }
    }

    /** What a term can be rewritten to. */
    @FunctionalInterface
    public interface Rewriting {
        Rewriting NOTHING = (term, facts) -> List.of();

        List<Term> apply(Term term, Facts facts);
    }

    /**
     * A family of equations that no pair of patterns describes.
     *
     * @param backward proposes terms that {@code forward} may turn into the given one
     */
    public record Schema(String left, String right, String sideConditions, Rewriting forward, Rewriting backward)
            implements Rule {
        @Override
        public String shape(Relation relation) {
            return relation.between(left, right);
        }
    }

    public String shape() {
        return rule.shape(relation);
    }

    /** A proved law of the user's as an axiom, if its relation is one that contexts can keep. */
    public static Optional<Axiom> of(Claim.Law law, Calculus calculus) {
        Relation claimed = law.equation().relation();
        Relation relation =
                switch (claimed) {
                    case STRONG_FULL, LATE, OPEN, BARBED_EQUIVALENCE, BARBED_CONGRUENCE -> Relation.STRONG;
                    case WEAK_FULL, BRANCHING, DIVERGENCE -> Relation.WEAK;
                    default -> claimed;
                };
        boolean survives =
                Contexts.needsSubstitution(claimed) || claimed == Relation.STRUCTURAL || !calculus.passesNames();
        Equation equation = new Equation(
                law.equation().left(),
                law.equation().right(),
                Set.copyOf(law.times()),
                law.condition(),
                Proviso.NONE,
                false);
        String name = law.name().isEmpty() ? equation.shape(relation) : law.name();
        // No context keeps a relation that ignores time.
        return Contexts.SCALE.contains(relation) && !law.equation().untimed()
                ? Optional.of(new Axiom(name, "your law", EnumSet.of(calculus), relation, survives, equation))
                : Optional.empty();
    }
}

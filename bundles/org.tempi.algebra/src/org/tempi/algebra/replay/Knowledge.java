package org.tempi.algebra.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.number.Order;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** What is sure of all instances of a term, under the assumptions of one case. */
record Knowledge(
        Program program, Mentions names, Mentions delays, Assumptions assumptions, Forms forms, Budget budget) {
    static Knowledge of(Program program, Budget budget) {
        return of(
                program,
                new Mentions(program, false, budget),
                new Mentions(program, true, budget),
                new Assumptions(budget),
                budget);
    }

    private static Knowledge of(
            Program program, Mentions names, Mentions delays, Assumptions assumptions, Budget budget) {
        return new Knowledge(
                program, names, delays, assumptions, new Forms(program.calculus(), names, assumptions, budget), budget);
    }

    Knowledge and(Condition condition) {
        return of(program, names, delays, assumptions.and(condition), budget);
    }

    boolean passesNames() {
        return program.calculus().passesNames();
    }

    boolean isAtLeast(Expr number, int least) {
        return !(number instanceof Expr.Name) && assumptions.imply(number, Order.AT_LEAST, Expr.of(least));
    }

    /** Nothing if that depends on the instance. */
    Optional<Boolean> truthOf(Condition condition) {
        return Stream.of(true, false)
                .filter(truth -> assumptions.imply(truth ? condition : new Condition.Negated(condition)))
                .findFirst();
    }

    Optional<Boolean> contains(ChannelSet.Range range, Channel channel) {
        Channel first = range.first();
        boolean family = first.name().equals(channel.name())
                && first.index().isPresent() == channel.index().isPresent();
        if (!family || first.index().isEmpty()) {
            return Optional.of(family);
        }
        Expr index = channel.index().get();
        return truthOf(new Condition.All(List.of(
                new Condition.Compare(Order.AT_MOST, first.index().get(), index),
                new Condition.Compare(
                        Order.AT_MOST, index, range.last().orElse(first.index().get())))));
    }

    Optional<Boolean> areEqual(Channel one, Channel other) {
        return contains(only(one), other);
    }

    /** Of two names or numerals, as they stand. */
    Optional<Boolean> areEqual(Expr one, Expr other) {
        return one instanceof Expr.Name || other instanceof Expr.Name
                ? Optional.of(one.equals(other))
                : truthOf(new Condition.Compare(Order.EQUAL, one, other));
    }

    /** What a relabelling makes of a channel. */
    Optional<Channel> image(Term.Relabel relabel, Channel channel) {
        Optional<Term.Renaming> first = relabel.pairs().stream()
                .filter(pair -> areEqual(pair.original(), channel).orElse(true))
                .findFirst();
        return first.isEmpty()
                ? Optional.of(channel)
                : areEqual(first.get().original(), channel)
                        .map(equal -> first.get().replacement());
    }

    static ChannelSet.Range only(Channel channel) {
        return new ChannelSet.Range(channel, Optional.empty());
    }

    boolean avoids(Term term, Channel channel) {
        return avoids(term, only(channel));
    }

    boolean avoids(Term term, ChannelSet.Range range) {
        for (Term part : term.subterms()) {
            budget.spend(1);
            if (part instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable
                    || part instanceof Term.ProcessVariable variable
                            && !(range.last().isEmpty()
                                    && assumptions.imply(new Condition.Fresh(range.first(), variable)))) {
                return false;
            }
        }
        if (passesNames()) {
            return !names.in(term).contains(range.first().name());
        }
        // An index with a variable may lie in a definition or a range, where the assumptions do not reach.
        return term.freeVariables().isEmpty()
                && program.subtermsFrom(List.of(term))
                        .flatMap(Term::usedChannels)
                        .filter(channel -> channel.name().equals(range.first().name()))
                        .allMatch(channel -> channel.index().stream().allMatch(Expr::isClosed)
                                && !contains(range, channel).orElse(true));
    }

    /** Whether no names can make a term inoperable. */
    boolean isOperable(Term term) {
        return program.calculus() != Calculus.TIMED_PI
                || delays.in(term).isEmpty()
                        && term.subterms().stream().noneMatch(Term.ProcessVariable.class::isInstance);
    }

    /** The summands of a term, if all are prefixes. */
    static Optional<List<Term.Prefix>> summands(Term term) {
        List<Term.Prefix> found = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(term));
        while (!pending.isEmpty()) {
            Term next = pending.remove();
            if (next instanceof Term.Prefix prefix) {
                found.add(prefix);
            } else if (next instanceof Term.Sum || next instanceof Term.Nil) {
                pending.addAll(next.children());
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(found);
    }
}

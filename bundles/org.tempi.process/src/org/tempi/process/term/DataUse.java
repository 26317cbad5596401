package org.tempi.process.term;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Tells the terms of CCS that have data from those that have no more than integers as parameters, indices and times. */
public final class DataUse {
    private DataUse() {}

    /** Whether some terms, or the definitions that they reach, have data. */
    public static boolean reaches(Program program, List<Term> roots) {
        return !program.calculus().passesNames() && program.subtermsFrom(roots).anyMatch(term -> isIn(program, term));
    }

    /** Whether the operator on top of a CCS term has data itself. */
    public static boolean isIn(Program program, Term term) {
        if (term instanceof Term.Prefix prefix
                && (prefix.action() instanceof Action.Receive
                        || prefix.action() instanceof Action.Output output
                                && !output.values().isEmpty())) {
            return true;
        }
        Stream<Channel> restricted = term instanceof Term.Restrict restrict
                ? restrict.channels().ranges().stream().map(ChannelSet.Range::first)
                : Stream.empty();
        return term instanceof Term.Each
                || term instanceof Term.Call call
                        && !program.definitionOf(call).types().isEmpty()
                || term instanceof Term.If choice && isIn(choice.condition())
                || term.expressions().stream().anyMatch(DataUse::isIn)
                || Stream.concat(term.usedChannels(), restricted)
                        .anyMatch(channel -> channel.isGiven() || channel.isFamily() || channel.equals(Channel.SILENT));
    }

    /** Whether a term is an input that takes more than one message. */
    public static boolean listens(Term term) {
        return term instanceof Term.Prefix prefix
                && prefix.action() instanceof Action.Receive receive
                && Pattern.leaveOpen(receive.patterns());
    }

    private static boolean isIn(Condition condition) {
        return condition instanceof Condition.Truth
                || condition instanceof Condition.Compare compare && (isIn(compare.left()) || isIn(compare.right()))
                || condition instanceof Condition.Fresh fresh
                        && fresh.channel().index().filter(DataUse::isIn).isPresent()
                || condition.parts().stream().anyMatch(DataUse::isIn);
    }

    public static boolean isIn(Expr expression) {
        return expression instanceof Expr.Binary binary
                ? binary.operator() == Expr.Operator.DIVIDE || isIn(binary.left()) || isIn(binary.right())
                : !expression.isArithmetic();
    }

    /** The variables that a CCS term uses and does not bind, in order. */
    public static SortedSet<String> variablesOf(Term term) {
        SortedSet<String> free = new TreeSet<>();
        term.children().forEach(child -> free.addAll(variablesOf(child)));
        term.boundNames().forEach(free::remove);
        if (term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Receive receive) {
            receive.channel().index().ifPresent(index -> index.variables().forEach(free::add));
            Set<String> bound = new HashSet<>();
            Pattern.leaves(receive.patterns()).forEachOrdered(leaf -> {
                if (leaf instanceof Pattern.Bind bind) {
                    bound.add(bind.name());
                } else if (leaf instanceof Pattern.Equal equal) {
                    equal.value()
                            .variables()
                            .filter(name -> !bound.contains(name))
                            .forEach(free::add);
                }
            });
        } else {
            term.expressions().forEach(expression -> expression.variables().forEach(free::add));
        }
        return free;
    }
}

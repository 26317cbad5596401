package org.tempi.algebra.law;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.process.data.Interpreter;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Data;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The channels of a law that have a type, because it is declared or because they are relabelled to one that has. */
final class TypedChannels {
    private static final long EXAMPLE_EFFORT = 10_000;

    private final Data data;
    private final Map<String, Data.Carriage> carriages;

    TypedChannels(Program program, Claim.Law law) {
        data = program.data();
        carriages = new HashMap<>(data.channels());
        List<Term.Renaming> pairs = program.subtermsFrom(law.terms())
                .filter(Term.Relabel.class::isInstance)
                .flatMap(term -> ((Term.Relabel) term).pairs().stream())
                .filter(pair -> !pair.original().isGiven())
                .toList();
        for (int known = 0; known < carriages.size(); ) {
            known = carriages.size();
            pairs.stream()
                    .filter(pair -> contains(pair.replacement()))
                    .forEach(pair -> carriages.putIfAbsent(
                            pair.original().name(),
                            carriages.get(pair.replacement().name())));
        }
    }

    boolean contains(Channel channel) {
        return carriages.containsKey(channel.name());
    }

    /** An output that one of them can make. */
    Optional<Action> output(Channel channel, Budget budget) {
        return budget.attempt(
                        EXAMPLE_EFFORT,
                        () -> new Interpreter(data, budget)
                                .domains()
                                .example(carriages.get(channel.name()).types()))
                .flatMap(message -> message)
                .map(message -> new Action.Output(
                        channel, message.stream().map(Expr::of).toList()));
    }
}

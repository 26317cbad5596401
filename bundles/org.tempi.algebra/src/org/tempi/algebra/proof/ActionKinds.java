package org.tempi.algebra.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.lts.system.Names;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/**
 * The cases that cover a CCS action variable: {@code tau}, and both directions of each channel that the law mentions and of
 * one that it does not. That one stands for all others, since swapping two unmentioned channels changes nothing.
 */
public final class ActionKinds {
    private ActionKinds() {}

    /** Nothing for the π-calculus, whose actions carry names, nor where a family has ever more channels. */
    static Optional<List<Action>> of(Claim.Law law, Claim.Related equation, Program program) {
        Set<Channel> channels = mentioned(law, equation, program);
        if (program.calculus().passesNames()
                || channels.stream().anyMatch(channel -> channel.index().isPresent())) {
            return Optional.empty();
        }
        channels.add(Channel.of(Names.unused(
                "c",
                name -> channels.contains(Channel.of(name)) || law.actions().contains(new Action.Variable(name)))));
        return Optional.of(Stream.concat(
                        Stream.of(Action.TAU),
                        channels.stream().flatMap(channel -> Stream.of(Action.input(channel), Action.output(channel))))
                .toList());
    }

    /** The channels in an equation, in the definitions that it calls, and in the condition of its law. */
    public static Set<Channel> mentioned(Claim.Law law, Claim.Related equation, Program program) {
        Set<Channel> channels = new LinkedHashSet<>();
        program.subtermsFrom(equation.terms()).forEach(term -> {
            term.usedChannels().forEach(channels::add);
            if (term instanceof Term.Restrict restrict) {
                restrict.channels().ranges().forEach(range -> channels.add(range.first()));
            }
        });
        addFresh(law.condition(), channels);
        return channels;
    }

    private static void addFresh(Condition condition, Set<Channel> channels) {
        if (condition instanceof Condition.Fresh fresh) {
            channels.add(fresh.channel());
        }
        condition.parts().forEach(part -> addFresh(part, channels));
    }

    static Claim.Related instance(Claim.Related equation, Action.Variable variable, Action action) {
        Bindings value = Bindings.NONE.with(variable, action);
        return equation.between(
                value.applyTo(equation.left(), UnaryOperator.identity()),
                value.applyTo(equation.right(), UnaryOperator.identity()));
    }
}

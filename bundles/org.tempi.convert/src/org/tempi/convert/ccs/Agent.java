package org.tempi.convert.ccs;

import java.util.List;
import org.tempi.convert.source.Token;

/** A process as it was written, brackets included. */
public sealed interface Agent {
    record Nil() implements Agent {}

    record Prefix(Action action, Agent body) implements Agent {}

    record Delay(int ticks, Agent body) implements Agent {}

    /** @param breaks for each operator, whether a line ends beside it */
    record Chain(String operator, List<Agent> operands, List<Boolean> breaks) implements Agent {}

    record Group(Agent body) implements Agent {}

    record Restriction(Agent body, Channels channels) implements Agent {}

    record Relabelling(Agent body, Renamings renamings) implements Agent {}

    record Call(Token name, List<Argument> arguments) implements Agent {}

    sealed interface Channels {}

    sealed interface Renamings {}

    sealed interface Argument {}

    record Named(Token name) implements Channels, Renamings {}

    record Listed(List<Action> actions) implements Channels, Argument {}

    record Pair(Action replacement, Action original) {}

    record Pairs(List<Pair> pairs) implements Renamings {}

    record OfAction(Action action) implements Argument {}

    /** A bare name may be that of a set too. */
    record OfAgent(Agent agent) implements Argument {}
}

package org.tempi.process.term;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a prefix does. */
public sealed interface Action {
    Action TAU = new Silent();

    record Silent() implements Action {}

    /** Only in the π-calculus does it have names. */
    record Input(Channel channel, List<String> names) implements Action {}

    /** An input of CCS that carries values. */
    record Receive(Channel channel, List<Pattern> patterns) implements Action {}

    record Output(Channel channel, List<Expr> values) implements Action {}

    /** An {@code action} variable of a law. */
    record Variable(String name) implements Action, LawVariable {}

    static Action input(Channel channel) {
        return new Input(channel, List.of());
    }

    static Action output(Channel channel) {
        return new Output(channel, List.of());
    }

    default Optional<Channel> subject() {
        if (this instanceof Input input) {
            return Optional.of(input.channel());
        }
        if (this instanceof Receive receive) {
            return Optional.of(receive.channel());
        }
        return this instanceof Output output ? Optional.of(output.channel()) : Optional.empty();
    }

    default Action mapSubject(UnaryOperator<Channel> mapping) {
        if (this instanceof Input input) {
            return new Input(mapping.apply(input.channel()), input.names());
        }
        if (this instanceof Receive receive) {
            return new Receive(mapping.apply(receive.channel()), receive.patterns());
        }
        return this instanceof Output output ? new Output(mapping.apply(output.channel()), output.values()) : this;
    }
}

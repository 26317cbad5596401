package org.tempi.process.term;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a prefix does. In CCS, inputs and outputs carry nothing. */
public sealed interface Action {
    Action TAU = new Silent();

    record Silent() implements Action {}

    record Input(Channel channel, List<String> names) implements Action {}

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
        return this instanceof Output output ? Optional.of(output.channel()) : Optional.empty();
    }

    default Action mapSubject(UnaryOperator<Channel> mapping) {
        if (this instanceof Input input) {
            return new Input(mapping.apply(input.channel()), input.names());
        }
        return this instanceof Output output ? new Output(mapping.apply(output.channel()), output.values()) : this;
    }
}

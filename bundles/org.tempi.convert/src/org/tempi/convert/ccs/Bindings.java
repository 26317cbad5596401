package org.tempi.convert.ccs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.convert.source.Token;

/** What the parameters of an agent stand for in one instance of it. */
record Bindings(Map<String, Value> values) {
    static final Bindings NONE = new Bindings(Map.of());

    sealed interface Value {}

    record OfAction(Action action) implements Value {}

    record OfSet(List<Action> actions) implements Value {}

    /** The name of an agent or of a set, as its use will tell. */
    record OfName(Token name) implements Value {}

    /** @param text in Tempi, and in brackets */
    record OfAgent(String text) implements Value {}

    Optional<Value> of(Token name) {
        return Optional.ofNullable(values.get(name.text()));
    }

    Action apply(Action action) {
        if (values.get(action.channel()) instanceof OfAction bound) {
            return action.output() ? bound.action().complement() : bound.action();
        }
        return action;
    }

    /** For actions that stand where the Workbench's manual does not say whether parameters reach. */
    void requireUntouched(List<Action> actions, Token place) {
        for (Action action : actions) {
            if (values.containsKey(action.channel())) {
                throw place.refusal(
                        "cannot tell whether " + action.name().quoted()
                                + " in this list is the parameter of that name; write the list where it is used, or rename the parameter");
            }
        }
    }
}

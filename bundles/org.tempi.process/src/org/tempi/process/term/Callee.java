package org.tempi.process.term;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tempi.core.value.Value;

/** What an expression applies to its arguments. */
public sealed interface Callee {
    String spelling();

    enum Builtin implements Callee {
        /** The list of the arguments. */
        LIST("[]"),
        JOIN("++"),
        SIZE("size"),
        HEAD("head"),
        TAIL("tail"),
        AT("at"),
        PUT("put");

        private final String spelling;

        Builtin(String spelling) {
            this.spelling = spelling;
        }

        public static Optional<Builtin> spelled(String name) {
            return Arrays.stream(values())
                    .filter(builtin -> builtin.spelling.equals(name))
                    .findFirst();
        }

        @Override
        public String spelling() {
            return spelling;
        }
    }

    /** One of the {@link Data#functions}. */
    record Defined(String spelling) implements Callee {}

    record Constructor(String spelling, List<Type> arguments) implements Callee {}

    /** An operation of a theory. The values that it builds have its tag. */
    record Operation(String spelling, int tag) implements Callee {}

    /** The list or the constructor term that has this on top, whatever the types of its parts. */
    default Value build(List<Value> parts) {
        return this == Builtin.LIST ? Value.list(parts) : Value.built(spelling(), tag(), parts);
    }

    default int tag() {
        return Value.OWN;
    }

    /** Whether a value is a list or a constructor term that has this on top. */
    default boolean hasBuilt(Value value) {
        if (this == Builtin.LIST) {
            return value instanceof Value.Items;
        }
        return value instanceof Value.Built built && built.name().equals(spelling()) && built.tag() == tag();
    }
}

package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A process with data, which prints itself in the language. */
sealed interface Proc {
    /** What stands where a channel may. */
    sealed interface Port {}

    record Member(Wire wire, List<Expression> indices) implements Port {
        @Override
        public String toString() {
            return wire + Datum.within("[", indices, "]");
        }
    }

    record Family(Wire wire) implements Port {
        @Override
        public String toString() {
            return wire + "[-]";
        }
    }

    record Passed(String name) implements Port {
        @Override
        public String toString() {
            return name;
        }
    }

    /** @param replacement nothing to hide */
    record Renaming(Optional<Port> replacement, Port original) {
        @Override
        public String toString() {
            return replacement.map(String::valueOf).orElse("tau") + "/" + original;
        }
    }

    record Parameter(String name, Domain domain, boolean typed) {
        @Override
        public String toString() {
            return typed ? name + ": " + domain : name;
        }
    }

    record Heading(String name, List<String> channels, List<Parameter> parameters) {
        @Override
        public String toString() {
            return name
                    + Datum.within(
                            "(",
                            Stream.concat(
                                            channels.stream().map(channel -> "channel " + channel),
                                            parameters.stream().map(String::valueOf))
                                    .toList(),
                            ")");
        }
    }

    /** {@code 0} or the variable of a {@code rec}. */
    record Word(String text) implements Proc {
        @Override
        public String toString() {
            return text;
        }
    }

    record Silent(Proc next) implements Proc {
        @Override
        public String toString() {
            return "tau." + next;
        }
    }

    record Output(Port port, List<Expression> values, Proc next) implements Proc {
        @Override
        public String toString() {
            return "'" + port + Datum.within("<", values, ">") + "." + next;
        }
    }

    record Input(Port port, List<Shape> shapes, Proc next) implements Proc {
        @Override
        public String toString() {
            return port + Datum.within("(", shapes, ")") + "." + next;
        }
    }

    record Both(boolean parallel, Proc left, Proc right) implements Proc {
        @Override
        public String toString() {
            return "(" + left + (parallel ? " | " : " + ") + right + ")";
        }
    }

    record Each(boolean parallel, String variable, Domain domain, Proc body) implements Proc {
        @Override
        public String toString() {
            return (parallel ? "(par(" : "(sum(") + variable + ": " + domain + ") " + body + ")";
        }
    }

    record If(Expression condition, Proc then, Proc otherwise) implements Proc {
        @Override
        public String toString() {
            return "(if " + condition + " then " + then + " else " + otherwise + ")";
        }
    }

    record Call(Heading heading, List<Port> channels, List<Expression> arguments) implements Proc {
        @Override
        public String toString() {
            return heading.name()
                    + Datum.within(
                            "(",
                            Stream.concat(channels.stream(), arguments.stream()).toList(),
                            ")");
        }
    }

    record Rec(String variable, Proc body) implements Proc {
        @Override
        public String toString() {
            return "(rec " + variable + "." + body + ")";
        }
    }

    record Restrict(Proc body, List<Port> ports) implements Proc {
        @Override
        public String toString() {
            return "(" + body + ") \\ {" + Datum.commas(ports) + "}";
        }
    }

    record Relabel(Proc body, List<Renaming> pairs) implements Proc {
        @Override
        public String toString() {
            return "(" + body + ")[" + Datum.commas(pairs) + "]";
        }
    }

    /** @param bounds one for a delay, two for an interval */
    record Wait(List<Expression> bounds, Proc next) implements Proc {
        @Override
        public String toString() {
            return bounds.stream().map(String::valueOf).collect(Collectors.joining("..", "t[", "].")) + next;
        }
    }

    record Timeout(Proc body, Proc fallback, Expression ticks) implements Proc {
        @Override
        public String toString() {
            return "<(" + body + "), (" + fallback + ")>[" + ticks + "]";
        }
    }
}

package org.tempi.process.term;

import java.util.List;

/** A set of values. It prints as it is written. */
public sealed interface Type {
    enum Basic implements Type {
        INT("Int"),
        BOOL("Bool");

        private final String spelling;

        Basic(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    record Range(int from, int to) implements Type {
        @Override
        public String toString() {
            return from + ".." + to;
        }
    }

    record ListOf(Type item) implements Type {
        @Override
        public String toString() {
            return "List(" + item + ")";
        }
    }

    /** One of the {@link Data#types}. */
    record Named(String name) implements Type {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A sort of a theory. */
    record Sort(String name) implements Type {
        @Override
        public String toString() {
            return name;
        }
    }

    /** What some constructors build. Only a {@link Named} type stands for this. */
    record Variants(List<Callee.Constructor> constructors) implements Type {}
}

package org.tempi.rewriting.proof;

import org.tempi.rewriting.theory.Rule;

/** A statement that a proof may draw instances from. */
public sealed interface Source {
    Statement statement();

    record Equation(Rule rule) implements Source {
        @Override
        public Statement statement() {
            return Statement.of(rule);
        }
    }

    record Hypothesis(Statement statement) implements Source {}

    /** It brings its proof, so nothing about it is taken on trust. Proofs are large, so a lemma is equal only to itself. */
    record Lemma(String name, Proof proof) implements Source {
        @Override
        public Statement statement() {
            return proof.goal().statement();
        }

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }
}

package org.tempi.convert.cafeobj;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.Token;

/** A part of a module, or a command that is run in it. */
sealed interface Member {
    record Remark(Comment comment) implements Member {
        @Override
        public Token origin() {
            return comment.start();
        }

        boolean endsALine() {
            return origin().file().breaksBefore(origin().offset()) == 0;
        }
    }

    /** @param order groups of sorts, each below the next */
    record Sorts(Token origin, List<Sort> added, List<List<Sort>> order) implements Member {}

    /** @param operators all of one rank */
    record Operators(Token origin, List<Operator> operators) implements Member {}

    record Variables(Token origin, List<Term.Variable> variables) implements Member {}

    enum Arrow {
        EQUATION,
        BEHAVIOURAL,
        TRANSITION
    }

    record Axiom(Token origin, Arrow arrow, String label, Term left, Term right, Optional<Term> condition)
            implements Member {
        @Override
        public List<Term> built() {
            return Stream.concat(Stream.of(right), condition.stream()).toList();
        }
    }

    record Reduction(Token origin, Term term) implements Member {
        @Override
        public List<Term> built() {
            return List.of(term);
        }
    }

    record Search(Token origin, Term start, Term pattern, Optional<Term> condition) implements Member {
        @Override
        public List<Term> built() {
            return Stream.concat(Stream.of(start), condition.stream()).toList();
        }
    }

    Token origin();

    /** The terms that are reduced, as opposed to matched. */
    default List<Term> built() {
        return List.of();
    }
}

package org.tempi.lang.syntax;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.Keyword;
import org.tempi.lang.text.Lexeme;

/** Finds the members of a statement among tokens, for a block in which a syntax error costs only the member that it is in. */
final class Members {
    private final Statements tokens;
    private final IntPredicate startsLine;
    private final Set<String> openers;
    private final int brace;

    private Members(Statements tokens, IntPredicate startsLine, Set<String> openers, int brace) {
        this.tokens = tokens;
        this.startsLine = startsLine;
        this.openers = openers;
        this.brace = brace;
    }

    /** Those of the statement with a given start, if its block has members and it gets as far as its opening brace. */
    static Optional<Members> of(Statements tokens, int start, IntPredicate startsLine) {
        Syntax syntax = Syntax.ofTempi();
        return syntax.blockOf(tokens.formAt(start)).members().flatMap(rule -> {
            int brace = start + 1;
            while (!isBound(tokens.at(brace)) && !(startsLine.test(brace) && tokens.looksLikeStart(brace))) {
                brace++;
            }
            Set<String> openers = syntax.start().atStartOf(rule).keywords().stream()
                    .map(Keyword::getValue)
                    .collect(Collectors.toSet());
            return tokens.at(brace).is("{")
                    ? Optional.of(new Members(tokens, startsLine, openers, brace))
                    : Optional.empty();
        });
    }

    private static boolean isBound(Lexeme token) {
        return token.is(";", "{", "}") || token.kind() == Lexeme.Kind.END;
    }

    /** The index of the opening brace. */
    int brace() {
        return brace;
    }

    /** The first token of the member that a token is in. */
    int startOf(int index) {
        int start = index;
        while (start > brace + 1 && !tokens.at(start - 1).is(";")) {
            start--;
        }
        return start;
    }

    /** An opening word may also be a name, and then an operator or its arguments follow it. */
    private boolean looksLikeStart(int index) {
        Lexeme word = tokens.at(index);
        Lexeme second = tokens.at(index + 1);
        return word.isName()
                && openers.contains(word.text())
                && (second.kind() != Lexeme.Kind.SYMBOL || second.is("(", "-") && second.start() > word.end())
                && !second.is("and", "or", "implies", "then", "else");
    }

    /** Whether a line starts with another member, or with a statement that shows the closing brace to be missing. */
    private boolean startsAnother(int index) {
        return startsLine.test(index) && (looksLikeStart(index) || endsUnclosedAt(index));
    }

    /** Where the member that the parser stopped in has run into the next, if it has. */
    OptionalInt nextUpTo(int stopped) {
        return IntStream.rangeClosed(startOf(stopped) + 1, stopped)
                .filter(this::startsAnother)
                .findFirst();
    }

    /** The last token of the member that has a fault. */
    int endOf(int fault) {
        if (fault > startOf(fault) && endsAt(fault)) {
            return fault - 1;
        }
        int last = fault;
        while (!tokens.at(last).is(";") && !endsAt(last + 1) && !startsAnother(last + 1)) {
            last++;
        }
        return last;
    }

    /** A brace is a stray one if the real one is still to come. */
    private boolean endsAt(int index) {
        return tokens.at(index).kind() == Lexeme.Kind.END || tokens.at(index).is("}") && !isClosedFrom(index + 1);
    }

    /** Whether a token is past the statement, although no brace has closed it. */
    boolean endsUnclosedAt(int index) {
        return tokens.at(index).kind() == Lexeme.Kind.END || tokens.looksLikeStart(index) && !isClosedFrom(index);
    }

    /** Whether the next brace is a closing one. */
    boolean isClosedFrom(int index) {
        int next = index;
        while (!tokens.at(next).is("{", "}") && tokens.at(next).kind() != Lexeme.Kind.END) {
            next++;
        }
        return tokens.at(next).is("}");
    }
}

package org.tempi.ide.navigation;

import java.util.List;
import java.util.Optional;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.rewriting.term.Precedence;
import org.tempi.rewriting.term.TermPrinter;

/** The name that a renaming is to give, and how it is written in each place. */
record NewName(String typed, Optional<Lexeme> token) {

    static NewName of(String typed) {
        List<Lexeme> lexemes = Scanner.scan(typed);
        return new NewName(typed, lexemes.stream().findFirst().filter(only -> lexemes.size() == 1));
    }

    /** Why nothing outside a theory can have it. */
    Optional<String> objection() {
        if (token.filter(Lexeme::isName).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                Scanner.RESERVED.contains(typed) ? typed + " is a reserved word." : "\"" + typed + "\" is not a name.");
    }

    /** @param infix whether what is renamed is written between its arguments anywhere */
    Optional<String> objectionInTheory(boolean infix) {
        if (isInfix()) {
            return Optional.empty();
        }
        if (infix) {
            return Optional.of(
                    "An operation that stands between its arguments needs one of + - * / % ++ < <= > >= as its name.");
        }
        boolean fits = token.filter(name -> name.kind() == Lexeme.Kind.QUOTED_NAME
                        || (name.isWord() || name.kind() == Lexeme.Kind.NUMBER)
                                && TermPrinter.spell(name.text()).equals(name.text()))
                .isPresent();
        return fits ? Optional.empty() : Optional.of("\"" + typed + "\" is a name only between backticks.");
    }

    private boolean isInfix() {
        return token.filter(name -> Precedence.ofInfix(name.name()) != Precedence.ATOM)
                .isPresent();
    }

    static boolean isInfix(String written) {
        return Precedence.ofInfix(Scanner.plain(written)) != Precedence.ATOM;
    }

    String inPlaceOf(String written) {
        if (!isInfix()) {
            return typed;
        }
        String symbol = token.orElseThrow().name();
        return isInfix(written) ? symbol : TermPrinter.spell(symbol);
    }
}

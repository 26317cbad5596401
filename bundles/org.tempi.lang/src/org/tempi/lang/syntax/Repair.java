package org.tempi.lang.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * Finds the syntax errors of a text, one for each statement, and makes a text of the same length that parses: a missing
 * semicolon is put in, and any other broken statement is blanked. The editor's services work on what remains.
 */
final class Repair {
    private static final int MOST_ERRORS = 50;

    private final StrictParser parser;
    private final String original;
    private final StringBuilder text;
    private final List<SyntaxError> errors = new ArrayList<>();
    private final Set<String> lostNames = new HashSet<>();
    private final Map<SyntaxError, Span> blanked = new LinkedHashMap<>();

    Repair(StrictParser parser, String original) {
        this.parser = parser;
        this.original = original;
        text = new StringBuilder(original);
        for (int from = 0; from < original.length(); ) {
            from = repairNext(from);
        }
    }

    String text() {
        return text.toString();
    }

    List<SyntaxError> errors() {
        return errors;
    }

    /** The names in blanked statements, which may have been declared there. */
    Set<String> lostNames() {
        return lostNames;
    }

    /** The stretch that was blanked for each error, in their order. */
    Map<SyntaxError, Span> blanked() {
        return blanked;
    }

    /** The error after which the rest of the text was blanked unread, if there were too many. */
    Optional<SyntaxError> lastErrorRead() {
        return errors.stream().skip(MOST_ERRORS - 1).findFirst();
    }

    /** Repairs the first error after an offset, and gives the offset of what follows. */
    private int repairNext(int from) {
        String rest = original.substring(from);
        Optional<StrictParser.Stop> stop = parser.firstError(rest);
        if (stop.isEmpty()) {
            return original.length();
        }
        BrokenStatement statement = new BrokenStatement(rest, stop.get());
        SyntaxError error = statement.error();
        errors.add(new SyntaxError(
                new Span(from + error.span().start(), from + error.span().end()), error.code(), error.message()));
        Span extent = statement.extent();
        int end = errors.size() < MOST_ERRORS ? from + extent.end() : original.length();
        if (errors.size() < MOST_ERRORS
                && error.code() == Code.MISSING_SEMICOLON
                && statement.lacksOnlySemicolon()
                && end < original.length()
                && Character.isWhitespace(original.charAt(end))) {
            text.setCharAt(end, ';');
        } else {
            blanked.put(errors.get(errors.size() - 1), new Span(from + extent.start(), end));
            Scanner.tokens(original.substring(from + extent.start(), end)).stream()
                    .filter(Lexeme::isName)
                    .forEach(name -> lostNames.add(name.text()));
            for (int i = from + extent.start(); i < end; i++) {
                text.setCharAt(i, ' ');
            }
        }
        return end;
    }
}

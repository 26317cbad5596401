package org.tempi.lang.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * Finds the syntax errors of a text, one for each statement or member, and makes a text of the same length that parses: a missing
 * semicolon or brace is put in, and anything else that is broken is blanked. The editor's services work on what remains.
 */
final class Repair {
    private static final int MOST_ERRORS = 50;

    private final StrictParser parser;
    private final String original;
    private final StringBuilder text;

    /** The text without the members that have been parsed already, so that each error does not cost them again. */
    private final StringBuilder unread;

    private final Set<SyntaxError> partial = new HashSet<>();
    private final List<SyntaxError> errors = new ArrayList<>();
    private final Set<String> lostNames = new HashSet<>();
    private final Map<SyntaxError, Span> blanked = new LinkedHashMap<>();

    Repair(StrictParser parser, String original) {
        this.parser = parser;
        this.original = original;
        text = new StringBuilder(original);
        unread = new StringBuilder(original);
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

    /** Whether an error has cost only a part of its statement. */
    boolean isPartial(SyntaxError error) {
        return partial.contains(error);
    }

    /** Repairs the first error after an offset, and gives the offset from which to go on. */
    private int repairNext(int from) {
        String rest = unread.substring(from);
        Optional<StrictParser.Stop> stop = parser.firstError(rest);
        if (stop.isEmpty()) {
            return original.length();
        }
        BrokenStatement statement = new BrokenStatement(rest, stop.get());
        SyntaxError found = statement.error();
        SyntaxError error = new SyntaxError(shifted(found.span(), from), found.code(), found.message());
        errors.add(error);
        Mending mending = statement.mending();
        Span extent = shifted(mending.extent(), from);
        int start = mending.part().map(part -> from + part.statementStart()).orElse(extent.start());
        if (errors.size() == MOST_ERRORS) {
            lose(error, new Span(start, original.length()), false);
            return original.length();
        }
        int end = extent.end();
        if (mending.lacking().isPresent() && end < text.length() && Character.isWhitespace(text.charAt(end))) {
            fill(new Span(end, ++end), mending.lacking().get());
        } else {
            lose(error, extent, mending.part().isPresent());
        }
        if (mending.part().isEmpty()) {
            return end;
        }
        if (mending.part().get().takesBrace()) {
            fill(new Span(end - 1, end), '}');
        }
        Span settled = shifted(mending.part().get().settled(), from);
        unread.replace(settled.start(), settled.end(), " ".repeat(settled.length()));
        return start;
    }

    private static Span shifted(Span span, int distance) {
        return new Span(span.start() + distance, span.end() + distance);
    }

    private void lose(SyntaxError error, Span extent, boolean isPart) {
        blanked.put(error, extent);
        if (isPart) {
            partial.add(error);
        }
        if (!isPart || new LostText(extent, original, true).mayReachOutside()) {
            Scanner.tokens(extent.in(original)).stream()
                    .filter(token -> token.isName() || token.kind() == Lexeme.Kind.QUOTED_NAME)
                    .forEach(name -> lostNames.add(name.name()));
        }
        fill(extent, ' ');
    }

    private void fill(Span span, char character) {
        for (int i = span.start(); i < span.end(); i++) {
            text.setCharAt(i, character);
            unread.setCharAt(i, character);
        }
    }
}

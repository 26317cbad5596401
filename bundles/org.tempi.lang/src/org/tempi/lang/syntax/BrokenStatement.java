package org.tempi.lang.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Words the error in one statement. What could have come next is found by asking the parser, a token at a time. */
final class BrokenStatement {
    private static final Map<String, String> OPENERS = Map.of(")", "(", "]", "[", "}", "{");

    /** A token to try, and what to call the things that start so. Earlier ones say more. */
    private record Probe(String token, String expectation) {}

    private static final List<Probe> OPERANDS = List.of(
            new Probe("rec", "a process"),
            new Probe("tick", "an action"),
            new Probe("max X", "a formula"),
            new Probe("1", "a number or a name"),
            new Probe("{a", "a set of channels, such as {a, b}"),
            new Probe("x", "a name in lower case"),
            new Probe("X", "a name that starts with a capital"),
            new Probe("\"\"", "a text in double quotes"));

    private static final List<String> PUNCTUATION =
            List.of("then", "..", ")", "]", "}", ":", "~", "=", "/", ";", "?", ">", ".", ",", "[", "(", "{", "-");

    private final StrictParser parser;
    private final String text;
    private final Statements tokens;
    private final boolean tooDeep;
    private final int start;
    private final int fault;
    private final boolean runsIntoNext;

    BrokenStatement(StrictParser parser, String text, StrictParser.Stop stop) {
        this.parser = parser;
        this.text = text;
        tokens = new Statements(Scanner.tokens(text));
        tooDeep = stop.isTooDeep();
        int stopped = IntStream.range(0, tokens.tokens().size())
                .filter(i -> tokens.at(i).start() >= Math.min(stop.offset(), text.length()))
                .findFirst()
                .orElseThrow();
        start = tokens.startOf(stopped);
        OptionalInt next = IntStream.rangeClosed(start + 1, stopped)
                .filter(i -> (i == stopped || startsLine(i)) && tokens.looksLikeStart(i))
                .findFirst();
        runsIntoNext = next.isPresent() && !tooDeep;
        fault = runsIntoNext ? next.getAsInt() : stopped;
    }

    private boolean startsLine(int index) {
        return text.substring(tokens.at(index - 1).end(), tokens.at(index).start())
                .chars()
                .anyMatch(character -> character == '\n' || character == '\r');
    }

    /** From the first token of the statement to its last. */
    Span extent() {
        int last = runsIntoNext ? fault - 1 : fault;
        while (!runsIntoNext
                && tokens.at(last).kind() != Lexeme.Kind.END
                && !tokens.at(last).is(tokens.terminator(start))
                && !(startsLine(Math.min(last + 1, tokens.tokens().size() - 1)) && tokens.looksLikeStart(last + 1))) {
            last++;
        }
        return new Span(tokens.at(start).start(), tokens.at(last).end());
    }

    boolean lacksOnlySemicolon() {
        return runsIntoNext && !tokens.at(start).is("automaton");
    }

    private boolean accepts(String continuation) {
        String head =
                text.substring(tokens.at(start).start(), tokens.at(fault - 1).end());
        return parser.canContinue(head + " " + continuation);
    }

    SyntaxError error() {
        Lexeme found = tokens.at(fault);
        if (tooDeep) {
            return new SyntaxError(
                    found.span(),
                    Code.TOO_DEEP,
                    String.format(
                            Locale.ROOT,
                            "%s is nested deeper than the limit of %,d levels; split it into several definitions",
                            tokens.describe(start),
                            StrictParser.DEEPEST_NESTING));
        }
        Optional<String> lexical = lexical(found);
        if (lexical.isPresent()) {
            return new SyntaxError(
                    new Span(found.start(), found.kind() == Lexeme.Kind.OPEN_COMMENT ? found.start() + 2 : found.end()),
                    Code.SYNTAX,
                    lexical.get());
        }
        if (fault == start) {
            return new SyntaxError(found.span(), Code.SYNTAX, badStart(found));
        }
        Lexeme previous = tokens.at(fault - 1);
        if (previous.is("0") && found.is(".", "(") && accepts("|")
                || found.kind() == Lexeme.Kind.NUMBER
                        && (previous.is("'")
                                || accepts("rec") && tokens.at(fault + 1).is(".", "("))) {
            Lexeme numeral = found.kind() == Lexeme.Kind.NUMBER ? found : previous;
            return new SyntaxError(
                    numeral.span(), Code.NUMERAL_AS_CHANNEL, "the numeral " + numeral.text() + " cannot be a channel");
        }
        return misplaced(previous, found)
                .map(message -> new SyntaxError(found.span(), Code.SYNTAX, message))
                .orElseGet(() -> missing(previous, found));
    }

    private static Optional<String> lexical(Lexeme found) {
        int character = found.text().isEmpty() ? 0 : found.text().codePointAt(0);
        return Optional.ofNullable(
                switch (found.kind()) {
                    case OPEN_STRING -> "missing \" at the end of this text";
                    case OPEN_COMMENT -> "missing */ at the end of this comment";
                    case STRAY ->
                        Character.isISOControl(character) || character == '\uFFFD'
                                ? String.format(
                                        "the character U+%04X does not belong in a model; is this a text file?",
                                        character)
                                : "the character " + found.text() + " has no meaning here";
                    default -> null;
                });
    }

    private String badStart(Lexeme found) {
        if (found.kind() == Lexeme.Kind.LOWER_NAME && tokens.at(fault + 1).is("=", "(")) {
            return "the name of a process starts with a capital, and " + found.text() + " does not";
        }
        if (found.is("*")) {
            return "a comment starts with //, not with *";
        }
        return found.is(";")
                ? "this ; ends no statement"
                : "expected a definition, check, law, const, set, import or automaton, but found " + show(found);
    }

    private Optional<String> misplaced(Lexeme previous, Lexeme found) {
        if (previous.kind() == Lexeme.Kind.UPPER_NAME && found.is(".") && accepts("|")) {
            return Optional.of("only an action can come before a dot; " + previous.text()
                    + " starts with a capital, so it is a process");
        }
        if (found.kind() == Lexeme.Kind.RESERVED
                && accepts("x")
                && (!accepts("rec") || tokens.at(fault + 1).is(".", ";"))) {
            return Optional.of(found.text() + " is a reserved word and cannot be a name");
        }
        if (previous.kind() == Lexeme.Kind.RESERVED
                && found.is(".", ";")
                && previous.is("new", "rec", "sum", "par", "if")) {
            return Optional.of(previous.text() + " is a reserved word and cannot be a name");
        }
        if (found.is("else")) {
            return Optional.of("this else belongs to no if; a + or | after then needs brackets");
        }
        return OPENERS.containsKey(found.text()) && accepts(";")
                ? Optional.of("this " + found.text() + " closes no " + OPENERS.get(found.text()))
                : Optional.empty();
    }

    private SyntaxError missing(Lexeme previous, Lexeme found) {
        boolean ended = runsIntoNext || found.kind() == Lexeme.Kind.END;
        Span place = ended ? previous.span() : found.span();
        String instead = ended ? "" : ", but found " + show(found);
        boolean inAutomaton = tokens.at(start).is("automaton");
        if (accepts(";") && (ended || startsLine(fault) || inAutomaton && found.is("}"))) {
            return new SyntaxError(
                    previous.span(),
                    Code.MISSING_SEMICOLON,
                    "missing ; after " + (inAutomaton ? "this edge of " : "") + tokens.describe(start));
        }
        Optional<String> mark = PUNCTUATION.stream().filter(this::accepts).findFirst();
        boolean closes = mark.isPresent()
                && (OPENERS.containsKey(mark.get()) && (ended || found.is(";"))
                        || mark.get().equals(";"));
        Optional<Probe> operand = closes
                ? Optional.empty()
                : OPERANDS.stream().filter(probe -> accepts(probe.token())).findFirst();
        if (operand.isPresent()) {
            return new SyntaxError(
                    place,
                    Code.SYNTAX,
                    "expected " + operand.get().expectation() + " after " + show(previous) + instead);
        }
        String expected = mark.orElse(";");
        if (OPENERS.containsKey(expected) && (ended || found.is(";"))) {
            return new SyntaxError(
                    place,
                    Code.SYNTAX,
                    "missing " + expected + " in " + tokens.describe(start) + ": a " + OPENERS.get(expected)
                            + " is not closed");
        }
        boolean operatorFits = accepts("|") && (found.isName() || found.is("(", "'", "tau", "0"));
        String what = operatorFits
                ? "an operator such as . + or |"
                : switch (expected) {
                    case "~" -> "a relation such as ~, ~~ or |=";
                    case "?" -> "? or !";
                    case "-" -> "->";
                    case "[" -> "a number of ticks, as in <P, Q>[3],";
                    case ">" -> accepts(",") ? "> or a comma" : ">";
                    case "," -> "a comma";
                    case "." -> "a dot";
                    default -> expected;
                };
        return new SyntaxError(place, Code.SYNTAX, "expected " + what + " after " + show(previous) + instead);
    }

    private String show(Lexeme token) {
        String written = token.span().in(text);
        return token.kind() == Lexeme.Kind.STRING
                ? "a text in quotes"
                : "\"" + (written.length() > 40 ? written.substring(0, 37) + "..." : written) + "\"";
    }
}

package org.tempi.lang.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Words the error in one statement. The grammar says what could have come next, and the statement's block what to call it. */
final class BrokenStatement {
    private static final Map<String, String> OPENERS = Map.of(")", "(", "]", "[", "}", "{");
    private static final Map<String, String> SPOKEN = Map.of(",", "a comma", ".", "a dot");

    private final Syntax syntax = Syntax.ofTempi();
    private final String text;
    private final Statements tokens;
    private final boolean tooDeep;
    private final int start;
    private final StatementForm form;
    private final BlockSyntax block;
    private final Optional<Members> members;

    /** The first token of the broken member, or else of the statement. */
    private final int first;

    private final int fault;
    private final boolean runsIntoNext;

    BrokenStatement(String text, StrictParser.Stop stop) {
        this.text = text;
        tokens = new Statements(Scanner.tokens(text));
        tooDeep = stop.isTooDeep();
        int stopped = IntStream.range(0, tokens.tokens().size())
                .filter(i -> tokens.at(i).start() >= Math.min(stop.offset(), text.length()))
                .findFirst()
                .orElseThrow();
        start = tokens.startOf(stopped);
        form = tokens.formAt(start);
        block = syntax.blockOf(form);
        members = Members.of(tokens, start, this::startsLine);
        Optional<Members> around = members.filter(found -> stopped > found.brace());
        first = around.map(found -> found.startOf(stopped)).orElse(start);
        OptionalInt next = around.isPresent()
                ? around.get().nextUpTo(stopped)
                : IntStream.rangeClosed(start + 1, stopped)
                        .filter(i -> (i == stopped || startsLine(i)) && startsAnother(i))
                        .findFirst();
        runsIntoNext = next.isPresent() && !tooDeep;
        fault = runsIntoNext ? next.getAsInt() : stopped;
    }

    /** A member may open with the same word as a statement. */
    private boolean startsAnother(int index) {
        return tokens.looksLikeStart(index)
                && !(form.hasMembers() && form.inner().contains(tokens.at(index).text()));
    }

    private boolean startsLine(int index) {
        return text.substring(tokens.at(index - 1).end(), tokens.at(index).start())
                .chars()
                .anyMatch(character -> character == '\n' || character == '\r');
    }

    private boolean isInMember() {
        return first > start;
    }

    private boolean lacksBrace() {
        return isInMember()
                && !tooDeep
                && !swallowsBrace(fault)
                && members.orElseThrow().endsUnclosedAt(first);
    }

    private boolean swallowsBrace(int index) {
        Lexeme token = tokens.at(index);
        return token.kind() == Lexeme.Kind.OPEN_COMMENT
                || token.kind() == Lexeme.Kind.OPEN_STRING && token.text().contains("}");
    }

    private Span span(int from, int to) {
        return new Span(tokens.at(from).start(), tokens.at(to).end());
    }

    Mending mending() {
        if (lacksBrace()) {
            return new Mending(span(start, first - 1), Optional.of('}'), Optional.empty());
        }
        if (isInMember()) {
            return mendingOfMember(members.orElseThrow());
        }
        int afterName = start + 2;
        if (members.isPresent() && fault >= afterName && fault <= members.get().brace() && !runsIntoNext) {
            Span head = span(afterName, members.get().brace() - 1);
            Mending.Part part = new Mending.Part(tokens.at(start).start(), new Span(head.end(), head.end()), false);
            return new Mending(head, Optional.empty(), Optional.of(part));
        }
        boolean lacksSemicolon = runsIntoNext && !form.hasMembers() && error().code() == Code.MISSING_SEMICOLON;
        return new Mending(span(start, last()), Optional.of(';').filter(any -> lacksSemicolon), Optional.empty());
    }

    private Mending mendingOfMember(Members all) {
        int last = runsIntoNext ? fault - 1 : all.endOf(fault);
        boolean takesBrace = swallowsBrace(last) && !all.isClosedFrom(last);
        int afterBrace = tokens.at(all.brace()).end();
        Span settled = new Span(
                afterBrace,
                first - 1 > all.brace() ? tokens.at(all.startOf(first - 1)).start() : afterBrace);
        return new Mending(
                span(first, last),
                Optional.of(';').filter(any -> last == fault - 1 && error().code() == Code.MISSING_SEMICOLON),
                Optional.of(new Mending.Part(tokens.at(start).start(), settled, takesBrace)));
    }

    /** The last token of the statement. */
    private int last() {
        if (runsIntoNext) {
            return fault - 1;
        }
        OptionalInt closer = syntax.blocks().stream()
                .flatMapToInt(other -> other.endOfStrayMembers(tokens, start).stream())
                .findFirst();
        if (closer.isPresent() && closer.getAsInt() >= fault) {
            return closer.getAsInt();
        }
        int last = fault;
        int end = tokens.endOf(start);
        while (last < end && !(startsLine(Math.min(last + 1, tokens.tokens().size() - 1)) && startsAnother(last + 1))) {
            last++;
        }
        return last;
    }

    /** What the error is in, such as "the definition of P". */
    private String subject() {
        return isInMember() ? block.describeMember(tokens.at(first)) : tokens.describe(start);
    }

    SyntaxError error() {
        Lexeme found = tokens.at(fault);
        if (lacksBrace()) {
            return new SyntaxError(
                    tokens.at(members.orElseThrow().brace()).span(),
                    Code.SYNTAX,
                    "missing } at the end of " + tokens.describe(start) + ": this { is not closed");
        }
        if (tooDeep) {
            return new SyntaxError(
                    found.span(),
                    Code.TOO_DEEP,
                    String.format(
                            Locale.ROOT,
                            "%s is nested deeper than the limit of %,d levels; split it into several definitions",
                            subject(),
                            StrictParser.DEEPEST_NESTING));
        }
        Fault at = new Fault(
                tokens.at(Math.max(start, fault - 1)), found, tokens.at(fault + 1), tokens.read(start, fault));
        Optional<SyntaxError> foreign = block.foreignForm(at, text, tokens, start);
        if (foreign.isPresent()) {
            return foreign.get();
        }
        Optional<String> lexical = lexical(found);
        if (lexical.isPresent()) {
            return new SyntaxError(
                    new Span(found.start(), found.kind() == Lexeme.Kind.OPEN_COMMENT ? found.start() + 2 : found.end()),
                    Code.SYNTAX,
                    lexical.get());
        }
        if (found.kind() == Lexeme.Kind.RESERVED
                && at.allowed().accepts(Vocabulary.LOWER_ID)
                && block.isMeantAsName(at)) {
            return at.reserved(found);
        }
        return block.diagnose(at).orElseGet(() -> at.isAtStart() ? at.error(badStart(found)) : unexpected(at));
    }

    private static Optional<String> lexical(Lexeme found) {
        if (found.is("`", "``")) {
            return Optional.of(
                    found.is("`") ? "missing ` at the end of this name" : "a name between backticks cannot be empty");
        }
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
        for (StatementForm other : syntax.forms()) {
            if (syntax.blockOf(other)
                    .members()
                    .filter(rule -> syntax.start().atStartOf(rule).accepts(found.type()))
                    .isPresent()) {
                return found.text() + " can stand only between the braces of a "
                        + other.openers().get(0);
            }
        }
        List<String> kinds = syntax.forms().stream()
                .map(kind -> kind.startsWithName()
                        ? nounFor(kind.rule())
                        : kind.openers().get(0))
                .toList();
        return found.is(";") ? "this ; ends no statement" : "expected a " + anyOf(kinds) + ", but found " + show(found);
    }

    private SyntaxError unexpected(Fault at) {
        Lexeme found = at.found();
        boolean ended = runsIntoNext || found.kind() == Lexeme.Kind.END;
        if (at.allowed().accepts(";")) {
            if (form.hasMembers() && found.is("}")) {
                return missingSemicolon(at);
            }
            if (OPENERS.containsKey(found.text())) {
                return at.error("this " + found.text() + " closes no " + OPENERS.get(found.text()));
            }
            if (ended || startsLine(fault)) {
                return missingSemicolon(at);
            }
        }
        Span place = ended ? at.previous().span() : found.span();
        List<String> needed =
                at.allowed().needed().stream().map(Keyword::getValue).distinct().toList();
        Optional<String> closer = needed.stream().filter(OPENERS::containsKey).findFirst();
        if (closer.isPresent() && (ended || found.is(";"))) {
            return new SyntaxError(
                    place,
                    Code.SYNTAX,
                    "missing " + closer.get() + " in " + subject() + ": a " + OPENERS.get(closer.get())
                            + " is not closed");
        }
        String what = (needed.contains(";") ? Optional.<String>empty() : operand(at))
                .or(() -> block.punctuation(at))
                .orElseGet(() -> spoken(
                        needed.contains("}") && form.hasMembers()
                                ? at.allowed().keywords()
                                : at.allowed().needed()));
        return new SyntaxError(
                place,
                Code.SYNTAX,
                "expected " + what + " after " + show(at.previous()) + (ended ? "" : ", but found " + show(found)));
    }

    private SyntaxError missingSemicolon(Fault at) {
        if (isInMember()) {
            return new SyntaxError(at.previous().span(), Code.MISSING_SEMICOLON, "missing ; after " + subject());
        }
        String member = at.allowed().needed().stream()
                .filter(keyword -> form.hasMembers() && keyword.getValue().equals(";"))
                .findFirst()
                .map(keyword -> "this " + nounFor(GrammarUtil.containingRule(keyword)) + " of ")
                .orElse("");
        return new SyntaxError(
                at.previous().span(), Code.MISSING_SEMICOLON, "missing ; after " + member + tokens.describe(start));
    }

    private Optional<String> operand(Fault at) {
        Continuations allowed = at.allowed();
        return block.operand(at).or(() -> {
            if (allowed.accepts(Vocabulary.INT)) {
                return Optional.of(allowed.accepts(Vocabulary.LOWER_ID) ? "a number or a name" : "a number");
            }
            if (allowed.accepts(Vocabulary.LOWER_ID)) {
                return Optional.of("a name in lower case");
            }
            if (allowed.accepts(Vocabulary.UPPER_ID)) {
                return Optional.of("a name that starts with a capital");
            }
            return allowed.accepts(Vocabulary.STRING) ? Optional.of("a text in double quotes") : Optional.empty();
        });
    }

    private static String spoken(List<Keyword> keywords) {
        return anyOf(keywords.stream()
                .map(Keyword::getValue)
                .distinct()
                .map(mark -> SPOKEN.getOrDefault(mark, mark))
                .toList());
    }

    /** The name of a rule in plain words: "sort declaration" for SortDeclaration. */
    private static String nounFor(AbstractRule rule) {
        return rule.getName().replaceAll("(?<=.)(?=\\p{Upper})", " ").toLowerCase(Locale.ROOT);
    }

    private static String anyOf(List<String> choices) {
        int last = choices.size() - 1;
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    private String show(Lexeme token) {
        String written = token.span().in(text);
        return token.kind() == Lexeme.Kind.STRING
                ? "a text in quotes"
                : "\"" + (written.length() > 40 ? written.substring(0, 37) + "..." : written) + "\"";
    }
}

package org.tempi.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Calculus;

/** Text that the model lacks, and what it may say once it is mended. Every answer errs on the side of "it may". */
public final class LostText {
    private static final Pattern SLASH_OR_QUOTE = Pattern.compile("[/／\"＂“”„`]");

    private final Syntax syntax = Syntax.ofTempi();
    private final Span span;
    private final boolean isPart;
    private final Statements written;

    /** The tokens, each followed by those of any statements that it has swallowed. */
    private final Statements all;

    private final Set<String> names;

    /**
     * @param span where it is in the text of its file
     * @param isPart whether it is a member or the head of a statement that is in the model without it
     */
    public LostText(Span span, String fileText, boolean isPart) {
        this.span = span;
        this.isPart = isPart;
        String text = span.in(fileText);
        written = new Statements(Scanner.tokens(text));
        List<Lexeme> tokens = new ArrayList<>();
        for (Lexeme lexeme : Scanner.scan(text)) {
            if (!lexeme.isHidden()) {
                tokens.add(lexeme);
            }
            if (mayHoldStatements(lexeme)) {
                tokens.addAll(
                        Scanner.tokens(SLASH_OR_QUOTE.matcher(lexeme.text()).replaceAll(" ")));
            }
        }
        all = new Statements(Scanner.tokensOf(tokens));
        names = tokens.stream().filter(Lexeme::isWord).map(Lexeme::name).collect(Collectors.toSet());
    }

    private static boolean mayHoldStatements(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case OPEN_COMMENT, OPEN_STRING -> true;
            case BLOCK_COMMENT -> lexeme.text().indexOf("/*", 2) >= 0 || mayEndStatement(lexeme);
            case STRING, QUOTED_NAME -> mayEndStatement(lexeme);
            default -> false;
        };
    }

    private static boolean mayEndStatement(Lexeme lexeme) {
        return Stream.of(";", "；", "}").anyMatch(lexeme.text()::contains);
    }

    public Span span() {
        return span;
    }

    public boolean isPart() {
        return isPart;
    }

    /** Its tokens, each followed by those that it may have swallowed. */
    public List<Lexeme> tokens() {
        return all.tokens().stream()
                .filter(token -> token.kind() != Lexeme.Kind.END)
                .toList();
    }

    /** Whether a part of a statement may really hold the end of it, and other statements. */
    public boolean mayReachOutside() {
        return endsComment()
                || tokens().stream().anyMatch(token -> token.is("{", "}") || token.kind() == Lexeme.Kind.OPEN_COMMENT);
    }

    private static IntStream indices(Statements tokens) {
        return IntStream.range(0, tokens.tokens().size());
    }

    private boolean follows(int index, int distance, String... spellings) {
        return index >= distance && all.at(index - distance).is(spellings);
    }

    private boolean opens(int index, Predicate<StatementForm> kind) {
        return index >= 0 && syntax.formOpenedBy(all.at(index)).filter(kind).isPresent();
    }

    private boolean opensClaim(int index) {
        return opens(index, syntax::isClaim);
    }

    /** Whether a token is an equals sign, other than that of a match or a range, or a mistaken comparison. */
    private boolean defines(int index) {
        return all.at(index).is("=")
                && !follows(index, 2, "[")
                && !follows(index, 1, "(", ",")
                && !isInCondition(index)
                && !isInSquareBrackets(index)
                && !(follows(index, 2, "(") && follows(index, 3, "sum", "par", "forall", "exists"));
    }

    private boolean isInCondition(int index) {
        return follows(index, 2, "if", "where", "when", "iff", "and", "or", "not")
                && IntStream.range(0, index)
                        .mapToObj(all::at)
                        .anyMatch(token -> token.is("if") || opensClaim(0) && token.is("where", "when", "iff"));
    }

    private boolean isInSquareBrackets(int index) {
        IntPredicate isBound = i -> all.at(i).is("[", "]", "=", ";");
        OptionalInt before = IntStream.iterate(index - 1, i -> i >= 0, i -> i - 1)
                .filter(isBound)
                .findFirst();
        OptionalInt after =
                IntStream.range(index + 1, all.tokens().size()).filter(isBound).findFirst();
        return before.isPresent()
                && after.isPresent()
                && all.at(before.getAsInt()).is("[")
                && all.at(after.getAsInt()).is("]");
    }

    /** Whether it starts as a statement does, or is a comment or a spare semicolon. Anything else may be a statement of any kind. */
    public boolean hasClearHead() {
        return written.looksLikeStart(0)
                || written.at(0).kind() == Lexeme.Kind.OPEN_COMMENT
                || written.at(0).is(";") && written.at(1).kind() == Lexeme.Kind.END;
    }

    public boolean mentions(String name) {
        return names.contains(name);
    }

    /** The names that stand where a statement declares one. */
    public Set<String> declaredNames() {
        // In "check P = Q" the sign is a mistaken relation.
        long relations = opensClaim(0) && all.tokens().stream().noneMatch(syntax::isRelation) ? 1 : 0;
        return Stream.concat(
                        indices(all)
                                .filter(i -> i == 0 || opens(i - 1, StatementForm::isNamed))
                                .mapToObj(all::at),
                        indices(all).filter(this::defines).skip(relations).mapToObj(this::headBefore))
                .filter(token -> token.isName() || token.kind() == Lexeme.Kind.QUOTED_NAME)
                .map(Lexeme::name)
                .collect(Collectors.toSet());
    }

    /** The token before an equals sign, or before the parameters there. */
    private Lexeme headBefore(int equals) {
        int index = equals - 1;
        if (follows(equals, 1, ")")) {
            do {
                index--;
            } while (index > 0
                    && (all.at(index).isName()
                            || all.at(index).is(",", ":", "..")
                            || all.at(index).kind() == Lexeme.Kind.NUMBER));
            index--;
        }
        return all.at(Math.max(index, 0));
    }

    /** Whether it may declare a constant whose name cannot be read off. */
    public boolean mayHideConstant() {
        long ownSigns = opens(0, form -> !form.isNamed() || form.hasMembers()) ? 0 : 1;
        return !hasClearHead()
                || indices(all).filter(this::defines).count() > ownSigns
                || indices(all)
                        .anyMatch(i -> all.at(i).is("const")
                                && !(all.at(i + 1).isName() && all.at(i + 2).is("=")));
    }

    /** Whether it may declare constructors or channels, or use a theory. */
    public boolean mayDeclareData() {
        return !hasClearHead()
                || mentions("type")
                || mentions("use")
                || indices(all).anyMatch(i -> all.at(i).is("channel") && !follows(i, 1, "(", ","));
    }

    /** Within a label or a comment, the word alone is prose. */
    public boolean mayStateCalculus() {
        return written.tokens().stream().anyMatch(token -> token.is("calculus"))
                || indices(all)
                        .anyMatch(i -> all.at(i).is("calculus")
                                && (all.at(i + 2).is(";") || all.at(i + 3).is(";") || namesCalculus(i + 1)));
    }

    private boolean namesCalculus(int index) {
        String word = all.at(index).text();
        return Calculus.named(word)
                .or(() -> Calculus.named(word + " " + all.at(index + 1).text()))
                .isPresent();
    }

    public boolean mayImport() {
        return mentions("import") || indices(all).anyMatch(this::mayBePath);
    }

    private boolean mayBePath(int index) {
        Lexeme.Kind kind = all.at(index).kind();
        return !opensClaim(index - 1)
                && (!opensClaim(0) || all.at(index).text().contains("."))
                && (kind == Lexeme.Kind.STRING && !all.at(index + 1).is(":", "for", "where")
                        || kind == Lexeme.Kind.OPEN_STRING && !hasClearHead());
    }

    /** Whether it may be the rest of the statement before it, cut off by a stray semicolon or brace. */
    public boolean mayContinue() {
        Lexeme second = written.at(1);
        // "B a.G;" is a definition without its sign, but "usng traces;" and "And tt or X;" go on from before.
        boolean isClause = written.at(2).is(";")
                || Vocabulary.ofTempi().reserved().contains(written.at(0).text().toLowerCase(Locale.ROOT));
        return !hasClearHead()
                && !(written.at(0).isName()
                        && (second.isName() && !isClause
                                || second.kind() == Lexeme.Kind.STRING
                                || indices(all).anyMatch(this::defines)));
    }

    /** Whether it has the end of a comment, whose start is then missing. */
    public boolean endsComment() {
        return indices(written)
                .anyMatch(i -> written.at(i).is("*")
                        && (written.at(i + 1).is("/")
                                || written.at(i + 1).is(")")
                                        && written.at(i + 1).start()
                                                == written.at(i).end()));
    }

    /**
     * The offsets of the marks that may take in more of their lines: what is left of the start of a comment or a string, and
     * an end that is no terminator.
     */
    public IntStream looseEnds(Lines lines) {
        Lexeme last = written.at(Math.max(0, written.tokens().size() - 2));
        return written.tokens().stream()
                .filter(token -> token.is("/")
                        || token == written.at(0) && startsForeignComment(lines)
                        || token.kind() == Lexeme.Kind.OPEN_STRING
                        || token == last && !last.is(";", "}"))
                .mapToInt(token -> span.start() + token.start());
    }

    /** Whether it starts as comments do in other tools. */
    private boolean startsForeignComment(Lines lines) {
        return written.at(0).is(";")
                        && lines.columnOf(span.start() + written.at(0).start()) == 1
                || written.at(0).is("*", "#", "%", "-")
                || written.at(0).is("(") && written.at(1).is("*");
    }
}

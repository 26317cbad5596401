package org.tempi.ide.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.result.Problem;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * Lays a file out: one statement or member to a line, regular spaces, and indented continuation lines. It changes only what is
 * between tokens, and keeps the user's line breaks, comments and single blank lines.
 */
public final class Formatter {
    private static final String INDENT = "  ";

    /** @param keyword the element of the grammar that has read it, if that is a keyword */
    private record Token(Lexeme lexeme, Optional<Keyword> keyword) {
        boolean is(String... spellings) {
            return lexeme.is(spellings);
        }
    }

    private final Document document;
    private final Layout layout;
    private final String newline;
    private final Map<Integer, Keyword> keywords = new HashMap<>();
    /** Where a slash between numerals makes a fraction, as it does for automata. Elsewhere it divides integers. */
    private final Set<Integer> fractions = new HashSet<>();

    private final StringBuilder out = new StringBuilder();
    private Token previous;

    private int brackets;
    /** How many braces around members are open. */
    private int depth;

    private boolean lineEnded = true;

    private Formatter(Document document, Layout layout) {
        this.layout = layout;
        this.document = document;
        newline = Lines.separatorOf(document.text());
        for (ILeafNode leaf :
                NodeModelUtils.getNode(document.model()).getRootNode().getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof Keyword keyword) {
                keywords.put(leaf.getOffset(), keyword);
            }
        }
        List<Lexeme> tokens = Scanner.tokens(document.text());
        NavigableMap<Integer, Statement> statements = new TreeMap<>();
        document.model()
                .getStatements()
                .forEach(statement -> statements.put(Span.of(statement).start(), statement));
        for (int i = 1; i < tokens.size() - 1; i++) {
            if (tokens.get(i).is("/")
                    && tokens.get(i - 1).kind() == Lexeme.Kind.NUMBER
                    && tokens.get(i + 1).kind() == Lexeme.Kind.NUMBER
                    && mayBeReal(statements.floorEntry(tokens.get(i).start()).getValue())) {
                fractions.add(tokens.get(i).start());
            }
        }
    }

    /** Both sides of a check on automata are calls. */
    private static boolean mayBeReal(Statement statement) {
        return statement instanceof Automaton
                || statement instanceof Check check
                        && check.getComparison() != null
                        && check.getLeft() instanceof Call
                        && check.getComparison().getRight() instanceof Call;
    }

    /** The formatted text; nothing if the file has a syntax error. */
    public static Optional<String> format(Document document, Layout layout) {
        if (document.problems().stream().anyMatch(Problem::isError)) {
            return Optional.empty();
        }
        Function<String, List<String>> content = text -> Scanner.scan(text).stream()
                .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SPACE)
                .map(lexeme -> lexeme.text().strip())
                .toList();
        String formatted = DeepStack.call(() -> new Formatter(document, layout).run());
        return Optional.of(
                content.apply(formatted).equals(content.apply(document.text())) ? formatted : document.text());
    }

    /** The formatting as edits of the gaps that change, so that the caret stays where it is. */
    public static List<Edit> edits(Document document, Layout layout) {
        String text = document.text();
        return format(document, layout)
                .filter(formatted -> !formatted.equals(text))
                .map(formatted -> {
                    List<Lexeme> before = Scanner.scan(text).stream()
                            .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SPACE)
                            .toList();
                    List<Lexeme> after = Scanner.scan(formatted).stream()
                            .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SPACE)
                            .toList();
                    return IntStream.rangeClosed(0, before.size())
                            .mapToObj(i -> new Edit(
                                    gap(before, i, text),
                                    gap(after, i, formatted).in(formatted)))
                            .filter(edit -> !edit.span().in(text).equals(edit.replacement()))
                            .toList();
                })
                .orElse(List.of());
    }

    private static Span gap(List<Lexeme> lexemes, int index, String text) {
        int start = index == 0
                ? 0
                : lexemes.get(index - 1).start()
                        + lexemes.get(index - 1).span().in(text).stripTrailing().length();
        return new Span(start, index < lexemes.size() ? lexemes.get(index).start() : text.length());
    }

    private String run() {
        Lexeme gap = null;
        Lexeme last = null;
        // Whether the line holds just a comment so far, so that a statement may follow it there.
        boolean commentOpensLine = false;
        for (Lexeme lexeme : Scanner.scan(document.text())) {
            if (lexeme.kind() == Lexeme.Kind.SPACE) {
                gap = lexeme;
                continue;
            }
            Token token = new Token(lexeme, Optional.ofNullable(keywords.get(lexeme.start())));
            int breaks = gap == null ? 0 : gap.lineBreaks();
            boolean newStatement =
                    previous != null && !lexeme.isComment() && lineEnded && !(previous.is("{") && token.is("}"));
            boolean closesMembers = token.is("}") && brackets == 0;
            depth -= closesMembers ? 1 : 0;
            brackets -= token.is(")", "]", "}") && !closesMembers ? 1 : 0;
            boolean newLine = breaks > 0 || newStatement && !commentOpensLine;
            commentOpensLine = lexeme.isComment() && (last == null || newLine);
            if (last != null && newLine) {
                out.append(newline.repeat(breaks > 1 ? 2 : 1)).append(INDENT.repeat(indentation(token)));
            } else if (last != null) {
                // Comments at the ends of lines are often lined up by hand.
                out.append(
                        lexeme.isComment()
                                ? " ".repeat(gap == null ? 1 : gap.text().length())
                                : last.isComment() || !isGlued(token) ? " " : "");
            }
            out.append(lexeme.span().in(document.text()).stripTrailing());
            advance(token, closesMembers);
            last = lexeme;
            gap = null;
        }
        return last == null ? "" : out + newline;
    }

    private void advance(Token token, boolean closesMembers) {
        if (!token.lexeme().isComment()) {
            boolean opensMembers = token.keyword().filter(layout::opensMembers).isPresent();
            depth += opensMembers ? 1 : 0;
            brackets += token.is("(", "[", "{") && !opensMembers ? 1 : 0;
            lineEnded = token.is(";") || opensMembers || closesMembers;

            previous = token;
        }
    }

    private int indentation(Token token) {
        boolean hangs = brackets > 0 && layout.hangs(token.lexeme().text());
        return lineEnded ? depth : depth + 1 + Math.min(brackets, 8) - (hangs ? 1 : 0);
    }

    private boolean isGlued(Token token) {
        boolean fraction = fractions.contains(token.lexeme().start())
                || fractions.contains(previous.lexeme().start());
        Layout.Gap left = previous.keyword().map(layout::after).orElse(Layout.Gap.FREE);
        Layout.Gap right = token.keyword().map(layout::before).orElse(Layout.Gap.FREE);
        Layout.Gap gap = left.compareTo(right) > 0 ? left : right;
        return fraction && gap != Layout.Gap.SPACE || gap == Layout.Gap.GLUE || gap == Layout.Gap.CLOSE;
    }
}

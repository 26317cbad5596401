package org.tempi.ide.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.result.Problem;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * Lays a file out: one statement or edge to a line, regular spaces, and indented continuation lines. It changes only what is
 * between tokens, and keeps the user's line breaks, comments and single blank lines.
 */
public final class Formatter {
    private static final String INDENT = "  ";
    private static final Set<String> CALL_LIKE =
            Set.of("Definition", "Automaton", "PrefixAction", "ActionPattern", "Unary");

    /** A token with the rule of the grammar that it is a keyword of, or an empty one. */
    private record Token(Lexeme lexeme, String rule) {
        boolean is(String... spellings) {
            return lexeme.is(spellings);
        }

        boolean in(String... rules) {
            return Arrays.asList(rules).contains(rule);
        }

        boolean endsLine() {
            return is(";") || in("Automaton") && is("{", "}");
        }
    }

    private final Document document;
    private final String newline;
    private final Map<Integer, String> rules = new HashMap<>();
    private final StringBuilder out = new StringBuilder();
    private Token previous;
    private Token beforePrevious;
    private int brackets;
    private boolean inAutomaton;

    private Formatter(Document document) {
        this.document = document;
        newline = Lines.separatorOf(document.text());
        for (ILeafNode leaf :
                NodeModelUtils.getNode(document.model()).getRootNode().getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof Keyword keyword) {
                rules.put(leaf.getOffset(), GrammarUtil.containingRule(keyword).getName());
            }
        }
    }

    /** The formatted text; nothing if the file has a syntax error. */
    public static Optional<String> format(Document document) {
        if (document.problems().stream().anyMatch(Problem::isError)) {
            return Optional.empty();
        }
        Function<String, List<String>> content = text -> Scanner.scan(text).stream()
                .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SPACE)
                .map(lexeme -> lexeme.text().strip())
                .toList();
        String formatted = DeepStack.call(() -> new Formatter(document).run());
        return Optional.of(
                content.apply(formatted).equals(content.apply(document.text())) ? formatted : document.text());
    }

    /** The formatting as edits of the gaps that change, so that the caret stays where it is. */
    public static List<Edit> edits(Document document) {
        String text = document.text();
        return format(document)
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
            Token token = new Token(lexeme, rules.getOrDefault(lexeme.start(), ""));
            int breaks = gap == null ? 0 : gap.lineBreaks();
            boolean newStatement = previous != null
                    && !lexeme.isComment()
                    && (previous.endsLine() && !(previous.is("{") && token.is("}")));
            brackets -= token.is(")", "]") || token.is("}") && !inAutomaton ? 1 : 0;
            inAutomaton &= !token.is("}");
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
            advance(token);
            last = lexeme;
            gap = null;
        }
        return last == null ? "" : out + newline;
    }

    private void advance(Token token) {
        if (!token.lexeme().isComment()) {
            inAutomaton |= token.is("{") && token.in("Automaton");
            brackets += token.is("(", "[") || token.is("{") && !inAutomaton ? 1 : 0;
            beforePrevious = previous;
            previous = token;
        }
    }

    private int indentation(Token token) {
        int base = inAutomaton ? 1 : 0;
        if (previous == null || previous.endsLine()) {
            return base;
        }
        // An operator that starts a line within brackets hangs to the left of its operands.
        return base + 1 + Math.min(brackets, 8) - (brackets > 0 && token.is("+", "|") ? 1 : 0);
    }

    private boolean isGlued(Token token) {
        boolean fraction = token.is("/") && previous.lexeme().kind() == Lexeme.Kind.NUMBER
                || previous.is("/")
                        && token.lexeme().kind() == Lexeme.Kind.NUMBER
                        && beforePrevious.lexeme().kind() == Lexeme.Kind.NUMBER;
        return fraction || gluesToPrevious(token) || gluesToNext(previous) && !(token.in("Edge") && token.is("["));
    }

    private boolean gluesToPrevious(Token token) {
        return switch (token.lexeme().kind() == Lexeme.Kind.SYMBOL
                ? token.lexeme().text()
                : "") {
            case ",", ";", ")", "]", ":", ".", "..", "?", "}" -> true;
            case "(" ->
                CALL_LIKE.contains(token.rule())
                        || token.in("Atom") && previous.lexeme().kind() == Lexeme.Kind.UPPER_NAME
                        || previous.in("Factor") && previous.is("fresh");
            case "[" -> !token.in("Unary", "FormulaUnary", "Edge");
            case "<" -> token.in("PrefixAction", "ActionPattern");
            case ">" -> !token.in("ComparisonSymbol");
            case "/" -> token.in("RelabelPair");
            case "!" -> token.in("Event");
            default -> false;
        };
    }

    private static boolean gluesToNext(Token token) {
        return switch (token.lexeme().kind() == Lexeme.Kind.SYMBOL
                ? token.lexeme().text()
                : "") {
            case "(", "[", "'", "!", "?", "..", "{" -> true;
            case "." -> !token.in("FormulaUnary");
            case "<" -> !token.in("ComparisonSymbol");
            case ">" -> token.in("FormulaUnary");
            case "]" -> token.in("FormulaUnary", "Unary");
            case "/" -> token.in("RelabelPair");
            case "-" -> token.in("Factor", "Edge");
            default -> false;
        };
    }
}

package org.tempi.lang.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

/** Keeps text text in LaTeX, and sets terms as mathematics. */
public final class Tex {
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("tau", "\\tau"),
            Map.entry("new", "\\nu\\,"),
            Map.entry("\\", "\\setminus"),
            Map.entry("|", "\\mid"),
            Map.entry("<", "\\langle"),
            Map.entry(">", "\\rangle"),
            Map.entry("{", "\\{"),
            Map.entry("}", "\\}"),
            Map.entry("%", "\\bmod"),
            Map.entry("*", "\\cdot"),
            Map.entry("++", "\\mathbin{+\\!\\!+}"),
            Map.entry("!=", "\\neq"),
            Map.entry("<=", "\\leq"),
            Map.entry(">=", "\\geq"),
            Map.entry("~~", "\\approx"),
            Map.entry("==", "\\simeq"),
            Map.entry("!", "{!}"));

    private Tex() {}

    public static String text(String text) {
        return Normalizer.normalize(TextReport.printable(text), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(Character::toString)
                .map(TexCharacters::set)
                .collect(Collectors.joining())
                // TeX would join these into dashes, double quotes and inverted marks.
                .replaceAll("([-',‘’])(?=\\1)|[!?](?=‘)", "$0{}");
    }

    public static String math(String term) {
        StringBuilder math = new StringBuilder();
        List<Lexeme> tokens = Scanner.tokens(term);
        Set<Lexeme> comparisons = Comparisons.among(tokens);
        boolean output = false;
        for (Lexeme token : tokens) {
            if (token.isName() || token.kind() == Lexeme.Kind.QUOTED_NAME) {
                math.append(output ? "\\overline{" : "{")
                        .append("\\textit{")
                        .append(text(token.name()))
                        .append("}}");
            } else if (token.kind() == Lexeme.Kind.RESERVED && !SYMBOLS.containsKey(token.text())) {
                math.append("\\;\\textbf{").append(token.text()).append("}\\;");
            } else if (!token.is("'")) {
                math.append(comparisons.contains(token) ? token.text().substring(0, 1) : symbol(token))
                        .append(' ');
            }
            output = token.is("'");
        }
        return math.toString().strip();
    }

    private static String symbol(Lexeme token) {
        boolean ours = token.kind() == Lexeme.Kind.SYMBOL
                || token.kind() == Lexeme.Kind.RESERVED
                || token.kind() == Lexeme.Kind.NUMBER
                || token.kind() == Lexeme.Kind.END;
        return ours ? SYMBOLS.getOrDefault(token.text(), token.text()) : "\\text{" + text(token.text()) + "}";
    }
}

package org.tempi.lang.report;

import java.util.Map;
import java.util.stream.Collectors;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

/** Keeps text text in LaTeX, and sets terms as mathematics. */
public final class Tex {
    private static final Map<Character, String> SPECIAL = Map.of(
            '\\',
            "\\textbackslash{}",
            '^',
            "\\textasciicircum{}",
            '~',
            "\\textasciitilde{}",
            '<',
            "\\textless{}",
            '>',
            "\\textgreater{}",
            '|',
            "\\textbar{}",
            '"',
            "\\textquotedbl{}",
            '`',
            "\\textasciigrave{}",
            'π',
            "\\ensuremath{\\pi}",
            'τ',
            "\\ensuremath{\\tau}");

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
            Map.entry("!=", "\\neq"),
            Map.entry("<=", "\\leq"),
            Map.entry(">=", "\\geq"),
            Map.entry("~~", "\\approx"),
            Map.entry("==", "\\simeq"),
            Map.entry("!", "{!}"));

    private Tex() {}

    /** Letters that pdfLaTeX has no font for are written as their code points, so that the document always compiles. */
    public static String text(String text) {
        return TextReport.printable(text)
                .codePoints()
                .mapToObj(character -> {
                    String special = Character.isBmpCodePoint(character) ? SPECIAL.get((char) character) : null;
                    if (special != null) {
                        return special;
                    }
                    boolean settable = character < 0x7F || character >= 0xC0 && character <= 0xFF;
                    return !settable
                            ? String.format("\\texttt{U+%04X}", character)
                            : ("#$%&_{}".indexOf(character) >= 0 ? "\\" : "") + Character.toString(character);
                })
                .collect(Collectors.joining());
    }

    public static String math(String term) {
        StringBuilder math = new StringBuilder();
        boolean output = false;
        boolean condition = false;
        for (Lexeme token : Scanner.tokens(term)) {
            condition = token.is("if") || condition && !token.is("then");
            if (token.isName()) {
                math.append(output ? "\\overline{" : "{")
                        .append("\\textit{")
                        .append(text(token.text()))
                        .append("}}");
            } else if (token.kind() == Lexeme.Kind.RESERVED && !SYMBOLS.containsKey(token.text())) {
                math.append("\\;\\textbf{").append(token.text()).append("}\\;");
            } else if (!token.is("'")) {
                math.append(
                                condition && token.is("<", ">", "==")
                                        ? token.text().substring(0, 1)
                                        : SYMBOLS.getOrDefault(token.text(), token.text()))
                        .append(' ');
            }
            output = token.is("'");
        }
        return math.toString().strip();
    }
}

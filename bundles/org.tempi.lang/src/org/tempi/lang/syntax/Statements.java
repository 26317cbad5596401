package org.tempi.lang.syntax;

import java.util.List;
import org.tempi.lang.text.Lexeme;

/** Finds statements among tokens, without parsing them. */
public record Statements(List<Lexeme> tokens) {
    public Lexeme at(int index) {
        return tokens.get(Math.min(index, tokens.size() - 1));
    }

    /** The index of the first token of the statement that a token is in. */
    public int startOf(int index) {
        int start = 0;
        for (int i = 0; i < index; i++) {
            start = at(i).is(terminator(start)) ? i + 1 : start;
        }
        return start;
    }

    public String terminator(int start) {
        return at(start).is("automaton") ? "}" : ";";
    }

    /** Whether the tokens from an index on read like the head of a statement, and like nothing within one. */
    public boolean looksLikeStart(int index) {
        Lexeme first = at(index);
        Lexeme second = at(index + 1);
        if (first.kind() == Lexeme.Kind.UPPER_NAME) {
            int next = index + 1;
            if (second.is("(")) {
                do {
                    next++;
                } while (at(next).isName() || at(next).is(","));
                next++;
            }
            return at(next).is("=") && !(index > 0 && at(index - 1).is("const", "set", "agent", "["));
        }
        if (first.is("check") && second.is("(", "'", "<", "!", "[")) {
            return index == 0 || !at(index - 1).is(".", "+", "|", "'");
        }
        return first.is("calculus", "import", "const", "set", "agent", "check", "law", "automaton")
                && (second.kind() != Lexeme.Kind.SYMBOL && !second.is("else", "using", "")
                        || first.is("law") && second.is(":"));
    }

    /** A statement as it is called in messages, such as "the definition of P". */
    public String describe(int start) {
        Lexeme first = at(start);
        String name = at(start + 1).isName() ? " " + at(start + 1).text() : "";
        if (first.kind() == Lexeme.Kind.UPPER_NAME) {
            return "the definition of " + first.text();
        }
        return switch (first.text()) {
            case "agent" -> name.isEmpty() ? "the definition" : "the definition of" + name;
            case "const" -> "the constant" + name;
            case "set", "automaton" -> "the " + first.text() + name;
            case "calculus", "import", "check", "law" -> "the " + first.text();
            default -> "the statement";
        };
    }
}

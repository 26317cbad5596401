package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.List;
import org.tempi.convert.source.Token;

/** Finds the parts of a run of tokens. */
final class Phrase {
    private Phrase() {}

    /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
    static int nesting(Token token) {
        return switch (token.text()) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    /** The positions of the tokens that stand outside all brackets. */
    static List<Integer> outer(List<Token> tokens) {
        List<Integer> positions = new ArrayList<>();
        int depth = 0;
        for (int index = 0; index < tokens.size(); index++) {
            if (depth == 0) {
                positions.add(index);
            }
            depth += nesting(tokens.get(index));
        }
        return positions;
    }

    /** Where the first such word stands outside all brackets, or -1. */
    static int find(List<Token> tokens, String... words) {
        List<String> sought = List.of(words);
        return outer(tokens).stream()
                .filter(index -> sought.contains(tokens.get(index).text()))
                .findFirst()
                .orElse(-1);
    }

    static List<Token> after(List<Token> tokens, int index) {
        return tokens.subList(index + 1, tokens.size());
    }

    /** Without one pair of round brackets around the whole. */
    static List<Token> unwrapped(List<Token> tokens) {
        boolean wrapped = tokens.size() > 2
                && tokens.get(0).is("(")
                && tokens.get(tokens.size() - 1).is(")")
                && outer(tokens).size() == 1;
        return wrapped ? tokens.subList(1, tokens.size() - 1) : tokens;
    }
}

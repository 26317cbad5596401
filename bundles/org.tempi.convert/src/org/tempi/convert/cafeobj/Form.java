package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tempi.convert.source.Token;

/** How an operator is written: its tokens, with an underscore for each argument if it is mixfix. */
record Form(List<String> parts, int arity) {
    static final String PLACE = "_";

    static List<String> partsOf(List<String> words) {
        return words.stream()
                .flatMap(word -> Arrays.stream(word.split("(?=_)|(?<=_)")))
                .toList();
    }

    static List<String> partsOfTokens(List<Token> tokens) {
        return partsOf(Phrase.unwrapped(tokens).stream().map(Token::text).toList());
    }

    boolean isMixfix() {
        return parts.contains(PLACE);
    }

    /** The tokens of an application, with an underscore for each argument. */
    List<String> pattern() {
        if (isMixfix() || arity == 0) {
            return parts;
        }
        List<String> pattern = new ArrayList<>(parts);
        for (int index = 0; index < arity; index++) {
            pattern.addAll(List.of(index == 0 ? "(" : ",", PLACE));
        }
        pattern.add(")");
        return pattern;
    }

    List<String> words() {
        return parts.stream().filter(part -> !part.equals(PLACE)).toList();
    }

    boolean isInfix() {
        return arity == 2
                && parts.size() == 3
                && parts.get(0).equals(PLACE)
                && parts.get(2).equals(PLACE);
    }

    int defaultPrecedence() {
        boolean opensLeft = parts.get(0).equals(PLACE);
        if (!opensLeft && !parts.get(parts.size() - 1).equals(PLACE)) {
            return 0;
        }
        return arity == 1 && !opensLeft ? 15 : 41;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        boolean afterWord = false;
        for (String part : parts) {
            boolean word = !part.equals(PLACE) && !Lexer.isPunctuation(part);
            text.append(word && afterWord ? " " : "").append(part);
            afterWord = word;
        }
        return text.toString();
    }
}

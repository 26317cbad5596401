package org.tempi.lang.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tempi.lang.text.Lexeme;

/** Tells the symbols that compare values in a printed term from angle brackets and relations, which are spelled alike. */
final class Comparisons {
    /** @param ofValues whether it holds expressions, and not processes */
    private record Bracket(String closer, boolean ofValues, boolean indexesOutput) {}

    private Comparisons() {}

    static Set<Lexeme> among(List<Lexeme> tokens) {
        Set<Lexeme> found = new HashSet<>();
        Deque<Bracket> open = new ArrayDeque<>(List.of(new Bracket("", false, false)));
        boolean afterOutput = false;
        for (int i = 0; i < tokens.size(); i++) {
            Lexeme token = tokens.get(i);
            Lexeme before = tokens.get(Math.max(0, i - 1));
            boolean ofValues = open.peek().ofValues();
            boolean endsOutput = before.is("'") && token.isName();
            if (open.size() > 1 && token.is(open.peek().closer())) {
                endsOutput = open.pop().indexesOutput();
            } else if (token.is("<") && (afterOutput || !ofValues)) {
                open.push(new Bracket(">", afterOutput, false));
            } else if (token.is("(")) {
                open.push(new Bracket(")", ofValues || before.isName() || before.is("sum", "par", "]"), false));
            } else if (token.is("[", "if")) {
                open.push(new Bracket(token.is("[") ? "]" : "then", true, afterOutput));
            } else if (ofValues && token.is("<", ">", "==")) {
                found.add(token);
            }
            afterOutput = endsOutput;
        }
        return found;
    }
}

package org.tempi.ide.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tempi.lang.text.Lexeme;
import org.tempi.rewriting.term.Precedence;

/** The tokens of one member of a theory, without its semicolon. It may be half written. */
record Member(List<Lexeme> tokens) {
    private static final Set<String> WITH_TERMS = Set.of("eq", "beq", "trans", "check", "reduce", "law", "refute");
    private static final Set<String> DECLARING = Set.of("hidden", "sort", "type", "op", "var");
    private static final Set<String> RESERVED = Set.of("if", "then", "else", "not", "and", "or");
    private static final Lexeme NOTHING = new Lexeme(Lexeme.Kind.END, "", 0, 0);

    /** Splits what stands between the braces. The last member is the one that is still open, and may be empty. */
    static List<Member> split(List<Lexeme> body) {
        List<Member> members = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < body.size(); i++) {
            boolean ends = body.get(i).is(";");
            if (ends || i > start && startsAnother(body, i)) {
                members.add(new Member(body.subList(start, i)));
                start = ends ? i + 1 : i;
            }
        }
        members.add(new Member(body.subList(start, body.size())));
        return members;
    }

    /** Two names never stand side by side within a member, so the one before lacks its end. */
    private static boolean startsAnother(List<Lexeme> body, int index) {
        Lexeme next = index + 1 < body.size() ? body.get(index + 1) : NOTHING;
        return isOpener(body.get(index))
                && !body.get(index - 1).is("hidden")
                && (isSymbolName(next) && !next.is("implies", "otherwise")
                        || next.is("not")
                        || next.kind() == Lexeme.Kind.STRING);
    }

    private static boolean isOpener(Lexeme token) {
        return WITH_TERMS.contains(token.text()) || DECLARING.contains(token.text());
    }

    /** Whether a token can name a sort, an operation or a variable. */
    static boolean isSymbolName(Lexeme token) {
        return token.isWord() && !RESERVED.contains(token.text()) || token.kind() == Lexeme.Kind.NUMBER;
    }

    static boolean isInfix(Lexeme token) {
        return token.kind() == Lexeme.Kind.SYMBOL && Precedence.ofInfix(token.text()) != Precedence.ATOM;
    }

    /** Past either end, a token that is nothing. */
    Lexeme at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NOTHING;
    }

    int size() {
        return tokens.size();
    }

    boolean opensWith(String... words) {
        return at(0).is(words);
    }

    boolean hasTerms() {
        return WITH_TERMS.contains(at(0).text());
    }

    /** Whether the word at an index is a keyword. Most are names too, except where no name could stand. */
    boolean isKeyword(int index) {
        Lexeme token = at(index);
        if (index == 0) {
            return isOpener(token);
        }
        if (opensWith("op") && token.is("ctor", "assoc", "comm", "id")) {
            return at(index - 1).is("[", ",") && index > indexOf("[");
        }
        return RESERVED.contains(token.text())
                || index == 1 && opensWith("hidden") && token.is("sort")
                || hasTerms() && token.is("implies", "otherwise") && followsOperand(index);
    }

    private boolean followsOperand(int index) {
        // In a run of these two words, names and keywords take turns.
        int first = index;
        while (first > 1 && at(first - 1).is("implies", "otherwise")) {
            first--;
        }
        boolean afterOperand = first > 1 && (at(first - 1).is(")") || isSymbolName(at(first - 1)));
        return afterOperand == ((index - first) % 2 == 0);
    }

    /** The index of the first such symbol, or else the size. */
    int indexOf(String symbol) {
        return IntStream.range(0, size())
                .filter(i -> at(i).is(symbol))
                .findFirst()
                .orElse(size());
    }

    /** Whether a token of a term is the name of an operation or a variable. */
    boolean isName(int index) {
        return index > 0 && isSymbolName(at(index)) && !isKeyword(index);
    }
}

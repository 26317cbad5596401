package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.convert.cafeobj.Member.Arrow;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.Token;

/** Reads equations and transitions. */
final class AxiomReader {
    static final Map<String, Arrow> KEYWORDS = keywords();

    private static final Set<String> NOT_RUN = Set.of(":nonexec", ":non-exec");

    private AxiomReader() {}

    private static Map<String, Arrow> keywords() {
        Map<String, Arrow> keywords = new HashMap<>();
        List.of("eq", "ceq", "cq").forEach(word -> keywords.put(word, Arrow.EQUATION));
        List.of("beq", "bq", "bceq", "bcq", "cbeq", "cbq").forEach(word -> keywords.put(word, Arrow.BEHAVIOURAL));
        List.of("trans", "trns", "tr", "rule", "rl", "ctrans", "ctrns", "ctr", "crule", "crl")
                .forEach(word -> keywords.put(word, Arrow.TRANSITION));
        return Map.copyOf(keywords);
    }

    /** An axiom that CafeOBJ does not rewrite with becomes a comment. */
    static Member read(Token keyword, Lexer lexer, Module module, Effort effort) {
        List<Token> tokens = lexer.sentence(keyword);
        List<Token> labels = labels(tokens);
        if (labels.stream().anyMatch(label -> NOT_RUN.contains(label.text()))) {
            return remark("Not for rewriting", keyword, lexer);
        }
        for (Token label : labels) {
            if (label.text().startsWith(":")) {
                throw label.refusal("cannot translate an axiom that is marked " + label.quoted());
            }
        }
        tokens = labels.isEmpty() ? tokens : Phrase.after(tokens, labels.size() + 2);
        Arrow arrow = KEYWORDS.get(keyword.text());
        String sign = arrow == Arrow.TRANSITION ? "=>" : "=";
        int middle = Phrase.find(tokens, sign);
        if (middle < 0) {
            throw keyword.refusal("expected '" + sign + "' between spaces in this " + keyword.quoted());
        }
        List<Token> rest = Phrase.after(tokens, middle);
        int end = keyword.text().contains("c") ? conditionStart(keyword, rest) : rest.size();
        TermReader reader = new TermReader(module, keyword, effort);
        TermReader.Sides sides = reader.sides(tokens.subList(0, middle), rest.subList(0, end));
        Optional<Term> condition = end == rest.size()
                ? Optional.empty()
                : Optional.of(reader.termOfKind(Phrase.after(rest, end), Library.BOOL));
        String label = labels.stream().map(Token::text).collect(Collectors.joining(" "));
        Member.Axiom axiom = new Member.Axiom(keyword, arrow, label, sides.left(), sides.right(), condition);
        if (sides.left() instanceof Term.Variable) {
            return remark("Not for rewriting, since its left side is a variable", keyword, lexer);
        }
        Set<Term.Variable> bound = sides.left().variables(effort);
        if (!axiom.built().stream().allMatch(term -> bound.containsAll(term.variables(effort)))) {
            return remark("Not for rewriting, since its left side lacks a variable", keyword, lexer);
        }
        return axiom;
    }

    private static Member remark(String reason, Token keyword, Lexer lexer) {
        return new Member.Remark(new Comment(keyword, " " + reason + ": " + lexer.since(keyword)));
    }

    /** What stands between the brackets of {@code [label]:}. */
    private static List<Token> labels(List<Token> tokens) {
        List<Integer> outer = Phrase.outer(tokens);
        boolean labelled = outer.size() > 1
                && outer.get(1) > 2
                && tokens.get(0).is("[")
                && tokens.get(outer.get(1)).is(":");
        return labelled ? tokens.subList(1, outer.get(1) - 1) : List.of();
    }

    /** The last {@code if} that no {@code fi} closes. */
    private static int conditionStart(Token keyword, List<Token> tokens) {
        List<Integer> outer = Phrase.outer(tokens);
        int open = 0;
        for (int index = outer.size() - 1; index >= 0; index--) {
            Token token = tokens.get(outer.get(index));
            if (token.is("fi")) {
                open++;
            } else if (token.is("if") && open-- == 0) {
                return outer.get(index);
            }
        }
        throw keyword.refusal("expected 'if' and a condition in this " + keyword.quoted());
    }
}

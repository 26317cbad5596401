package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.convert.source.Token;

/** What stands between the braces of a view or a renaming. Its names are looked up where it is applied. */
record Mapping(List<SortPair> sorts, List<OperatorPair> operators, Map<String, Token> variables) {
    static final Mapping EMPTY = new Mapping(List.of(), List.of(), Map.of());

    private static final Set<String> KEYWORDS = Set.of("sort", "hsort", "op", "bop", "var", "vars");

    record SortPair(Token from, Token to) {}

    record OperatorPair(List<Token> from, List<Token> to) {}

    static Mapping read(Lexer lexer) {
        Mapping mapping = new Mapping(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
        lexer.expect("{");
        while (!lexer.accept("}")) {
            Token keyword = lexer.take();
            switch (keyword.text()) {
                case "sort", "hsort" -> {
                    Token from = lexer.name();
                    lexer.expect("->");
                    mapping.sorts.add(new SortPair(from, lexer.name()));
                }
                case "op", "bop" -> {
                    List<Token> from = operator(lexer);
                    lexer.expect("->");
                    mapping.operators.add(new OperatorPair(from, operator(lexer)));
                }
                case "var", "vars" -> {
                    List<Token> names = new ArrayList<>();
                    do {
                        names.add(lexer.name());
                    } while (!lexer.accept(":"));
                    Token sort = lexer.name();
                    names.forEach(name -> mapping.variables.put(name.text(), sort));
                }
                case ",", "." -> {
                    // Separators may be left out.
                }
                default -> throw keyword.refusal("expected 'sort', 'op' or '}', but found " + keyword.quoted());
            }
        }
        return mapping;
    }

    private static List<Token> operator(Lexer lexer) {
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        do {
            depth += Phrase.nesting(lexer.peek());
            tokens.add(lexer.take());
        } while (depth > 0
                || !lexer.at("->")
                        && !lexer.at("}")
                        && !KEYWORDS.contains(lexer.peek().text()));
        Token last = tokens.get(tokens.size() - 1);
        return tokens.size() > 1 && (last.is(",") || last.is(".")) ? tokens.subList(0, tokens.size() - 1) : tokens;
    }
}

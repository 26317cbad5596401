package org.tempi.lang.tests.twin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the finite part of the language. Each call is written out, where the binders around it capture its names. */
final class TreeReader {
    private static final Pattern TOKEN = Pattern.compile("\\w+|!=|\\S");

    private final Map<String, List<String>> definitions;
    private final Deque<String> input = new ArrayDeque<>();
    private int binders;

    /** @param definitions such as {@code A(x) = 'x;}, none of them recursive */
    TreeReader(String definitions) {
        this.definitions = Arrays.stream(definitions.split(";"))
                .map(TreeReader::tokens)
                .filter(tokens -> !tokens.isEmpty())
                .collect(Collectors.toMap(tokens -> tokens.get(0), tokens -> tokens.subList(1, tokens.size())));
    }

    static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(result -> result.group()).toList();
    }

    Tree read(String text) {
        input.addAll(tokens(text));
        Tree tree = sum(Map.of());
        if (!input.isEmpty()) {
            throw new IllegalArgumentException("cannot read " + input + " in " + text);
        }
        return tree;
    }

    private boolean skip(String token) {
        return token.equals(input.peek()) && input.remove(token);
    }

    private Tree sum(Map<String, String> scope) {
        Tree left = parallel(scope);
        return skip("+") ? Tree.of("+", List.of(), left, sum(scope)) : left;
    }

    private Tree parallel(Map<String, String> scope) {
        Tree left = unary(scope);
        return skip("|") ? Tree.of("|", List.of(), left, parallel(scope)) : left;
    }

    private Tree unary(Map<String, String> scope) {
        String token = input.pop();
        if (token.equals("new")) {
            return unary(bind(scope, values(Map.of(), "."), "_"));
        }
        if (token.equals("[")) {
            String left = value(scope);
            return Tree.of(input.pop(), List.of(left, values(scope, "]").get(0)), unary(scope));
        }
        if (token.equals("t") && skip("[")) {
            return Tree.of("timeout", values(scope, "]"), Tree.NIL, continuation(scope));
        }
        if (token.equals("tau")) {
            return Tree.of("tau", List.of(), continuation(scope));
        }
        if (!token.matches("'|[a-z]\\w*")) {
            return postfix(atom(token, scope));
        }
        boolean output = token.equals("'");
        String channel = output ? input.pop() : token;
        List<String> words = new ArrayList<>(List.of(scope.getOrDefault(channel, channel)));
        List<String> received = !output && skip("(") ? values(Map.of(), ")") : List.of();
        Map<String, String> inner = bind(scope, received, "?");
        received.forEach(name -> words.add(inner.get(name)));
        words.addAll(output && skip("<") ? values(scope, ">") : List.of());
        return postfix(Tree.of(output ? "out" : "in", words, continuation(inner)));
    }

    private Tree continuation(Map<String, String> scope) {
        return skip(".") ? unary(scope) : Tree.NIL;
    }

    private Tree atom(String token, Map<String, String> scope) {
        if (token.equals("0")) {
            return Tree.NIL;
        }
        if (!token.equals("(") && !token.equals("<")) {
            return call(token, scope);
        }
        Tree first = sum(scope);
        if (input.pop().equals(")")) {
            return first;
        }
        Tree fallback = sum(scope);
        skip(">");
        skip("[");
        return Tree.of("timeout", values(scope, "]"), first, fallback);
    }

    private Tree call(String name, Map<String, String> scope) {
        List<String> arguments = skip("(") ? values(scope, ")") : List.of();
        input.push(";");
        for (int i = definitions.get(name).size() - 1; i >= 0; i--) {
            input.push(definitions.get(name).get(i));
        }
        List<String> parameters = skip("(") ? values(Map.of(), ")") : List.of();
        Map<String, String> inner = new HashMap<>(scope);
        IntStream.range(0, parameters.size()).forEach(i -> inner.put(parameters.get(i), arguments.get(i)));
        skip("=");
        Tree body = sum(inner);
        skip(";");
        return body;
    }

    private Tree postfix(Tree tree) {
        if (skip("\\") && skip("{")) {
            return postfix(Tree.of("hide", values(Map.of(), "}"), tree));
        }
        return skip("[") ? postfix(Tree.of("relabel", values(Map.of(), "]"), tree)) : tree;
    }

    private Map<String, String> bind(Map<String, String> scope, List<String> names, String mark) {
        Map<String, String> inner = new HashMap<>(scope);
        names.forEach(name -> inner.put(name, mark + binders++));
        return inner;
    }

    /** Up to a closing token, whatever separates them. */
    private List<String> values(Map<String, String> scope, String end) {
        List<String> values = new ArrayList<>(List.of(value(scope)));
        while (!input.pop().equals(end)) {
            values.add(value(scope));
        }
        return values;
    }

    private String value(Map<String, String> scope) {
        String value = input.pop();
        while ("+".equals(input.peek()) || "-".equals(input.peek())) {
            value = Integer.toString(Integer.parseInt(value) + Integer.parseInt(input.pop() + input.pop()));
        }
        return scope.getOrDefault(value, value);
    }
}

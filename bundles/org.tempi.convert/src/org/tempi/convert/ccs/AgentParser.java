package org.tempi.convert.ccs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.tempi.convert.source.Token;

/** Reads agents and what defines them. It takes the forms of both tools, which never give one text two meanings. */
public final class AgentParser {
    public record Definition(Token name, List<Token> parameters, Agent body) {}

    private static final Map<String, String> UNTRANSLATABLE = Map.of(
            "@", "the divergent agent @",
            "$", "the delayed form $ of the Workbench's TCCS",
            "++", "the strong choice ++ of the Workbench's TCCS",
            ":", "the synchronisation merge, or a prefix of SCCS",
            "||", "the synchronisation merge");

    private final Tokens tokens;
    private final List<Token> delays = new ArrayList<>();

    public AgentParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The numbers of the delays that have been read. */
    public List<Token> delays() {
        return delays;
    }

    /** From the name to the end of the body. */
    public Definition definition() {
        Token name = tokens.upperName();
        List<Token> parameters = parameters();
        tokens.expect("=");
        return new Definition(name, parameters, agent());
    }

    /** Those between brackets, if any follow. */
    public List<Token> parameters() {
        if (!tokens.accept("(")) {
            return List.of();
        }
        List<Token> parameters = tokens.list(
                ",",
                () -> tokens.expect(Tokens.isUpper(tokens.peek()) || Tokens.isLower(tokens.peek()), "a parameter"));
        tokens.expect(")");
        Set<String> taken = new HashSet<>(Set.of(Action.TAU));
        for (Token parameter : parameters) {
            if (!taken.add(parameter.text())) {
                throw parameter.refusal(parameter.quoted() + " already has a meaning here");
            }
        }
        return parameters;
    }

    public Agent agent() {
        Agent agent = chain("+", () -> chain("|", this::prefixed));
        refuseUntranslatable();
        return agent;
    }

    private void refuseUntranslatable() {
        Token token = tokens.peek();
        if (UNTRANSLATABLE.containsKey(token.text())) {
            throw token.refusal("cannot translate " + UNTRANSLATABLE.get(token.text()));
        }
    }

    private Agent chain(String operator, Supplier<Agent> operand) {
        List<Agent> operands = new ArrayList<>(List.of(operand.get()));
        List<Boolean> breaks = new ArrayList<>();
        while (tokens.peek().is(operator)) {
            breaks.add(startsLine(tokens.take()) || startsLine(tokens.peek()));
            operands.add(operand.get());
        }
        return breaks.isEmpty() ? operands.get(0) : new Agent.Chain(operator, operands, breaks);
    }

    private static boolean startsLine(Token token) {
        return token.file().breaksBefore(token.offset()) > 0;
    }

    private Agent prefixed() {
        if (tokens.isAtAction()) {
            Action action = tokens.action();
            return new Agent.Prefix(action, afterDot());
        }
        if (Tokens.isNumber(tokens.peek()) && !tokens.peek().is("0")) {
            delays.add(tokens.peek());
            return new Agent.Delay(tokens.number(), afterDot());
        }
        return postfixed(atom());
    }

    private Agent afterDot() {
        refuseUntranslatable();
        tokens.expect(".");
        return tokens.nested(this::prefixed);
    }

    private Agent postfixed(Agent body) {
        if (tokens.accept("\\")) {
            Agent.Channels channels = Tokens.isUpper(tokens.peek())
                    ? new Agent.Named(tokens.take())
                    : tokens.isAtAction() ? new Agent.Listed(List.of(visible())) : set();
            return tokens.nested(() -> postfixed(new Agent.Restriction(body, channels)));
        }
        if (tokens.peek().is("[")) {
            Agent.Renamings renamings = Tokens.isUpper(tokens.peek(1)) ? namedRenamings() : pairs();
            return tokens.nested(() -> postfixed(new Agent.Relabelling(body, renamings)));
        }
        return body;
    }

    private Agent.Named namedRenamings() {
        tokens.expect("[");
        Token name = tokens.take();
        tokens.expect("]");
        return new Agent.Named(name);
    }

    public Agent.Listed set() {
        tokens.expect("{");
        List<Action> actions = tokens.peek().is("}") ? List.of() : tokens.list(",", this::visible);
        tokens.expect("}");
        return new Agent.Listed(actions);
    }

    public Agent.Pairs pairs() {
        tokens.expect("[");
        List<Agent.Pair> pairs = tokens.peek().is("]")
                ? List.of()
                : tokens.list(",", () -> {
                    Action replacement = tokens.action();
                    tokens.expect("/");
                    return new Agent.Pair(replacement, visible());
                });
        tokens.expect("]");
        return new Agent.Pairs(pairs);
    }

    private Action visible() {
        Action action = tokens.action();
        if (action.isSilent()) {
            throw action.name().refusal("tau cannot be restricted or relabelled");
        }
        return action;
    }

    private Agent atom() {
        refuseUntranslatable();
        if (tokens.accept("0")) {
            return new Agent.Nil();
        }
        if (tokens.accept("(")) {
            Agent body = tokens.nested(this::agent);
            tokens.expect(")");
            return new Agent.Group(body);
        }
        Token name = tokens.expect(Tokens.isUpper(tokens.peek()), "a process");
        if (!tokens.accept("(")) {
            return new Agent.Call(name, List.of());
        }
        List<Agent.Argument> arguments = tokens.list(",", () -> tokens.nested(this::argument));
        tokens.expect(")");
        return new Agent.Call(name, arguments);
    }

    private Agent.Argument argument() {
        if (tokens.peek().is("{")) {
            return set();
        }
        boolean isPrefix = tokens.peek(tokens.peek().is("'") ? 2 : 1).is(".");
        return tokens.isAtAction() && !isPrefix ? new Agent.OfAction(tokens.action()) : new Agent.OfAgent(agent());
    }
}

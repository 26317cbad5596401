package org.tempi.convert.ccs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Token;

/** The agents, sets and relabellings of a conversion, and the further definitions that writing them calls for. */
public final class Program {
    private static final int MOST_MADE = 10_000;

    private final Declarations<AgentParser.Definition> agents = new Declarations<>("process");
    private final Declarations<Agent.Listed> sets = new Declarations<>("set");
    private final Declarations<Agent.Pairs> relabellings = new Declarations<>("relabelling");
    private final Map<List<String>, String> made = new HashMap<>();
    private final Deque<Runnable> unwritten = new ArrayDeque<>();
    private final Spelling spelling;
    private final Script script;

    public Program(Spelling spelling, Script script) {
        this.spelling = spelling;
        this.script = script;
    }

    public Declarations<AgentParser.Definition> agents() {
        return agents;
    }

    public Declarations<Agent.Listed> sets() {
        return sets;
    }

    public Declarations<Agent.Pairs> relabellings() {
        return relabellings;
    }

    public Spelling spelling() {
        return spelling;
    }

    /** For a definition without parameters. Each instance of one that has some is written after its first use. */
    public void write(AgentParser.Definition definition, Token origin) {
        statement(spelling.of(definition.name()) + " = " + text(definition.body(), origin), origin);
    }

    public void writeSet(Token name, Token origin) {
        statement("set " + spelling.of(name) + " = " + channels(sets.get(name).actions()), origin);
    }

    public String text(Agent agent, Token origin) {
        return AgentWriter.text(agent, Bindings.NONE, this, origin);
    }

    /** Writes a statement, and after it the definitions that were made for it. */
    public void statement(String text, Token origin) {
        script.statement(text, origin);
        while (!unwritten.isEmpty()) {
            unwritten.remove().run();
        }
    }

    String channels(List<Action> actions) {
        return actions.stream()
                .map(action -> spelling.of(action.name()))
                .distinct()
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /**
     * The name of a definition that the source does not have.
     *
     * @param key the same for the same definition
     * @param body given the name; asked for later, so that definitions can call each other
     */
    String make(List<String> key, String wanted, Token origin, Function<String, String> body) {
        if (!made.containsKey(key)) {
            if (made.size() >= MOST_MADE) {
                throw origin.refusal("the parameters take more values than the limit of 10,000");
            }
            String name = spelling.fresh(wanted);
            made.put(key, name);
            unwritten.add(() -> script.addition(name + " = " + body.apply(name), origin));
        }
        return made.get(key);
    }
}

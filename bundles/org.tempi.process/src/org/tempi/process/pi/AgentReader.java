package org.tempi.process.pi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Names;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Expr;
import org.tempi.process.term.NameSubstitution;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Reads an agent back as a term, spelling its private names as the user did. */
final class AgentReader {
    /** So many calls of a state are written out, where their definitions' names have been replaced. */
    private static final int MOST_UNFOLDINGS = 20;

    private final Program program;
    private final Alphabet alphabet;
    private final NameSubstitution substitution;
    private final IntFunction<String> freshSpelling;
    private final Map<Integer, String> privateSpelling = new LinkedHashMap<>();

    private int unfoldings;

    AgentReader(Program program, Alphabet alphabet, NameUse freeNames, IntFunction<String> freshSpelling) {
        this.program = program;
        this.alphabet = alphabet;
        this.freshSpelling = freshSpelling;
        substitution = new NameSubstitution(freeNames, this::withOtherNames);
    }

    Term read(Agent agent) {
        if (agent == Agent.INOPERABLE) {
            return new Term.Call("Inoperable", List.of());
        }
        Set<String> taken = new HashSet<>();
        Arrays.stream(agent.allNames()).forEach(name -> taken.add(Names.isPrivate(name) ? "" : spell(name)));
        agent.forEachTask(task -> {
            Code.Source source = task.code().calls().isEmpty()
                    ? task.code().source()
                    : task.code().calls().get(0);
            for (int slot = 0; slot < task.names().size(); slot++) {
                int name = task.names().get(slot);
                if (Names.isPrivate(name) && !privateSpelling.containsKey(name)) {
                    String written = source.slots().get(slot);
                    privateSpelling.put(
                            name, Names.unused(NameUse.isNumeral(written) ? "n" : written, taken::contains));
                    taken.add(privateSpelling.get(name));
                }
            }
        });
        return privateSpelling.isEmpty()
                ? term(agent)
                : new Term.New(List.copyOf(privateSpelling.values()), term(agent));
    }

    private String spell(int name) {
        return name >= 0
                ? alphabet.word(name).name()
                : Names.isFresh(name) ? freshSpelling.apply(name) : privateSpelling.get(name);
    }

    private Term term(Agent agent) {
        if (agent instanceof Agent.Group group) {
            List<Term> parts = group.parts().stream().map(this::term).toList();
            return group.choice() ? Term.sum(parts) : Term.parallel(parts);
        }
        Agent.Task task = (Agent.Task) agent;
        Code.Source source = task.code().calls().stream()
                .filter(call -> fits(call, task))
                .findFirst()
                .orElse(task.code().source());
        Map<String, Expr> mapping = new HashMap<>();
        for (int slot = 0; slot < task.names().size(); slot++) {
            mapping.put(
                    source.slots().get(slot), NameUse.value(spell(task.names().get(slot))));
        }
        Term term = substitution.apply(source.term(), mapping).orElseThrow();
        return task.remaining() > 0 ? new Term.Delay(Expr.of(task.remaining()), term) : term;
    }

    /** A call alone would mean the names as its definition spells them. So it is unfolded, or else followed by {@code [new/old]}. */
    private Optional<Term> withOtherNames(Term.Call call, Map<String, Expr> changes) {
        Program.Procedure definition = program.definitionOf(call);
        boolean recursive = program.reaches(List.of(definition.body()), call.name());
        if (recursive || ++unfoldings > MOST_UNFOLDINGS) {
            return Optional.of(new Term.Relabel(
                    call,
                    changes.entrySet().stream()
                            .map(change -> new Term.Renaming(
                                    Channel.of(NameUse.symbol(change.getValue())), Channel.of(change.getKey())))
                            .toList()));
        }
        Map<String, Expr> values = new HashMap<>(changes);
        for (int i = 0; i < call.arguments().size(); i++) {
            values.put(definition.parameters().get(i), call.arguments().get(i));
        }
        return substitution.apply(definition.body(), values);
    }

    /** A call can stand for a task only if the names that it does not pass are spelled as in its definition. */
    private boolean fits(Code.Source call, Agent.Task task) {
        List<Expr> parameters = call.term().expressions();
        return IntStream.range(0, task.names().size())
                .allMatch(slot -> parameters.contains(new Expr.Name(call.slots().get(slot)))
                        || call.slots().get(slot).equals(spell(task.names().get(slot))));
    }
}

package org.tempi.algebra.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The names that π terms mention, through calls too: all of them, or those that a delay uses. */
final class Mentions {
    /** Stands for any name that is made by {@code new} and used by a delay. */
    private static final String PRIVATE = "";

    private final Program program;
    private final boolean inDelays;
    private final Map<String, Set<String>> ofDefinition = new HashMap<>();

    Mentions(Program program, boolean inDelays, Budget budget) {
        this.program = program;
        this.inDelays = inDelays;
        program.definitions().keySet().forEach(name -> ofDefinition.put(name, new TreeSet<>()));
        for (boolean grew = program.calculus().passesNames(); grew; ) {
            grew = false;
            for (Program.Procedure definition : program.definitions().values()) {
                budget.spend(1);
                grew |= ofDefinition.get(definition.name()).addAll(in(definition.body()));
            }
        }
    }

    /** What a call gives its definition for each name that this mentions: an argument, or the name of that spelling. */
    List<Expr> given(Term.Call call) {
        List<String> parameters = program.definitionOf(call).parameters();
        return ofDefinition.get(call.name()).stream()
                .map(name -> parameters.contains(name)
                        ? call.arguments().get(parameters.indexOf(name))
                        : new Expr.Name(name))
                .toList();
    }

    /** Of the written parts only; a variable may mention more. */
    Set<String> in(Term term) {
        Set<String> names = new HashSet<>();
        for (Term child : term.children()) {
            names.addAll(in(child));
        }
        if (names.removeAll(term.boundNames()) && inDelays && term instanceof Term.New) {
            names.add(PRIVATE);
        }
        if (term instanceof Term.Call call) {
            given(call).forEach(value -> value.names().forEach(names::add));
        } else if (!inDelays || term instanceof Term.Delay) {
            term.expressions().forEach(value -> value.names().forEach(names::add));
            term.usedChannels().forEach(channel -> names.add(channel.name()));
        }
        return names;
    }
}

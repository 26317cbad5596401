package org.tempi.process.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The free names of π terms in some role, through calls too. Numerals count as names, spelled in decimal.
 */
public final class NameUse {
    /** Among the names that delays use: some {@code t[x]} has its x bound by {@code new}. No name is spelled so. */
    public static final String PRIVATE_DELAY = "t[new]";

    /** A time of a law, which is a numeral of unknown value. */
    private static final String SOME_NUMERAL = "0..";

    public enum Role {
        ANY,
        CHANNEL,
        DELAY
    }

    private final Program program;
    private final Role role;
    private final Map<String, Set<String>> ofDefinition = new HashMap<>();

    public NameUse(Program program, Role role) {
        this.program = program;
        this.role = role;
        Map<String, Set<Program.Procedure>> callers = new HashMap<>();
        List<Program.Procedure> definitions =
                new ArrayList<>(program.definitions().values());
        for (Program.Procedure definition : definitions) {
            ofDefinition.put(definition.name(), new LinkedHashSet<>());
            for (Term term : definition.body().subterms()) {
                if (term instanceof Term.Call call) {
                    callers.computeIfAbsent(call.name(), name -> Collections.newSetFromMap(new IdentityHashMap<>()))
                            .add(definition);
                }
            }
        }
        // Callees tend to come after their callers, so going backwards settles in few passes.
        Collections.reverse(definitions);
        Set<String> pending = new LinkedHashSet<>(
                definitions.stream().map(Program.Procedure::name).toList());
        while (!pending.isEmpty()) {
            String name = pending.iterator().next();
            pending.remove(name);
            if (ofDefinition.get(name).addAll(in(program.definitions().get(name).body()))) {
                callers.getOrDefault(name, Set.of()).stream()
                        .map(Program.Procedure::name)
                        .sorted()
                        .forEach(pending::add);
            }
        }
    }

    /** How a value is spelled in these sets. */
    public static String symbol(Expr expression) {
        if (expression instanceof Expr.Name name) {
            return name.name();
        }
        return expression.isClosed() ? Integer.toString(Valuation.EMPTY.of(expression)) : SOME_NUMERAL;
    }

    /** The name or numeral that is spelled so. */
    public static Expr value(String symbol) {
        return isNumeral(symbol) ? Expr.of(Integer.parseInt(symbol)) : new Expr.Name(symbol);
    }

    public static boolean isNumeral(String symbol) {
        return symbol.charAt(0) >= '0' && symbol.charAt(0) <= '9';
    }

    /** The names that the body of a definition uses, parameters among them. */
    public Set<String> inDefinition(String name) {
        return ofDefinition.get(name);
    }

    /** The names that a definition uses but is not passed, which a binder around a call captures. */
    public List<String> impliedIn(String definition) {
        List<String> parameters = program.definitions().get(definition).parameters();
        return inDefinition(definition).stream()
                .filter(name -> !parameters.contains(name))
                .toList();
    }

    /** The names that a call uses, in the order of {@link #inDefinition}. */
    public List<String> inCall(Term.Call call) {
        List<String> parameters = program.definitionOf(call).parameters();
        return inDefinition(call.name()).stream()
                .map(name -> parameters.contains(name) ? symbol(call.arguments().get(parameters.indexOf(name))) : name)
                .toList();
    }

    public Set<String> in(Term term) {
        Set<String> found = new LinkedHashSet<>();
        collect(term, new HashMap<>(), found);
        return found;
    }

    /** @param bound the names bound around the term, and for each whether by {@code new} */
    private void collect(Term term, Map<String, Boolean> bound, Set<String> found) {
        for (String name : term instanceof Term.Call call ? inCall(call) : own(term)) {
            if (!bound.containsKey(name)) {
                found.add(name);
            } else if (role == Role.DELAY && bound.get(name)) {
                found.add(PRIVATE_DELAY);
            }
        }
        Map<String, Boolean> shadowed = new HashMap<>();
        for (String name : term.boundNames()) {
            shadowed.put(name, bound.put(name, term instanceof Term.New));
        }
        for (Term child : term.children()) {
            collect(child, bound, found);
        }
        shadowed.forEach((name, outer) -> bound.compute(name, (key, inner) -> outer));
    }

    private List<String> own(Term term) {
        if (term instanceof Term.Delay delay) {
            return role == Role.CHANNEL ? List.of() : delay.ticks().names().toList();
        }
        if (term instanceof Term.Interval && role == Role.DELAY) {
            return term.expressions().stream().flatMap(Expr::names).toList();
        }
        List<String> names = new ArrayList<>();
        if (role != Role.DELAY && term instanceof Term.Prefix prefix) {
            prefix.action().subject().ifPresent(channel -> names.add(channel.name()));
        }
        if (role == Role.ANY) {
            term.expressions().forEach(expression -> names.add(symbol(expression)));
        }
        return names;
    }
}

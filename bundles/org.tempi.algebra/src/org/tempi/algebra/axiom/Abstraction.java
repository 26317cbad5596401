package org.tempi.algebra.axiom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.process.term.Action;
import org.tempi.process.term.Claim;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/**
 * Lets the axioms work around data, of which they know nothing. An action that has data and binds nothing becomes an action variable,
 * and any other part with data a process variable, so what is then proved holds whatever the data do. Each variable is spelled as
 * its part is, so that proofs read as the user wrote the terms.
 */
public final class Abstraction {
    private final Program program;
    private final Map<Term, Term.ProcessVariable> processes = new LinkedHashMap<>();
    private final Map<Action, Action.Variable> actions = new LinkedHashMap<>();
    private final Set<String> spellings = new HashSet<>();
    private final Program plain;

    public Abstraction(Program program) {
        this.program = program;
        Set<String> withData = definitionsWithData();
        plain = withData.isEmpty()
                ? program
                : Program.of(
                        program.calculus(),
                        program.definitions().values().stream()
                                .filter(definition -> !withData.contains(definition.name()))
                                .toList());
    }

    private Set<String> definitionsWithData() {
        Map<String, List<String>> callers = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>();
        for (Program.Procedure definition : program.definitions().values()) {
            for (Term term : definition.body().subterms()) {
                if (term instanceof Term.Call call) {
                    callers.computeIfAbsent(call.name(), unseen -> new ArrayList<>())
                            .add(definition.name());
                }
                if (hasOwnData(term) || !definition.types().isEmpty()) {
                    pending.add(definition.name());
                }
            }
        }
        Set<String> found = new HashSet<>();
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (found.add(name)) {
                pending.addAll(callers.getOrDefault(name, List.of()));
            }
        }
        return found;
    }

    /** A relabelling to a declared channel drops the inputs that are outside its type. */
    private boolean hasOwnData(Term term) {
        return !program.calculus().passesNames()
                && (DataUse.isIn(program, term)
                        || term instanceof Term.Relabel
                                && term.usedChannels()
                                        .anyMatch(channel ->
                                                program.data().channels().containsKey(channel.name())));
    }

    private boolean isData(Term term) {
        return hasOwnData(term)
                || term instanceof Term.Call call && !plain.definitions().containsKey(call.name());
    }

    /** The definitions that have no data, and call none that has. */
    public Program program() {
        return plain;
    }

    public boolean hasData(Term term) {
        return term.subterms().stream().anyMatch(this::isData);
    }

    public Term hide(Term term) {
        return hasData(term) ? abstracted(term) : term;
    }

    private Term abstracted(Term term) {
        if (term instanceof Term.Prefix prefix
                && isData(term)
                && term.boundNames().isEmpty()) {
            return new Term.Prefix(
                    actions.computeIfAbsent(
                            prefix.action(), action -> new Action.Variable(spelling(TermPrinter.print(action)))),
                    abstracted(prefix.body()));
        }
        // A variable hides what a binder would replace, and the channel of a parameter, which no restriction captures.
        boolean reachesInside = term instanceof Term.Rec
                || term instanceof Term.Indexed
                || term instanceof Term.Restrict && !DataUse.variablesOf(term).isEmpty();
        return isData(term) || reachesInside && hasData(term)
                ? processes.computeIfAbsent(
                        term,
                        part -> new Term.ProcessVariable(spelling(TermPrinter.print(part, TermPrinter.Binding.ATOM))))
                : term.mapChildren(this::abstracted);
    }

    /** With a mark that no name has, where the text alone could be that of another variable. */
    private String spelling(String text) {
        String spelling = text;
        while (!spellings.add(spelling)) {
            spelling += "\u2032";
        }
        return spelling;
    }

    /** The law with further variables for its data. */
    public Claim.Law hide(Claim.Law law) {
        if (law.terms().stream().noneMatch(this::hasData)) {
            return law;
        }
        law.processes().forEach(variable -> spellings.add(variable.name()));
        law.actions().forEach(variable -> spellings.add(variable.name()));
        Claim.Related equation = law.equation()
                .between(hide(law.equation().left()), hide(law.equation().right()));
        return new Claim.Law(
                law.name(),
                Stream.concat(law.processes().stream(), processes.values().stream())
                        .toList(),
                Stream.concat(law.actions().stream(), actions.values().stream()).toList(),
                law.times(),
                law.condition(),
                equation);
    }

    /** Puts the data back. */
    public Term reveal(Term term) {
        if (term instanceof Term.ProcessVariable variable) {
            return keyOf(processes, variable).orElse(term);
        }
        return term instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable variable
                ? new Term.Prefix(keyOf(actions, variable).orElse(variable), reveal(prefix.body()))
                : term.mapChildren(this::reveal);
    }

    private static <K, V> Optional<K> keyOf(Map<K, V> map, V value) {
        return map.entrySet().stream()
                .filter(entry -> entry.getValue().equals(value))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

package org.tempi.lang.processes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.Prefix;
import org.tempi.process.term.Expr;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The rules of the π-calculus that follow names through calls. */
final class PiRules {
    /** Following calls with every combination of channels is given up here; it is only for a warning. */
    private static final int MOST_CALLS = 5_000;

    /** A channel, by the place that binds it. Free ones have no element. */
    private record Binding(Optional<EObject> element, String name) {}

    private record Visit(String definition, List<Binding> channels) {}

    private final Program program;
    private final Origins origins;
    private final NameUse free;
    private final NameUse channels;
    private final NameUse delays;
    private final boolean delaysByName;
    private final Set<String> visitedDefinitions = new HashSet<>();

    PiRules(Program program, List<Term> roots, Origins origins) {
        this.program = program;
        this.origins = origins;
        free = new NameUse(program, NameUse.Role.ANY);
        channels = new NameUse(program, NameUse.Role.CHANNEL);
        delays = new NameUse(program, NameUse.Role.DELAY);
        delaysByName = program.subtermsFrom(roots)
                .anyMatch(term -> (term instanceof Term.Delay || term instanceof Term.Interval)
                        && !term.expressions().stream().allMatch(Expr::isClosed));
    }

    /** @param parameters the names bound around the term */
    void check(Term root, List<String> parameters) {
        checkRoles(root, root, parameters);
        for (Term term : root.subterms()) {
            if (term instanceof Term.Replicate replicate && program.canStartWithDelay(replicate.body())) {
                origins.report(
                        term,
                        Code.REPLICATED_DELAY,
                        "a replicated process must start with an action, and this one can start with a delay");
            } else if (term instanceof Term.New scope) {
                Set<String> used = free.in(scope.body());
                ((New) origins.elementOf(term))
                        .getNames().stream()
                                .filter(binder -> !used.contains(binder.getName()))
                                .forEach(binder -> Unit.of(binder)
                                        .report(
                                                binder,
                                                Code.UNUSED_RESTRICTION,
                                                binder.getName() + " is restricted, but does not occur"));
            }
            if (!term.boundNames().isEmpty()) {
                checkRoles(term, term.children().get(0), term.boundNames());
            }
        }
    }

    private void checkRoles(Term binder, Term body, List<String> names) {
        if (delaysByName && !names.isEmpty()) {
            names.stream()
                    .filter(delays.in(body)::contains)
                    .filter(name -> channels.in(body).contains(name))
                    .forEach(name -> origins.report(
                            binder, Code.CHANNEL_AND_DELAY, name + " is used both as a channel and as a delay"));
        }
    }

    boolean hasVisited(String definition) {
        return visitedDefinitions.contains(definition);
    }

    /** Warns of channels with two arities, in a term and what it calls. */
    void checkArities(Term term) {
        walk(term, Map.of(), new HashMap<>(), new HashSet<>());
    }

    private void walk(Term term, Map<String, Binding> bound, Map<Binding, Integer> arities, Set<Visit> visits) {
        Function<String, Binding> binding = name -> bound.getOrDefault(name, new Binding(Optional.empty(), name));
        if (term instanceof Term.Prefix prefix && prefix.action().subject().isPresent()) {
            String name = prefix.action().subject().get().name();
            int arity = term.boundNames().size() + term.expressions().size();
            int earlier = arities.computeIfAbsent(binding.apply(name), unseen -> arity);
            if (earlier != arity) {
                EObject action = ((Prefix) origins.elementOf(term)).getAction();
                Unit.of(action)
                        .report(
                                action,
                                Code.MIXED_ARITY,
                                name + " carries " + Phrases.count(arity, "name") + " here and " + earlier
                                        + " elsewhere; a handshake needs equal arities");
            }
        } else if (term instanceof Term.Call call && visits.size() < MOST_CALLS) {
            List<Binding> passed = channels.inCall(call).stream().map(binding).toList();
            Map<String, Binding> inner = new HashMap<>();
            channels.inDefinition(call.name()).forEach(name -> inner.put(name, passed.get(inner.size())));
            visitedDefinitions.add(call.name());
            if (visits.add(new Visit(call.name(), passed))) {
                walk(program.definitionOf(call).body(), inner, arities, visits);
            }
        }
        Map<String, Binding> inner = term.boundNames().isEmpty() ? bound : new HashMap<>(bound);
        term.boundNames().forEach(name -> inner.put(name, new Binding(Optional.of(origins.elementOf(term)), name)));
        term.children().forEach(child -> walk(child, inner, arities, visits));
    }
}

package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Makes facts of those instances of hypotheses and lemmas whose calls occur in a goal. */
final class Instances {
    private static final int MOST_OF_ONE = 16;
    private static final int MOST_FACTS = 60;

    private final Setting setting;
    private final Map<Source, List<Term>> triggers = new HashMap<>();

    Instances(Setting setting) {
        this.setting = setting;
    }

    static List<Source> hypothesesOf(Goal goal) {
        return goal.hypotheses().stream().<Source>map(Source.Hypothesis::new).toList();
    }

    /**
     * Whether any was new.
     *
     * @param made the instances so far, to which the new ones are added
     */
    boolean add(Trail trail, List<? extends Source> sources, Set<Term> made) {
        Set<Variable> present = trail.goal().variables();
        List<Term> subjects = Setting.subterms(trail.statement().terms()).stream()
                .filter(term -> term instanceof Application application
                        && application.operation().builtin().isEmpty())
                .toList();
        int before = made.size();
        for (Source source : sources) {
            if (source.statement().relation().behavioural()) {
                continue;
            }
            for (Map<Variable, Term> values : valuesFor(source, subjects, present)) {
                Term formula = formula(Setting.substitute(source.statement(), values));
                if (trail.goal().facts().size() < MOST_FACTS && made.add(formula)) {
                    setting.weigh(formula);
                    trail.take(
                            new Inference.Use(source, values), trail.statement().assuming(formula));
                }
            }
        }
        return made.size() > before;
    }

    private Term formula(Statement instance) {
        Signature signature = setting.signature;
        Term formula = signature.equal(instance.left(), instance.right());
        for (Term fact : instance.facts()) {
            formula = signature
                    .operation(Builtin.IMPLIES)
                    .apply(signature.bool().holds(fact) ? fact : signature.equal(fact, signature.truth(true)), formula);
        }
        return formula;
    }

    /** A variable of a hypothesis may also stay what it is in the goal. */
    private Set<Map<Variable, Term>> valuesFor(Source source, List<Term> subjects, Set<Variable> present) {
        Predicate<Variable> quantified = Matching.quantifiedBy(source);
        List<Variable> variables =
                source.statement().variables().stream().filter(quantified).toList();
        List<Map<Variable, Term>> matches = new ArrayList<>();
        for (Term trigger : triggers.computeIfAbsent(source, Instances::triggersOf)) {
            for (Term subject : subjects) {
                if (trigger.tag() == subject.tag()) {
                    setting.matching
                            .at(trigger, shifted(trigger, subject), quantified)
                            .forEach(redex -> matches.add(redex.values()));
                }
            }
        }
        Set<Map<Variable, Term>> found = new LinkedHashSet<>();
        if (source instanceof Source.Hypothesis || !matches.isEmpty()) {
            variables.stream()
                    .filter(variable -> Names.isBound(variable) && present.contains(Names.unbound(variable)))
                    .filter(variable ->
                            matches.stream().noneMatch(match -> match.containsKey(variable)) || variables.size() == 1)
                    .forEach(variable -> matches.add(Map.of(variable, Names.unbound(variable))));
            join(variables, Map.of(), List.copyOf(new LinkedHashSet<>(matches)), found);
        }
        if (source instanceof Source.Hypothesis
                && variables.stream().map(Names::unbound).allMatch(present::contains)) {
            found.add(variables.stream().collect(Collectors.toMap(variable -> variable, Names::unbound)));
        }
        return found;
    }

    /** Where the trigger has {@code x + 1} and the subject {@code n}, it writes {@code (n - 1) + 1}, so that they match. */
    private Term shifted(Term trigger, Term subject) {
        Application call = (Application) subject;
        if (call.operation().hasAxioms()) {
            return subject;
        }
        Term[] parts = call.toArray();
        for (int i = 0; i < parts.length; i++) {
            if (trigger.arguments().get(i) instanceof Application sum
                    && (sum.is(Builtin.PLUS) || sum.is(Builtin.MINUS))
                    && sum.first() instanceof Variable
                    && sum.second() instanceof Numeral offset
                    && setting.signature.integer().holds(parts[i])) {
                Polynomial shift = Polynomial.of(
                        sum.is(Builtin.PLUS) ? offset.value() : offset.value().negate());
                parts[i] = sum.with(
                        0, setting.logic.polynomial(parts[i]).minus(shift).toTerm(setting.signature));
            }
        }
        return call.operation().apply(parts);
    }

    private void join(
            List<Variable> variables,
            Map<Variable, Term> values,
            List<Map<Variable, Term>> matches,
            Set<Map<Variable, Term>> found) {
        Optional<Variable> open = variables.stream()
                .filter(variable -> !values.containsKey(variable))
                .findFirst();
        if (open.isEmpty()) {
            found.add(values);
            return;
        }
        for (Map<Variable, Term> match : matches) {
            setting.effort.spend(1);
            if (found.size() < MOST_OF_ONE
                    && match.containsKey(open.get())
                    && match.entrySet().stream()
                            .allMatch(entry -> values.getOrDefault(entry.getKey(), entry.getValue())
                                    .equals(entry.getValue()))) {
                Map<Variable, Term> more = new HashMap<>(values);
                more.putAll(match);
                join(variables, more, matches, found);
            }
        }
    }

    /** All the calls of a hypothesis, but of a lemma only the outermost, since there may be many lemmas. */
    private static List<Term> triggersOf(Source source) {
        List<Term> calls = Setting.subterms(source.statement().terms()).stream()
                .filter(Setting::isCall)
                .toList();
        if (calls.isEmpty()) {
            return Setting.subterms(source.statement().terms()).stream()
                    .filter(term -> !term.arguments().isEmpty())
                    .toList();
        }
        return calls.stream()
                .filter(call -> source instanceof Source.Hypothesis
                        || calls.stream().noneMatch(outer -> outer != call && Terms.contains(outer, call::equals)))
                .toList();
    }
}

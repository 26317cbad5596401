package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.rewriting.match.Redex;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** What stands between an equation and a term that its left side does not, or not surely, match. */
final class Fit {
    private final Setting setting;
    private final Map<Variable, Term> values = new HashMap<>();
    private final List<Term> conditions = new ArrayList<>();
    private final List<Term> subjects = new ArrayList<>();
    private boolean hopeless;

    private Fit(Setting setting) {
        this.setting = setting;
    }

    /** For each order of the arguments, conditions that are all true if the equation applies. */
    static List<List<Term>> needs(Rule rule, Application term, Setting setting) {
        if (rule.left().tag() != term.tag()) {
            return List.of(List.of());
        }
        List<List<Term>> orders = new ArrayList<>();
        List<Term> arguments = term.arguments();
        for (int turn = 0; turn < (term.operation().isCommutative() ? 2 : 1); turn++) {
            Fit fit = new Fit(setting);
            fit.addNeeds(rule.left().arguments(), arguments);
            rule.condition().flatMap(fit::instance).ifPresent(fit.conditions::add);
            orders.add(fit.conditions);
            Collections.reverse(arguments);
        }
        return orders;
    }

    private void addNeeds(List<Term> patterns, List<Term> arguments) {
        Signature signature = setting.signature;
        for (int i = 0; i < patterns.size(); i++) {
            Term pattern = patterns.get(i);
            Term subject = arguments.get(i);
            boolean descends = pattern instanceof Application && isPlain(pattern) && isPlain(subject);
            if (pattern instanceof Variable variable) {
                bind(variable, subject);
                if (isPlain(subject) && !mayHold(variable.sort(), subject)) {
                    conditions.add(signature.truth(false));
                }
            } else if (descends && pattern.tag() == subject.tag()) {
                addNeeds(pattern.arguments(), subject.arguments());
            } else if (!descends && Terms.isGround(pattern)) {
                conditions.add(signature.equal(pattern, subject));
            } else if (descends || setting.logic.differ(pattern, subject)) {
                conditions.add(signature.truth(false));
            }
        }
    }

    private boolean isPlain(Term term) {
        return term instanceof Application application
                ? application.isConstructor()
                        && !application.operation().hasAxioms()
                        && !setting.constructors.isDefined(application.operation())
                : term instanceof Numeral;
    }

    private static boolean mayHold(Sort sort, Term term) {
        return term instanceof Application application
                ? application.operation().ranks().stream()
                        .anyMatch(rank -> rank.result().isWithin(sort))
                : sort.holds(term);
    }

    private void bind(Variable variable, Term subject) {
        Term known = values.putIfAbsent(variable, subject);
        if (known != null) {
            conditions.add(setting.signature.equal(known, subject));
        }
    }

    /** A guess at what to look at next, or nothing if no case would let the equation apply. */
    static Optional<Fit> of(Rule rule, Term term, Setting setting) {
        Fit fit = new Fit(setting);
        List<Redex> matches = setting.matching.at(rule.left(), term, variable -> true);
        if (matches.isEmpty()) {
            fit.compare(rule.left(), term);
        } else {
            fit.values.putAll(matches.get(0).values());
        }
        rule.condition().flatMap(fit::instance).ifPresent(fit.conditions::add);
        return Optional.of(fit).filter(unused -> !fit.hopeless);
    }

    private void compare(Term pattern, Term subject) {
        boolean unknown = subject instanceof Variable || setting.constructors.isOpaque(subject);
        if (pattern instanceof Variable variable) {
            bind(variable, subject);
            if (!variable.sort().holds(subject)) {
                addSubjects(subject);
            }
        } else if (pattern instanceof Application these
                && these.operation().hasAxioms()
                && pattern.tag() == subject.tag()) {
            subject.arguments().forEach(this::addSubjects);
        } else if (pattern instanceof Application these && pattern.tag() == subject.tag()) {
            for (int i = 0; i < these.arity(); i++) {
                compare(these.argument(i), ((Application) subject).argument(i));
            }
        } else if (pattern instanceof Numeral || Logic.isTruth(pattern)) {
            conditions.add(setting.signature.equal(pattern, subject));
        } else if (unknown && ((Application) pattern).isConstructor()) {
            subjects.add(subject);
        } else {
            hopeless = true;
        }
    }

    private void addSubjects(Term term) {
        if (term instanceof Variable || setting.constructors.isOpaque(term)) {
            subjects.add(term);
        }
    }

    Optional<Term> instance(Term term) {
        return Optional.of(term)
                .filter(unused -> values.keySet().containsAll(Terms.variables(term)))
                .map(unused -> Terms.substitute(term, values));
    }

    List<Term> conditions() {
        return conditions;
    }

    /** The parts of the term whose constructors are not known. */
    List<Term> subjects() {
        return subjects;
    }
}

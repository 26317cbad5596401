package org.tempi.rewriting.prove;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** What stays the same throughout the search for one proof. */
final class Setting {
    /** The most symbols in a term that the search goes on with. */
    private static final int LARGEST_TERM = 3_000;

    final Theory theory;
    final Signature signature;
    final Constructors constructors;
    final Calls calls;
    final Effort effort;
    final PathOrder order;
    final Matching matching;
    final Logic logic;
    final List<Source.Lemma> lemmas;
    final List<Direction> directions;
    private final Map<Rule, Boolean> unfolding = new IdentityHashMap<>();

    Setting(Theory theory, Calls calls, List<Source.Lemma> lemmas, Effort effort) {
        this.theory = theory;
        this.calls = calls;
        this.lemmas = lemmas;
        this.effort = effort;
        signature = theory.signature();
        constructors = new Constructors(theory);
        order = new PathOrder(calls, effort);
        matching = new Matching(effort);
        logic = new Logic(signature, constructors, effort);
        directions =
                lemmas.stream().flatMap(lemma -> Direction.of(lemma).stream()).toList();
    }

    boolean isHidden(Sort sort) {
        return signature.sorts().stream().anyMatch(other -> other.isHidden() && other.hasKindOf(sort));
    }

    /** Whether it has on top a declared operation that is no constructor. */
    static boolean isCall(Term term) {
        return term instanceof Application application
                && application.operation().builtin().isEmpty()
                && !application.isConstructor();
    }

    /** Whether an equation recurses without taking a constructor off an argument, so that it could be applied for ever. */
    boolean unfolds(Rule rule) {
        return unfolding.computeIfAbsent(
                rule,
                unused -> rule.left() instanceof Application left
                        && left.arguments().stream()
                                .noneMatch(part -> part instanceof Application call && call.arity() > 0)
                        && calls.leadsTo(rule.right(), left.operation()));
    }

    /** What decides whether such an equation's right side recurses. */
    Optional<Term> guard(Rule rule) {
        if (!unfolds(rule)) {
            return Optional.empty();
        }
        Operation top = ((Application) rule.left()).operation();
        return Terms.find(
                        rule.right(),
                        part -> part instanceof Application lazy
                                && lazy.operation()
                                        .builtin()
                                        .filter(Builtin::isLazy)
                                        .isPresent()
                                && !calls.leadsTo(lazy.first(), top)
                                && calls.leadsTo(lazy, top))
                .map(lazy -> lazy.arguments().get(0));
    }

    /** Pays for a term, and gives up on one that has grown too large. */
    void weigh(Term term) {
        int left = symbolsLeft(term, LARGEST_TERM);
        effort.spend(1 + (LARGEST_TERM - left) / 4);
        if (left <= 0) {
            throw Effort.giveUp();
        }
    }

    private static int symbolsLeft(Term term, int allowed) {
        int left = allowed - 1;
        if (term instanceof Application application) {
            for (int i = 0; i < application.arity() && left > 0; i++) {
                left = symbolsLeft(application.argument(i), left);
            }
        }
        return left;
    }

    /** Each once, outermost and leftmost first. */
    static Set<Term> subterms(List<Term> terms) {
        Set<Term> parts = new LinkedHashSet<>();
        for (Term term : terms) {
            Terms.find(term, part -> {
                parts.add(part);
                return false;
            });
        }
        return parts;
    }

    static Statement substitute(Statement statement, Map<Variable, ? extends Term> values) {
        return statement.map(term -> Terms.substitute(term, values));
    }

    static Statement quantified(Statement statement) {
        return substitute(statement, twins(statement.variables()));
    }

    static Map<Variable, Term> twins(Collection<Variable> variables) {
        return variables.stream().collect(Collectors.toMap(variable -> variable, Names::bound));
    }
}

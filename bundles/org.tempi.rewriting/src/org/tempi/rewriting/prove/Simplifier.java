package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.tempi.rewriting.linear.Inequalities;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.match.Redex;
import org.tempi.rewriting.proof.Certificate;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/**
 * Rewrites open terms under the facts of a goal, innermost first, and records each step. Lemmas and hypotheses are applied in
 * whichever direction makes the term smaller in the {@link PathOrder}, so permutative ones sort it.
 */
final class Simplifier {
    /** How many conditions of lemmas may be open at once, and how many of any kind. */
    private static final int DEEPEST_LEMMA = 2;

    private static final int DEEPEST = 60;

    private record Known(Term value, Term fact) {}

    private final Setting setting;
    private final Signature signature;
    private final List<Term> facts;
    private final Map<Term, Known> known = new LinkedHashMap<>();
    private final List<Direction> directions = new ArrayList<>();
    private final Set<Term> normal = new HashSet<>();
    private final Set<Term> open = new HashSet<>();
    private Inequalities inequalities;
    private int lemmaDepth;

    Simplifier(Setting setting, List<Term> facts, List<Statement> hypotheses) {
        this.setting = setting;
        this.facts = facts;
        signature = setting.signature;
        setting.effort.spend(1L + facts.size());
        facts.forEach(this::learn);
        hypotheses.forEach(hypothesis -> directions.addAll(Direction.of(new Source.Hypothesis(hypothesis))));
        directions.addAll(setting.directions);
    }

    /** For rewriting a fact. A lemma that compares integers would rewrite its own instances away before arithmetic sees them. */
    Simplifier keepingComparisons() {
        directions.removeIf(
                direction -> direction.to().is(Builtin.TRUE) && Inequalities.isComparison(direction.from(), signature));
        return this;
    }

    private void learn(Term fact) {
        List<Term> parts = fact.arguments();
        if (fact.is(Builtin.NOT) && setting.logic.isConnective(fact)) {
            known.put(parts.get(0), new Known(signature.truth(false), fact));
        } else if (!Logic.isTruth(fact)) {
            known.put(fact, new Known(signature.truth(true), fact));
        }
        if (fact.is(Builtin.EQUAL) && !parts.get(0).equals(parts.get(1))) {
            int from = prefers(parts.get(1), parts.get(0))
                            || !prefers(parts.get(0), parts.get(1))
                                    && setting.order.isGreater(parts.get(0), parts.get(1))
                    ? 0
                    : 1;
            if (!Polynomial.isCompound(parts.get(from))) {
                known.putIfAbsent(parts.get(from), new Known(parts.get(1 - from), fact));
            }
        }
    }

    /** What shows its constructor lets equations apply. */
    private boolean prefers(Term data, Term call) {
        return Setting.isCall(call)
                && data instanceof Application application
                && application.isConstructor()
                && !Terms.contains(data, call::equals);
    }

    Chain rewrite(Term term) {
        return rewrite(term, Relation.EQUAL);
    }

    Chain rewrite(Term term, Relation wanted) {
        Place top = Place.top(wanted);
        Term end = normalise(term, top);
        return new Chain(term, top.steps(), end);
    }

    /** Rewrites in one direction only, outermost first and once at each place, whether or not the term gets smaller. */
    Chain rewriteOnce(Term term, Relation wanted, List<Direction> chosen) {
        Place top = Place.top(wanted);
        Term end = once(term, top, chosen);
        return new Chain(term, top.steps(), end);
    }

    private Term once(Term term, Place place, List<Direction> chosen) {
        for (Direction direction : chosen) {
            Optional<Term> next = byDirection(direction, term, place, false);
            if (next.isPresent()) {
                return next.get();
            }
        }
        return term instanceof Application application
                ? withArguments(application, place, application.arity(), (part, inner) -> once(part, inner, chosen))
                : term;
    }

    private Term normalise(Term start, Place place) {
        Term term = start;
        while (!normal.contains(term)) {
            setting.effort.spend(1);
            if (term instanceof Application application && application.arity() > 0) {
                term = withNormalArguments(application, place);
            }
            Optional<Term> next = atTop(term, place);
            if (next.isEmpty()) {
                // What may be done to a state depends on where it stands.
                if (lemmaDepth < DEEPEST_LEMMA && !setting.isHidden(signature.sortOf(term))) {
                    normal.add(term);
                }
                break;
            }
            term = next.get();
        }
        return term;
    }

    private Term withNormalArguments(Application term, Place place) {
        if (term.operation().builtin().filter(Builtin::isLazy).isEmpty()) {
            return withArguments(term, place, term.arity(), this::normalise);
        }
        Application lazy = (Application) withArguments(term, place, 1, this::normalise);
        return lazy.is(Builtin.IF) || Logic.isTruth(lazy.first()) && setting.logic.isConnective(lazy)
                ? lazy
                : withArguments(lazy, place, 2, this::normalise);
    }

    private static Term withArguments(Application term, Place place, int count, BiFunction<Term, Place, Term> change) {
        Term[] parts = term.toArray();
        boolean changed = false;
        for (int i = 0; i < count; i++) {
            int index = i;
            parts[i] = change.apply(parts[i], place.inside(term.operation(), inner -> {
                Term[] around = parts.clone();
                around[index] = inner;
                return term.operation().apply(around);
            }));
            changed |= parts[i] != term.argument(i);
        }
        return changed ? term.operation().apply(parts) : term;
    }

    private Optional<Term> atTop(Term term, Place place) {
        Known fact = known.get(term);
        if (fact != null) {
            return Optional.of(place.replace(term, fact.value(), new Reason.Fact(fact.fact()), setting));
        }
        Optional<Term> next = Optional.empty();
        if (term instanceof Application application) {
            next = application.operation().builtin().isPresent() ? builtIn(application, place) : next;
            List<Rule> rules = setting.calls.rulesFor(application.operation());
            for (int i = 0; i < rules.size() && next.isEmpty(); i++) {
                next = byEquation(rules.get(i), term, place);
            }
        }
        for (int i = 0; i < directions.size() && next.isEmpty() && lemmaDepth < DEEPEST_LEMMA; i++) {
            if (directions.get(i).from().tag() == term.tag()) {
                next = byDirection(directions.get(i), term, place, true);
            }
        }
        return next.or(() -> Rotation.of(term, place, setting));
    }

    private Optional<Term> builtIn(Application term, Place place) {
        Term value = setting.logic.evaluate(term);
        if (!value.equals(term)) {
            return Optional.of(place.replace(term, value, new Reason.Evaluation(), setting));
        }
        if (!Inequalities.isComparison(term, signature)) {
            return Optional.empty();
        }
        inequalities = inequalities == null ? new Inequalities(signature, facts, setting.effort::spend) : inequalities;
        for (boolean truth : new boolean[] {true, false}) {
            Optional<Certificate> certificate = inequalities.refute(truth ? signature.not(term) : term);
            if (certificate.isPresent()) {
                return Optional.of(
                        place.replace(term, signature.truth(truth), new Reason.Arithmetic(certificate.get()), setting));
            }
        }
        return Optional.empty();
    }

    private Optional<Term> byEquation(Rule rule, Term term, Place place) {
        if (rule.kind() == Rule.Kind.BEHAVIOURAL && !place.keeps(Relation.BEHAVIOURAL, setting)) {
            return Optional.empty();
        }
        for (Redex redex : setting.matching.at(rule.left(), term, variable -> true)) {
            List<Chain> settled = new ArrayList<>();
            if (holdAll(rule.condition().stream().toList(), redex.values(), settled)
                    && (!rule.otherwise() || excludesRivals(rule, term, settled))
                    && setting.guard(rule)
                            .map(guard -> Logic.isTruth(condition(Terms.substitute(guard, redex.values()))
                                    .end()))
                            .orElse(true)) {
                Term after = Terms.substitute(rule.right(), redex.values());
                if (!redex.plug(after).equals(term)) {
                    return Optional.of(apply(new Source.Equation(rule), redex, after, settled, place));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Term> byDirection(Direction direction, Term term, Place place, boolean ordered) {
        Statement statement = direction.source().statement();
        if (!place.keeps(statement.relation(), setting)) {
            return Optional.empty();
        }
        for (Redex redex : setting.matching.at(direction.from(), term, Matching.quantifiedBy(direction.source()))) {
            Term after = Terms.substitute(direction.to(), redex.values());
            List<Chain> settled = new ArrayList<>();
            if (!ordered || setting.order.isGreater(term, redex.plug(after))) {
                lemmaDepth++;
                boolean applies = holdAll(statement.facts(), redex.values(), settled);
                lemmaDepth--;
                if (applies) {
                    return Optional.of(apply(direction.source(), redex, after, settled, place));
                }
            }
        }
        return Optional.empty();
    }

    private Term apply(Source source, Redex redex, Term after, List<Chain> settled, Place place) {
        Place inner = redex.before().isEmpty() && redex.after().isEmpty()
                ? place
                : place.inside(((Application) redex.left()).operation(), redex::plug);
        Reason reason = new Reason.Instance(source, redex.values(), settled);
        return redex.plug(inner.replace(Terms.substitute(redex.left(), redex.values()), after, reason, setting));
    }

    private boolean holdAll(List<Term> conditions, Map<Variable, Term> values, List<Chain> settled) {
        for (Term condition : conditions) {
            Chain chain = condition(Terms.substitute(condition, values));
            if (!chain.end().is(Builtin.TRUE)) {
                return false;
            }
            settled.add(chain);
        }
        return true;
    }

    /** A condition that is asked for while it is being decided stays as it is. */
    private Chain condition(Term condition) {
        if (open.size() >= DEEPEST || !open.add(condition)) {
            return Chain.of(condition);
        }
        Chain chain = rewrite(condition);
        open.remove(condition);
        return chain;
    }

    private boolean excludesRivals(Rule rule, Term term, List<Chain> settled) {
        Operation top = ((Application) term).operation();
        if (term.tag() != rule.left().tag() || top.isAssociative() || top.unit().isPresent()) {
            return false;
        }
        boolean earlier = true;
        for (Rule rival : setting.calls.rulesFor(top)) {
            earlier &= !rival.equals(rule);
            if (rival.otherwise() && !earlier) {
                continue;
            }
            for (List<Term> needs : Fit.needs(rival, (Application) term, setting)) {
                Optional<Chain> denied = needs.stream()
                        .map(this::condition)
                        .filter(chain -> chain.end().is(Builtin.FALSE))
                        .findFirst();
                if (denied.isEmpty()) {
                    return false;
                }
                settled.add(denied.get());
            }
        }
        return true;
    }
}

package org.tempi.rewriting.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** Checks rewriting, and the instances that it draws on. */
final class Chains {
    private final Theory theory;
    private final Signature signature;
    private final Data data;
    private final Integers integers;
    private final Evaluations evaluations;
    private final Consumer<Source> cited;
    private final Budget budget;

    /** @param cited told of each equation and lemma that is used */
    Chains(Theory theory, Data data, Consumer<Source> cited, Budget budget) {
        this.theory = theory;
        this.data = data;
        this.cited = cited;
        this.budget = budget;
        signature = theory.signature();
        integers = new Integers(signature);
        evaluations = new Evaluations(signature, data, integers);
    }

    Evaluations evaluations() {
        return evaluations;
    }

    /** @param wanted how the ends of the chain must be related */
    Term end(Chain chain, Term start, Relation wanted, Goal goal) {
        Rejected.unless(chain.start().equals(start), "a chain starts at another term");
        Term current = start;
        for (Chain.Step step : chain.steps()) {
            budget.spend(1);
            Rejected.unless(fill(step.context(), step.before()).equals(current), "a step does not fit its term");
            Relation given = justify(step, goal);
            Rejected.unless(
                    !given.behavioural()
                            || !isExposed(step.context(), given)
                            || given.equals(wanted)
                            || wanted.behavioural() && given.barred().isEmpty(),
                    "behavioural equivalence is taken for more");
            current = fill(step.context(), step.after());
        }
        Rejected.unless(chain.end().equals(current), "a chain ends at another term");
        return current;
    }

    private static Term fill(Term context, Term term) {
        return Replacing.in(context, leaf -> Names.isHole(leaf) ? term : leaf);
    }

    /** Whether no observation stands above the hole. All that stands below the observation must keep the relation. */
    private boolean isExposed(Term context, Relation relation) {
        if (!(context instanceof Application application)) {
            return Names.isHole(context);
        }
        if (context.arguments().stream()
                .filter(part -> isExposed(part, relation))
                .toList()
                .isEmpty()) {
            return false;
        }
        boolean hidden = data.isHidden(application.operation().kind());
        Rejected.unless(
                !context.is(Builtin.EQUAL)
                        && !relation.barred().contains(application.operation())
                        && (hidden || !application.isConstructor()),
                "behavioural equivalence is used where it is not kept");
        return hidden;
    }

    private Relation justify(Chain.Step step, Goal goal) {
        Term before = step.before();
        Term after = step.after();
        if (step.reason() instanceof Reason.Instance use) {
            Statement instance = instance(use.source(), use.values(), goal);
            Rejected.unless(areSides(before, after, instance.left(), instance.right()), "a step is no instance");
            Map<Term, Term> settled = new HashMap<>();
            use.settled().forEach(chain -> settled.put(chain.start(), end(chain, chain.start(), Relation.EQUAL, goal)));
            Rejected.unless(
                    instance.facts().stream()
                            .allMatch(fact -> signature.truth(true).equals(settled.get(fact))),
                    "a condition is not shown");
            if (use.source() instanceof Source.Equation equation
                    && equation.rule().otherwise()) {
                checkOtherwise(equation.rule(), instance.left(), settled);
            }
            return instance.relation();
        }
        if (step.reason() instanceof Reason.Fact assumed) {
            Term fact = assumed.fact();
            List<Term> parts = fact.arguments();
            Rejected.unless(
                    goal.facts().contains(fact)
                            && (areSides(before, after, fact, signature.truth(true))
                                    || fact.is(Builtin.NOT)
                                            && areSides(before, after, parts.get(0), signature.truth(false))
                                            && evaluations.isConnective(fact)
                                    || fact.is(Builtin.EQUAL) && areSides(before, after, parts.get(0), parts.get(1))),
                    "no fact says what a step does");
        } else if (step.reason() instanceof Reason.Arithmetic arithmetic) {
            Rejected.unless(
                    signature.bool().holds(before) && (after.is(Builtin.TRUE) || after.is(Builtin.FALSE)),
                    "arithmetic gives only truth values");
            integers.check(
                    arithmetic.certificate(),
                    goal.statement().assuming(after.is(Builtin.TRUE) ? signature.not(before) : before));
        } else {
            Rejected.unless(evaluations.yields(before, after), "an evaluation is wrong");
        }
        return Relation.EQUAL;
    }

    static boolean areSides(Term one, Term other, Term left, Term right) {
        return one.equals(left) && other.equals(right) || one.equals(right) && other.equals(left);
    }

    Statement instance(Source source, Map<Variable, Term> values, Goal goal) {
        Set<Variable> quantified = source.statement().variables();
        if (source instanceof Source.Hypothesis) {
            Rejected.unless(goal.hypotheses().contains(source.statement()), "a hypothesis is not at hand");
            quantified.removeIf(variable -> !Names.isBound(variable));
        } else {
            cited.accept(source);
        }
        Rejected.unless(values.keySet().equals(quantified), "an instance gives values to the wrong variables");
        Replacing.checkValues(values);
        return Replacing.in(source.statement(), values);
    }

    private void checkOtherwise(Rule rule, Term term, Map<Term, Term> settled) {
        Rejected.unless(term.tag() == rule.left().tag(), "otherwise has lost its operation");
        Operation top = ((Application) term).operation();
        Rejected.unless(!top.isAssociative() && top.unit().isEmpty(), "otherwise is used modulo axioms");
        boolean earlier = true;
        for (Rule rival : theory.equations()) {
            earlier &= !rival.equals(rule);
            if (rival.otherwise() && !earlier || !data.mayRewrite(rival, top)) {
                continue;
            }
            Rejected.unless(rival.left().tag() == term.tag(), "another equation may apply");
            List<Term> subjects = new ArrayList<>(term.arguments());
            for (int turn = 0; turn < (top.isCommutative() ? 2 : 1); turn++) {
                Map<Variable, Term> values = new HashMap<>();
                List<Term> needed = new ArrayList<>();
                addNeeds(rival.left().arguments(), subjects, values, needed);
                rival.condition()
                        .filter(condition -> values.keySet().containsAll(Terms.variables(condition)))
                        .ifPresent(condition -> needed.add(Replacing.in(condition, values)));
                Rejected.unless(
                        needed.stream()
                                .anyMatch(
                                        need -> settled.getOrDefault(need, need).is(Builtin.FALSE)),
                        "another equation may apply");
                Collections.reverse(subjects);
            }
        }
    }

    /** Adds what must be true if the patterns are to match the subjects. */
    private void addNeeds(List<Term> patterns, List<Term> subjects, Map<Variable, Term> values, List<Term> needed) {
        for (int i = 0; i < patterns.size(); i++) {
            Term pattern = patterns.get(i);
            Term subject = subjects.get(i);
            boolean plain = data.isRigid(subject) && !Data.hasAxioms(subject);
            if (pattern instanceof Variable variable) {
                Term known = values.putIfAbsent(variable, subject);
                if (known != null) {
                    needed.add(signature.equal(known, subject));
                }
                if (plain && !mayHold(variable.sort(), subject)) {
                    needed.add(signature.truth(false));
                }
            } else if (plain && data.isRigid(pattern) && !Data.hasAxioms(pattern) && !(pattern instanceof Numeral)) {
                if (pattern.tag() == subject.tag()) {
                    addNeeds(pattern.arguments(), subject.arguments(), values, needed);
                } else {
                    needed.add(signature.truth(false));
                }
            } else if (Terms.isGround(pattern)) {
                needed.add(signature.equal(pattern, subject));
            } else if (data.differ(pattern, subject)) {
                needed.add(signature.truth(false));
            }
        }
    }

    private static boolean mayHold(Sort sort, Term term) {
        return term instanceof Application application
                ? application.operation().ranks().stream()
                        .anyMatch(rank -> rank.result().isWithin(sort))
                : sort.holds(term);
    }
}

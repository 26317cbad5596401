package org.tempi.rewriting.law;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.prove.Prover;
import org.tempi.rewriting.refute.Consistency;
import org.tempi.rewriting.refute.Overlap;
import org.tempi.rewriting.replay.ProofChecker;
import org.tempi.rewriting.replay.Rejected;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/**
 * What a proof takes on trust. Instances can miss a contradiction, so the ways in which equations that terminate can contradict each
 * other are ruled out by proof, or else named: two that overlap may differ, one may leave the sort of its left side, and
 * one may state a fact about what is defined already.
 */
final class Assumptions {
    private static final long WORK = 120_000;
    private static final long WORK_FOR_AN_OVERLAP = 15_000;

    private final Theory theory;
    private final Calls calls;
    private final Effort effort;
    private final Constructors constructors;

    Assumptions(Theory theory, Calls calls, Effort effort) {
        this.theory = theory;
        this.calls = calls;
        this.effort = effort;
        constructors = new Constructors(theory);
    }

    /**
     * The first thing that is assumed, as a clause.
     *
     * @param cited the equations that the proof uses
     * @param behind those that its terms lead to
     */
    Optional<String> first(Set<Rule> cited, List<Rule> behind, Consistency tried) {
        return tried.endless().entrySet().stream()
                .filter(entry -> cited.contains(entry.getKey()))
                .findFirst()
                .map(entry -> entry.getKey().name() + " contradicts nothing, though " + entry.getValue()
                        + " seems to have no normal form")
                .or(() -> behind.stream()
                        .flatMap(rule -> sortLeftBy(rule).stream())
                        .findFirst())
                .or(() -> behind.stream()
                        .filter(rule -> cited.contains(rule) && constrains(rule))
                        .findFirst()
                        .map(rule ->
                                "the equation " + rule.name() + " can be true, since it defines no operation by cases"))
                .or(() -> tried.divergent().stream()
                        .filter(rules -> !Collections.disjoint(rules, cited))
                        .findFirst()
                        .or(() -> unsettled(cited, behind))
                        .map(Assumptions::agreement));
    }

    /**
     * The first thing that the proof takes from declarations, and that they or the equations put in doubt.
     *
     * @param involved the terms of the law, and of all that its proof uses
     * @param byCases whether the proof counts on a sort holding only what its constructors build
     */
    Optional<String> ofDeclarations(List<Term> involved, List<Rule> behind, boolean byCases) {
        return calls.reachable(involved).stream()
                .flatMap(operation -> operation.ranks().stream().flatMap(rank -> sortLeftByUnit(operation, rank)))
                .findFirst()
                .or(() -> behind.stream()
                        .filter(unused -> byCases)
                        .flatMap(rule -> rule.left().arguments().stream())
                        .flatMap(pattern -> Terms.find(pattern, this::isUnmarked).stream())
                        .findFirst()
                        .map(call -> call + " equals something that constructors build, since "
                                + TermPrinter.spell(
                                        ((Application) call).operation().name()) + " is not marked [ctor]"));
    }

    /** Beside the unit, an argument is the result. */
    private Stream<String> sortLeftByUnit(Operation operation, Rank rank) {
        return operation.unit().stream()
                .flatMap(unit -> Stream.of(0, 1)
                        .filter(side -> rank.arguments().get(1 - side).holds(unit))
                        .map(rank.arguments()::get)
                        .filter(sort -> !sort.isWithin(rank.result()))
                        .map(sort -> "every " + TermPrinter.spell(sort.name()) + " is of the sort "
                                + TermPrinter.spell(rank.result().name()) + ", since it is a result of "
                                + TermPrinter.spell(operation.name()) + " with the unit " + unit));
    }

    /** Whether a part of a pattern has on top an operation that is neither a constructor nor defined. */
    private boolean isUnmarked(Term part) {
        return part instanceof Application call
                && call.operation().builtin().isEmpty()
                && constructors.isOpaque(call)
                && !constructors.isDefined(call.operation());
    }

    /** Whether its left side has a call in place of constructors, or a built-in operation that has a meaning already. */
    private boolean constrains(Rule rule) {
        Term left = rule.left();
        boolean byZero = (left.is(Builtin.DIVIDE) || left.is(Builtin.REMAINDER))
                && left.arguments().get(1).equals(Numeral.of(0));
        return Terms.contains(
                left,
                part -> part instanceof Application call
                        && (part == left
                                ? call.operation().builtin().isPresent() && !byZero
                                : constructors.isOpaque(part)));
    }

    private Optional<String> sortLeftBy(Rule rule) {
        Sort sort = theory.signature().sortOf(rule.left());
        return sort.holds(rule.right()) || !sort.holds(rule.left())
                ? Optional.empty()
                : Optional.of(rule.name() + " gives only values of the sort " + TermPrinter.spell(sort.name()));
    }

    private static String agreement(List<Rule> rules) {
        return rules.size() == 1
                ? rules.get(0).name() + " gives one value wherever and however it is applied"
                : rules.get(0).name() + " and " + rules.get(1).name() + " agree where both apply";
    }

    private Optional<List<Rule>> unsettled(Set<Rule> cited, List<Rule> behind) {
        List<Overlap> overlaps = new ArrayList<>();
        Overlap.among(theory.signature(), behind, effort, overlap -> {
            if (!Collections.disjoint(overlap.equations(), cited)) {
                overlaps.add(overlap);
            }
        });
        long end = effort.budget().work() + WORK;
        return overlaps.stream()
                .filter(overlap -> !overlap.one().equals(overlap.other())
                        && (effort.budget().work() >= end || !isSettled(overlap)))
                .findFirst()
                .map(Overlap::equations);
    }

    private boolean isSettled(Overlap overlap) {
        Statement renamed = new Statement(
                overlap.conditions(),
                overlap.one(),
                overlap.other(),
                overlap.isBehavioural(theory.signature()) ? Relation.BEHAVIOURAL : Relation.EQUAL);
        Names names = new Names(renamed.variables());
        Map<Variable, Variable> plain = new HashMap<>();
        renamed.variables().stream()
                .filter(Names::isBound)
                .forEach(variable -> plain.put(variable, names.fresh(variable.sort())));
        Statement claim = renamed.map(term -> Terms.substitute(term, plain));
        Optional<Proof> proof = new Prover(theory, calls, claim, List.of(), effort).prove(WORK_FOR_AN_OVERLAP);
        try {
            proof.ifPresent(found -> ProofChecker.check(theory, claim, found, effort.budget()));
            return proof.isPresent();
        } catch (Rejected fault) {
            return false;
        }
    }

    /** The sort of some part of the terms whose constructors build nothing. Induction proves anything of it. */
    Optional<Sort> emptySortIn(List<Term> terms) {
        Signature signature = theory.signature();

        Set<Sort> empty = new HashSet<>(signature.sorts());
        Deque<Sort> filled = new ArrayDeque<>(List.of(signature.bool(), signature.integer()));
        signature.sorts().stream()
                .filter(sort -> !constructors.isGenerated(sort))
                .forEach(filled::add);
        while (!filled.isEmpty()) {
            effort.spend(1);
            filled.forEach(sort -> empty.removeIf(sort::isWithin));
            filled.clear();
            signature.operations().stream()
                    .flatMap(operation -> operation.ranks().stream())
                    .filter(rank -> rank.constructor()
                            && empty.contains(rank.result())
                            && rank.arguments().stream().noneMatch(empty::contains))
                    .forEach(rank -> filled.add(rank.result()));
        }
        return terms.stream()
                .filter(unused -> !empty.isEmpty())
                .flatMap(term -> Terms.find(term, part -> empty.contains(signature.sortOf(part))).stream())
                .findFirst()
                .map(signature::sortOf);
    }
}

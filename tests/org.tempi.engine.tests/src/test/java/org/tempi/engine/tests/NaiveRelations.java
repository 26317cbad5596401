package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.process.term.Action;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Each relation as the greatest fixed point of its definition, over pairs of terms. */
public final class NaiveRelations {
    private static final long AGREEMENT_WORK = 40_000;

    /** @param apart for open bisimilarity, the distinction */
    private record Pair(Relation relation, Term left, Term right, Set<Set<String>> apart) {
        Pair to(Term nextLeft, Term nextRight) {
            return new Pair(relation, nextLeft, nextRight, apart);
        }

        Pair mirrored() {
            return to(right, left);
        }

        Pair as(Relation other) {
            return new Pair(other, left, right, apart);
        }

        Set<String> names() {
            return NaiveRules.freeNames(new Term.Sum(List.of(left, right)));
        }
    }

    /** Met if, for one of the ways, all its pairs are related. */
    private record Clause(List<List<Pair>> ways) {}

    private final NaiveRules rules;

    public NaiveRelations(Program program) {
        this(new NaiveRules(program));
    }

    public NaiveRelations(NaiveRules rules) {
        this.rules = rules;
    }

    public boolean holds(Term left, Relation relation, Term right) {
        boolean weak = relation.ignoresSilentSteps();
        return switch (relation) {
            case STRONG_TRACES, WEAK_TRACES -> includes(left, right, weak) && includes(right, left, weak);
            case TRACE_INCLUSION, WEAK_TRACE_INCLUSION -> includes(left, right, weak);
            case FAILURES_REFINEMENT -> includes(left, right, true) && includesFailures(left, right);
            case FAILURES ->
                holds(left, Relation.FAILURES_REFINEMENT, right) && holds(right, Relation.FAILURES_REFINEMENT, left);
            case STRONG_SIMULATION -> holds(left, Relation.SIMULATED, right) && holds(right, Relation.SIMULATED, left);
            case WEAK_SIMULATION ->
                holds(left, Relation.WEAKLY_SIMULATED, right) && holds(right, Relation.WEAKLY_SIMULATED, left);
            case BARBED_EQUIVALENCE -> holds(left, Relation.STRONG, right);
            case STRONG_FULL, WEAK_FULL, BARBED_CONGRUENCE ->
                substitutions(NaiveRules.freeNames(new Term.Sum(List.of(left, right)))).stream()
                        .allMatch(mapping -> holds(
                                NaiveRules.substitute(left, mapping),
                                weak ? Relation.WEAK : Relation.STRONG,
                                NaiveRules.substitute(right, mapping)));
            default -> greatestFixedPoint(new Pair(relation, left, right, Set.of()));
        };
    }

    private static List<Map<String, String>> substitutions(Set<String> names) {
        if (names.size() > 4) {
            throw new NaiveRules.TooLarge();
        }
        return NaiveRules.tuples(names.size(), names).stream()
                .map(images -> NaiveRules.zip(List.copyOf(names), images))
                .filter(mapping -> mapping.values().stream()
                        .allMatch(image -> mapping.get(image).equals(image)))
                .toList();
    }

    private boolean greatestFixedPoint(Pair start) {
        Map<Pair, List<Clause>> clauses = new HashMap<>();
        Set<Pair> related = NaiveRules.closure(
                Set.of(start),
                pair -> clauses.computeIfAbsent(pair, this::clauses).stream()
                        .flatMap(clause -> clause.ways().stream())
                        .flatMap(List::stream)
                        .collect(Collectors.toSet()));
        boolean shrank = true;
        while (shrank) {
            shrank = related.removeIf(pair -> !clauses.get(pair).stream()
                    .allMatch(clause -> clause.ways().stream().anyMatch(related::containsAll)));
        }
        return related.contains(start);
    }

    private List<Clause> clauses(Pair pair) {
        return switch (pair.relation()) {
            case SIMULATED, WEAKLY_SIMULATED -> transfer(pair);
            case FASTER, WEAKLY_FASTER -> delayOrder(pair);
            case OPEN ->
                substitutions(pair.names()).stream()
                        .filter(mapping -> pair.apart().stream()
                                .allMatch(two -> image(two, mapping).size() == 2))
                        .map(mapping -> new Pair(
                                Relation.OPEN,
                                NaiveRules.substitute(pair.left(), mapping),
                                NaiveRules.substitute(pair.right(), mapping),
                                pair.apart().stream()
                                        .filter(pair.names()::containsAll)
                                        .map(two -> image(two, mapping))
                                        .collect(Collectors.toSet())))
                        .flatMap(instance -> bothWays(instance).stream())
                        .toList();
            default -> bothWays(pair);
        };
    }

    private static Set<String> image(Set<String> names, Map<String, String> mapping) {
        return names.stream().map(name -> mapping.getOrDefault(name, name)).collect(Collectors.toSet());
    }

    private List<Clause> bothWays(Pair pair) {
        Stream<Clause> mirrored = transfer(pair.mirrored()).stream()
                .map(clause -> new Clause(clause.ways().stream()
                        .map(way -> way.stream().map(Pair::mirrored).toList())
                        .toList()));
        return Stream.concat(transfer(pair).stream(), mirrored).toList();
    }

    private static Clause any(Set<Term> answers, Function<Term, Pair> pair) {
        return new Clause(
                answers.stream().map(answer -> List.of(pair.apply(answer))).toList());
    }

    /** What the steps of the left term demand of the right one. */
    private List<Clause> transfer(Pair pair) {
        Set<String> known = pair.names();
        List<Clause> clauses = new ArrayList<>();
        boolean lateInputs = pair.relation() == Relation.LATE || pair.relation() == Relation.OPEN;
        for (NaiveRules.Step step : rules.steps(pair.left(), known)) {
            if (!lateInputs || step.label().startsWith("'") || step.label().equals(NaiveRules.TAU)) {
                clauses.add(answer(pair, step, known));
            }
        }
        for (NaiveRules.Offer offer : lateInputs ? rules.offers(pair.left()) : List.<NaiveRules.Offer>of()) {
            if (offer.action() instanceof Action.Input input) {
                List<List<String>> messages = pair.relation() == Relation.LATE
                        ? NaiveRules.messages(input.names().size(), known)
                        : List.of(NaiveRules.newNames(input.names().size(), known));
                clauses.add(new Clause(rules.offers(pair.right()).stream()
                        .filter(other -> other.action() instanceof Action.Input same
                                && same.channel().equals(input.channel())
                                && same.names().size() == input.names().size())
                        .map(other -> messages.stream()
                                .map(values -> pair.to(receive(offer, values), receive(other, values)))
                                .toList())
                        .toList()));
            }
        }
        if (pair.relation() == Relation.DIVERGENCE) {
            Function<Term, Set<Term>> silent = term -> rules.after(term, NaiveRules.TAU, known, false);
            Set<Term> answers = NaiveDivergence.answers(pair.right(), silent);
            NaiveDivergence.runs(pair.left(), silent)
                    .forEach(run -> clauses.add(new Clause(run.stream()
                            .flatMap(state -> answers.stream().map(answer -> List.of(pair.to(state, answer))))
                            .toList())));
        }
        return clauses;
    }

    private static Term receive(NaiveRules.Offer offer, List<String> values) {
        return NaiveRules.substitute(offer.next(), NaiveRules.zip(((Action.Input) offer.action()).names(), values));
    }

    private Clause answer(Pair pair, NaiveRules.Step step, Set<String> known) {
        Relation relation = pair.relation();
        String label = step.label();
        Term next = step.target();
        boolean weak = relation.ignoresSilentSteps();
        boolean silent = label.equals(NaiveRules.TAU);
        if (relation == Relation.BRANCHING || relation == Relation.DIVERGENCE) {
            Stream<List<Pair>> ways = rules.after(pair.right(), NaiveRules.TAU, known, true).stream()
                    .flatMap(before -> rules.after(before, label, known, false).stream()
                            .map(after -> List.of(pair.to(pair.left(), before), pair.to(next, after))));
            return new Clause(Stream.concat(
                            ways, silent ? Stream.of(List.of(pair.to(next, pair.right()))) : Stream.empty())
                    .toList());
        }
        if (relation.isBarbed() && !silent && !label.equals(NaiveRules.TICK)) {
            String barb = label.substring(0, label.indexOf('[') + 1);
            boolean shown = (weak ? rules.after(pair.right(), NaiveRules.TAU, known, true) : Set.of(pair.right()))
                    .stream()
                            .anyMatch(term -> rules.steps(term, known).stream()
                                    .anyMatch(other -> other.label().startsWith(barb)));
            return new Clause(shown ? List.of(List.of()) : List.of());
        }
        if (relation == Relation.STRICT && label.equals(NaiveRules.TICK)) {
            return any(rules.after(pair.right(), label, known, false), answer -> pair.to(next, answer));
        }
        if (relation == Relation.OBSERVATION || relation == Relation.STRICT) {
            Set<Term> answers = silent
                    ? NaiveRules.image(
                            rules.after(pair.right(), label, known, false),
                            from -> rules.after(from, label, known, true))
                    : rules.after(pair.right(), label, known, true);
            return any(answers, answer -> pair.to(next, answer).as(Relation.WEAK));
        }
        Set<Set<String>> apart = new HashSet<>(pair.apart());
        if (relation == Relation.OPEN) {
            List<String> extruded = NaiveRules.newNames(2, known).stream()
                    .filter(name -> label.matches(".*\\b" + name + "\\b.*"))
                    .toList();
            extruded.forEach(name -> Stream.concat(known.stream(), extruded.stream())
                    .filter(other -> !other.equals(name))
                    .forEach(other -> apart.add(Set.of(name, other))));
        }
        return any(rules.after(pair.right(), label, known, weak), answer -> new Pair(relation, next, answer, apart));
    }

    private Set<String> labels(Term term, Set<String> known, boolean weak) {
        Set<Term> sources = weak ? rules.after(term, NaiveRules.TAU, known, true) : Set.of(term);
        return Stream.concat(
                        Stream.of(NaiveRules.TAU),
                        sources.stream()
                                .flatMap(source -> rules.steps(source, known).stream())
                                .map(NaiveRules.Step::label))
                .collect(Collectors.toSet());
    }

    private List<Clause> delayOrder(Pair pair) {
        boolean weak = pair.relation().ignoresSilentSteps();
        Set<String> known = pair.names();
        List<Clause> clauses = new ArrayList<>();
        Set<Term> waited =
                NaiveRules.closure(Set.of(pair.right()), term -> rules.after(term, NaiveRules.TICK, known, weak));
        for (String label : labels(pair.left(), known, weak)) {
            Set<Term> answers = NaiveRules.image(
                    label.equals(NaiveRules.TICK) ? Set.of(pair.right()) : waited,
                    term -> rules.after(term, label, known, weak));
            rules.after(pair.left(), label, known, weak)
                    .forEach(next -> clauses.add(any(answers, answer -> pair.to(next, answer))));
        }
        for (String label : labels(pair.right(), known, weak)) {
            Set<Term> answers = rules.after(pair.left(), label, known, weak);
            if (label.equals(NaiveRules.TICK)) {
                answers.add(pair.left());
            }
            rules.after(pair.right(), label, known, weak)
                    .forEach(next -> clauses.add(any(answers, answer -> pair.to(answer, next))));
        }
        return clauses;
    }

    /** Where one trace can lead the left term, and everywhere that it can lead the right one. */
    private record Reached(Term left, Set<Term> right) {
        Set<String> names() {
            return NaiveRules.freeNames(
                    Term.sum(Stream.concat(Stream.of(left), right.stream()).toList()));
        }
    }

    private Set<Reached> reached(Term left, Term right, boolean weak) {
        return NaiveRules.closure(Set.of(new Reached(left, Set.of(right))), from -> {
            Set<String> known = from.names();
            return rules.steps(from.left(), known).stream()
                    .map(step -> new Reached(
                            step.target(),
                            NaiveRules.image(from.right(), term -> rules.after(term, step.label(), known, weak))))
                    .collect(Collectors.toSet());
        });
    }

    /** Whether no trace leads the left term somewhere and the right one nowhere. */
    private boolean includes(Term left, Term right, boolean weak) {
        return reached(left, right, weak).stream()
                .noneMatch(reached -> reached.right().isEmpty());
    }

    /** Whether after each trace the right term can refuse all that a stable state of the left one does. */
    private boolean includesFailures(Term left, Term right) {
        return reached(left, right, true).stream().allMatch(reached -> {
            Set<String> known = reached.names();
            Function<Term, Set<String>> initials = term -> rules.steps(term, known).stream()
                    .map(NaiveRules.Step::label)
                    .collect(Collectors.toSet());
            Set<String> accepted = initials.apply(reached.left());
            return accepted.contains(NaiveRules.TAU)
                    || NaiveRules.image(reached.right(), term -> rules.after(term, NaiveRules.TAU, known, true))
                            .stream()
                            .map(initials)
                            .anyMatch(accepted::containsAll);
        });
    }

    /** Whether no strong formula up to some depth tells two terms apart. */
    public boolean agreeUpTo(int depth, Term left, Term right) {
        return agreeUpTo(depth, left, right, new AtomicLong(Long.MAX_VALUE));
    }

    /** Nothing if the answer takes too much work, as it can under replication. */
    public Optional<Boolean> agreeIfAffordable(int depth, Term left, Term right) {
        AtomicLong workLeft = new AtomicLong(AGREEMENT_WORK);
        boolean agree = agreeUpTo(depth, left, right, workLeft);
        return workLeft.get() < 0 ? Optional.empty() : Optional.of(agree);
    }

    private boolean agreeUpTo(int depth, Term left, Term right, AtomicLong workLeft) {
        if (depth == 0 || workLeft.get() < 0) {
            return true;
        }
        List<Clause> clauses = bothWays(new Pair(Relation.STRONG, left, right, Set.of()));
        // The answers to each step are found by listing all steps again.
        workLeft.addAndGet(-(long) clauses.size() * clauses.size());
        return clauses.stream()
                .allMatch(clause -> clause.ways().stream()
                        .anyMatch(way -> agreeUpTo(
                                depth - 1, way.get(0).left(), way.get(0).right(), workLeft)));
    }
}

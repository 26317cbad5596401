package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Explorer;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.logic.WeakForms;
import org.tempi.lts.network.Component;
import org.tempi.lts.network.Exploration;
import org.tempi.lts.network.Network;
import org.tempi.lts.network.Prelude;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.Tuple;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Packed networks, with each of their reductions, against the exploration of terms. */
class NetworksTest {
    private static final Limits SMALL = Limits.of(1_500, 600);

    private static final List<Formula> HAZARDS = Stream.of(Formula.Atom.DEADLOCK_FREE, Formula.Atom.TIMELOCK_FREE)
            .flatMap(atom -> Stream.of(atom, new Formula.Not(atom)))
            .toList();

    private static Optional<Networks> compile(Program program, Term term, Reduction reduction) {
        return new NetworkCompiler(program, List.of(term), Verdicts.budget()).compile(reduction, 1_000_000);
    }

    /** Nothing if the term has too many states. */
    static Optional<ExplicitSystem> plain(Program program, Term term) {
        Budget budget = new Budget(SMALL, Monitor.NONE);
        TermSystem system = new CcsSystem(program, budget);
        return budget.attempt(
                        Budget.ANY_EFFORT,
                        () -> new Explorer(system, budget, system.start(term))
                                .explore()
                                .orElseThrow())
                .map(lts -> new ExplicitSystem(lts, system.alphabet(), List.of(0), Integer::toString));
    }

    static Bisimilarity bisimilarity(Reduction reduction) {
        return switch (reduction) {
            case NONE, STRONG -> Bisimilarity.STRONG;
            case DIVERGENT -> Bisimilarity.DIVERGENCE;
            case BRANCHING -> Bisimilarity.BRANCHING;
        };
    }

    static boolean relates(Bisimilarity bisimilarity, ExplicitSystem plain, ExplicitSystem network, int state) {
        Lts relabelled = new Component(network.lts(), new int[] {0}, (any, processes) -> {})
                .relabel(number -> {
                    Label label = network.alphabet().label(number);
                    int channel = plain.alphabet().name(network.alphabet().word(label.channel()));
                    return plain.alphabet().number(Label.of(label.kind(), channel));
                })
                .lts();
        Lts.Builder both = new Lts.Builder();
        both.append(plain.lts());
        int start = both.append(relabelled);
        return bisimilarity.partition(both.build(), Verdicts.budget()).relates(0, start + state);
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void everyReducedNetworkIsBisimilarToItsTerm(Calculus calculus) {
        int shrunk = 0;
        for (int seed = 0; seed < Verdicts.scaled(180); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term term = terms.network(2 + seed % 4);
            Optional<ExplicitSystem> plain = plain(terms.program(), term);
            for (int way = 0; plain.isPresent() && way < 2 * Reduction.values().length; way++) {
                Reduction reduction = Reduction.values()[way / 2];
                Networks networks = compile(terms.program(), term, reduction).orElseThrow();
                ExplicitSystem network = (way % 2 == 0 ? networks.aggregated() : networks).explore();
                assertTrue(
                        relates(bisimilarity(reduction), plain.get(), network, 0),
                        way + " " + Verdicts.describe(terms.program(), term, Relation.STRONG, term));
                shrunk += network.lts().states() < plain.get().lts().states() ? 1 : 0;
            }
        }
        Verdicts.assertVaried(shrunk > 120);
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void theTermThatExplainsAStateBehavesLikeIt(Calculus calculus) {
        int compared = 0;
        for (int seed = 0; seed < Verdicts.scaled(150); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Reduction reduction = Reduction.values()[seed % Reduction.values().length];
            ExplicitSystem network = compile(terms.program(), terms.network(3 + seed % 3 / 2), reduction)
                    .orElseThrow()
                    .aggregated()
                    .explore();
            int state = terms.random().nextInt(network.lts().states());
            Optional<ExplicitSystem> plain = plain(terms.program(), termOf(network, state));
            compared += plain.isPresent() ? 1 : 0;
            assertTrue(
                    plain.isEmpty() || relates(bisimilarity(reduction), plain.get(), network, state), "seed " + seed);
        }
        Verdicts.assertVaried(compared > 100);
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void whatTheBranchingReductionSaysOfAFormulaIsTrue(Calculus calculus) {
        int[] exact = new int[2];
        int proved = 0;
        for (int seed = 0; seed < Verdicts.scaled(100); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed).withRecursion();
            Term term = terms.network(2 + seed % 2);
            Optional<ExplicitSystem> plain = plain(terms.program(), term);
            ExplicitSystem reduced = compile(terms.program(), term, Reduction.BRANCHING)
                    .orElseThrow()
                    .aggregated()
                    .explore();
            ExplicitSystem quotient = reduced.quotient(Bisimilarity.BRANCHING, Verdicts.budget());
            for (int round = 0; plain.isPresent() && round < 40; round++) {
                Formula formula = round < HAZARDS.size() ? HAZARDS.get(round) : terms.formula(1 + round % 5, List.of());
                String description = seed + ": " + FormulaPrinter.print(formula);
                boolean expected = holds(plain.get(), formula);
                if (WeakForms.EQUIVALENT.leaves(formula)) {
                    exact[expected ? 1 : 0]++;
                    assertEquals(expected, holds(reduced, formula), description);
                } else if (WeakForms.QUOTIENT
                                .sufficient(formula)
                                .filter(weak -> holds(quotient, weak))
                                .isPresent()
                        || WeakForms.EQUIVALENT
                                .sufficient(formula)
                                .filter(weak -> holds(reduced, weak))
                                .isPresent()) {
                    proved++;
                    assertTrue(expected, description);
                }
            }
        }
        Verdicts.assertVaried(exact[0] > 200 && exact[1] > 200 && proved > 200, Arrays.toString(exact) + proved);
    }

    @Test
    void withoutTimeDeadlocksAreKeptExactlyAndShownByATermThatIsStuck() {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(500); seed++) {
            RandomTerms terms = new RandomTerms(Calculus.CCS, seed).withRecursion();
            Term term = new Term.Restrict(
                    terms.network(2 + seed % 3),
                    ChannelSet.of(Stream.of("a", "b", "c")
                            .limit(1 + seed % 4)
                            .map(Channel::of)
                            .toList()));
            Optional<ExplicitSystem> plain = plain(terms.program(), term);
            if (plain.isPresent()) {
                ExplicitSystem reduced = compile(terms.program(), term, Reduction.DIVERGENT)
                        .orElseThrow()
                        .aggregated()
                        .explore();
                boolean free = holds(plain.get(), Formula.Atom.DEADLOCK_FREE);
                outcomes[free ? 1 : 0]++;
                assertEquals(free, holds(reduced, Formula.Atom.DEADLOCK_FREE), "seed " + seed);
                assertTrue(
                        IntStream.range(0, reduced.lts().states())
                                .filter(state -> reduced.steps(state, Tuple.EMPTY).length == 0)
                                .allMatch(state -> plain(terms.program(), termOf(reduced, state))
                                                .orElseThrow()
                                                .lts()
                                                .transitions()
                                        == 0),
                        "seed " + seed);
            }
        }
        Verdicts.assertVaried(outcomes[0] > 100 && outcomes[1] > 100, Arrays.toString(outcomes));
    }

    /** Breadth first, one state after another, with a map from lists of local states. */
    private static List<String> naiveSteps(int counters, int values) {
        List<List<Integer>> states = new ArrayList<>(List.of(Collections.nCopies(counters, 0)));
        Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
        List<String> steps = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            for (int counter = 0; counter < counters; counter++) {
                List<Integer> target = new ArrayList<>(states.get(state));
                target.set(counter, (target.get(counter) + 1) % values);
                if (numbers.putIfAbsent(target, states.size()) == null) {
                    states.add(target);
                }
                steps.add(state + " " + 2 * (counter + 1) + " " + numbers.get(target));
            }
        }
        return steps;
    }

    /** @param idle components that never move, and make a vector several words long */
    @ParameterizedTest
    @CsvSource({"6, 6, 0", "4, 11, 70"})
    void allCoresNumberStatesAsOneWould(int counters, int values, int idle) {
        List<Component> components = new ArrayList<>();
        for (int i = -idle; i < counters; i++) {
            Lts.Builder counter = new Lts.Builder();
            for (int value = 0; value < values; value++) {
                counter.addState(i < 0 ? Steps.NONE : new long[] {Steps.of(2 * (i + 1), (value + 1) % values)}, false);
            }
            components.add(new Component(counter.build(), new int[] {0}, (state, processes) -> {}));
        }
        Prelude none = new Prelude(new Lts.Builder().build(), List.of(new Prelude.Door(0, 0)), List.of(~0));
        Lts lts = new Exploration(
                        none, List.of(new Network(components)), label -> label, Reduction.NONE, Verdicts.budget())
                .explore()
                .lts();
        List<String> steps = new ArrayList<>();
        for (int state = 0; state < lts.states(); state++) {
            for (int step = lts.offsets()[state]; step < lts.offsets()[state + 1]; step++) {
                steps.add(state + " " + lts.labels()[step] + " " + lts.targets()[step]);
            }
        }
        assertTrue(naiveSteps(counters, values).equals(steps));
    }

    static boolean holds(ExplicitSystem system, Formula formula) {
        return new ModelChecker(new Moves.Cache(system, Verdicts.budget()).leaping(false), 0, formula, Map.of())
                .holds();
    }

    static Term termOf(ExplicitSystem space, int state) {
        return ((Networks.TermMeaning) space.meaning()).term(state);
    }
}

package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;

class RefinementTest {
    private static Lts random(Random random) {
        int states = 1 + random.nextInt(14);
        Lts.Builder lts = new Lts.Builder();
        for (int state = 0; state < states; state++) {
            int steps = random.nextInt(4);
            for (int i = 0; i < steps; i++) {
                // Mostly forward, for long chains of silent steps that are not cycles.
                lts.addStep(
                        random.nextBoolean() ? Label.TAU : 2 + random.nextInt(2),
                        random.nextInt(5) == 0
                                ? random.nextInt(states)
                                : Math.min(states - 1, state + 1 + random.nextInt(2)));
            }
            lts.endState(steps == 0 && random.nextInt(4) == 0);
        }
        return lts.build();
    }

    @ParameterizedTest
    @EnumSource(Bisimilarity.class)
    void agreesWithTheDefinition(Bisimilarity bisimilarity) {
        for (int seed = 0; seed < Verdicts.scaled(1000); seed++) {
            Lts lts = random(new Random(seed * 7919L));
            Set<List<Integer>> related = new HashSet<>();
            IntStream.range(0, lts.states() * lts.states())
                    .forEach(pair -> related.add(List.of(pair / lts.states(), pair % lts.states())));
            related.removeIf(pair ->
                    lts.inoperable().get(pair.get(0)) != lts.inoperable().get(pair.get(1)));
            boolean shrank = true;
            while (shrank) {
                shrank = related.removeIf(pair -> !answers(lts, bisimilarity, pair.get(0), pair.get(1), related)
                        || !related.contains(List.of(pair.get(1), pair.get(0))));
            }
            for (boolean bySignatures : List.of(true, false)) {
                Bisimilarity.Partition partition = bisimilarity.partition(lts, bySignatures, Verdicts.budget());
                for (int pair = 0; pair < lts.states() * lts.states(); pair++) {
                    int one = pair / lts.states();
                    int other = pair % lts.states();
                    assertEquals(related.contains(List.of(one, other)), partition.relates(one, other), "seed " + seed);
                }
            }
        }
    }

    /** Enough states for sweeps: copies of a small system, whose steps cross between the copies, and a chain that takes many rounds. */
    private static Lts large(Random random) {
        Lts small = random(random);
        int copies = 1200 / small.states() + 1;
        int chain = random.nextInt(30);
        int states = copies * small.states();
        Lts.Builder lts = new Lts.Builder();
        for (int state = 0; state < states; state++) {
            int model = state % small.states();
            for (int i = small.offsets()[model]; i < small.offsets()[model + 1]; i++) {
                for (int repeat = state % 400 == 0 ? 60 : 1 + random.nextInt(2); repeat > 0; repeat--) {
                    int copy = Math.floorMod(
                            state / small.states() + (small.labels()[i] == Label.TAU ? 0 : random.nextInt(3)), copies);
                    lts.addStep(small.labels()[i], copy * small.states() + small.targets()[i]);
                }
            }
            if (random.nextInt(states) < 3) {
                lts.addStep(2 + random.nextInt(3), random.nextInt(states + chain));
            }
            lts.endState(small.inoperable().get(model) && small.offsets()[model] == small.offsets()[model + 1]);
        }
        for (int link = 0; link < chain; link++) {
            lts.addStep(random.nextBoolean() ? Label.TAU : 2, states + link - 1);
            lts.endState(false);
        }
        return lts.build();
    }

    /** One round of refinement, with every signature spelled out. */
    private static int[] refined(Lts lts, int[] blocks, boolean branching) {
        Numbering<Set<List<Integer>>> signatures = new Numbering<>();
        return IntStream.range(0, lts.states())
                .map(state -> {
                    Predicate<Integer> inBlock = other -> blocks[other] == blocks[state];
                    Set<Integer> sources = !branching
                            ? Set.of(state)
                            : NaiveRules.closure(
                                    Set.of(state),
                                    from -> after(lts, from, Label.TAU).stream()
                                            .filter(inBlock)
                                            .collect(Collectors.toSet()));
                    Set<List<Integer>> signature = new HashSet<>(Set.of(List.of(blocks[state])));
                    for (int source : sources) {
                        for (int i = lts.offsets()[source]; i < lts.offsets()[source + 1]; i++) {
                            if (!branching || lts.labels()[i] != Label.TAU || !inBlock.test(lts.targets()[i])) {
                                signature.add(List.of(lts.labels()[i], blocks[lts.targets()[i]]));
                            }
                        }
                    }
                    return signatures.number(signature);
                })
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(names = {"STRONG", "BRANCHING"})
    void largeSystemsAgreeWithPlainRounds(Bisimilarity bisimilarity) {
        for (int seed = 0; seed < Verdicts.scaled(25); seed++) {
            Lts lts = large(new Random(seed * 7919L));
            Bisimilarity.Partition partition = bisimilarity.partition(lts, Verdicts.budget());
            int[] blocks = IntStream.range(0, lts.states())
                    .map(state -> lts.inoperable().get(state) ? 1 : 0)
                    .toArray();
            int[] before = {};
            for (int round = 0; !Arrays.equals(before, blocks); round++) {
                for (int state = 0; partition.separation().isPresent() && state + 7 < lts.states(); state++) {
                    int parted = partition
                            .separation()
                            .get()
                            .applyAsInt(
                                    partition.classes().of(state),
                                    partition.classes().of(state + 7));
                    assertEquals(blocks[state] != blocks[state + 7], parted <= round, "seed " + seed);
                }
                before = blocks;
                blocks = refined(lts, before, bisimilarity == Bisimilarity.BRANCHING);
            }
            assertArrayEquals(blocks, partition.classes().inOrderFrom(0).ofState(), "seed " + seed);
        }
    }

    /** Long silent paths with few labels, so that splits keep making new bottom states. */
    private static Lts layered(Random random) {
        int states = 10 + random.nextInt(200);
        int reach = 2 + random.nextInt(12);
        int silentShare = 1 + random.nextInt(9);
        Lts.Builder lts = new Lts.Builder();
        for (int state = 0; state < states; state++) {
            for (int steps = 1 + random.nextInt(random.nextInt(10) == 0 ? 20 : 3); steps > 0 && state > 0; steps--) {
                boolean silent = random.nextInt(10) < silentShare;
                lts.addStep(
                        silent ? Label.TAU : 2 + random.nextInt(2),
                        silent ? Math.max(0, state - random.nextInt(reach)) : random.nextInt(1 + state / reach));
            }
            lts.endState(false);
        }
        return lts.build();
    }

    @ParameterizedTest
    @EnumSource(names = {"STRONG", "BRANCHING"})
    void halvingAgreesWithSignatures(Bisimilarity bisimilarity) {
        for (int seed = 0; seed < Verdicts.scaled(1500); seed++) {
            Random random = new Random(seed * 7919L);
            Lts lts = seed % 50 == 0 ? large(random) : layered(random);
            assertArrayEquals(
                    bisimilarity
                            .partition(lts, true, Verdicts.budget())
                            .classes()
                            .inOrderFrom(0)
                            .ofState(),
                    bisimilarity
                            .partition(lts, false, Verdicts.budget())
                            .classes()
                            .inOrderFrom(0)
                            .ofState(),
                    "seed " + seed);
        }
    }

    @Test
    void whatHalvingPartsHasAStepWhoseAnswersItPartedBefore() {
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            Lts lts = random(new Random(seed * 7919L));
            Bisimilarity.Partition partition = Bisimilarity.STRONG.partition(lts, false, Verdicts.budget());
            IntBinaryOperator round = (one, other) -> partition
                    .separation()
                    .orElseThrow()
                    .applyAsInt(partition.classes().of(one), partition.classes().of(other));
            BiPredicate<Integer, Integer> wins =
                    (attacker, defender) -> IntStream.range(lts.offsets()[attacker], lts.offsets()[attacker + 1])
                            .anyMatch(step -> after(lts, defender, lts.labels()[step]).stream()
                                    .allMatch(answer -> round.applyAsInt(lts.targets()[step], answer)
                                            < round.applyAsInt(attacker, defender)));
            for (int one = 0; one < lts.states(); one++) {
                for (int other = 0; other < one; other++) {
                    assertTrue(
                            partition.relates(one, other)
                                    || lts.inoperable().get(one)
                                            != lts.inoperable().get(other)
                                    || wins.test(one, other)
                                    || wins.test(other, one),
                            "seed " + seed);
                }
            }
        }
    }

    /** Two copies of a silent path, from whose states a step leads to each link of a chain, and of a state with steps to all links. */
    private static Lts combs(int length) {
        Lts.Builder comb = new Lts.Builder();
        for (int state = 0; state < 2 * length; state++) {
            if (state % length < length - 1) {
                comb.addStep(state < length ? Label.TAU : 2, state + 1);
            }
            if (state < length) {
                comb.addStep(3, length + state);
            }
            comb.endState(false);
        }
        IntStream.range(length, 2 * length).forEach(link -> comb.addStep(4, link));
        comb.endState(false);
        Lts.Builder both = new Lts.Builder();
        both.append(comb.build());
        both.append(comb.build());
        return both.build();
    }

    @ParameterizedTest
    @EnumSource(names = {"STRONG", "BRANCHING"})
    void workIsNearlyLinearWhereSignaturesTakeQuadraticWork(Bisimilarity bisimilarity) {
        Lts lts = combs(20_000);
        Budget budget = Verdicts.budget();
        int[] classes =
                bisimilarity.partition(lts, budget).classes().inOrderFrom(0).ofState();
        assertArrayEquals(
                IntStream.range(0, lts.states())
                        .map(state -> state % (lts.states() / 2))
                        .toArray(),
                classes);
        assertTrue(budget.work() < 100L * lts.transitions(), "work " + budget.work());
    }

    private static Set<Integer> after(Lts lts, int state, int label) {
        return IntStream.range(lts.offsets()[state], lts.offsets()[state + 1])
                .filter(i -> lts.labels()[i] == label)
                .mapToObj(i -> lts.targets()[i])
                .collect(Collectors.toSet());
    }

    private static Set<Integer> silently(Lts lts, Set<Integer> states) {
        return NaiveRules.closure(states, state -> after(lts, state, Label.TAU));
    }

    private static boolean answers(
            Lts lts, Bisimilarity bisimilarity, int attacker, int defender, Set<List<Integer>> related) {
        Function<Integer, Set<Integer>> silent = state -> after(lts, state, Label.TAU);
        Predicate<Integer> isAnswered = state -> NaiveDivergence.answers(defender, silent).stream()
                .anyMatch(reply -> related.contains(List.of(state, reply)));
        if (bisimilarity == Bisimilarity.DIVERGENCE
                && NaiveDivergence.runs(attacker, silent).stream()
                        .anyMatch(run -> run.stream().noneMatch(isAnswered))) {
            return false;
        }
        boolean branching = bisimilarity == Bisimilarity.BRANCHING || bisimilarity == Bisimilarity.DIVERGENCE;
        return IntStream.range(lts.offsets()[attacker], lts.offsets()[attacker + 1])
                .allMatch(i -> {
                    int label = lts.labels()[i];
                    Set<Integer> before = new HashSet<>(
                            bisimilarity == Bisimilarity.STRONG ? Set.of(defender) : silently(lts, Set.of(defender)));
                    before.removeIf(state -> branching && !related.contains(List.of(attacker, state)));
                    Set<Integer> replies = NaiveRules.image(before, state -> after(lts, state, label));
                    if (label == Label.TAU && bisimilarity != Bisimilarity.STRONG) {
                        replies.add(defender);
                    }
                    return (bisimilarity == Bisimilarity.WEAK ? silently(lts, replies) : replies)
                            .stream().anyMatch(reply -> related.contains(List.of(lts.targets()[i], reply)));
                });
    }
}

package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.engine.lts.Bisimilarity;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.system.Label;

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
        for (int seed = 0; seed < 1000 * Verdicts.SCALE; seed++) {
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
            Bisimilarity.Partition partition = bisimilarity.partition(lts, Verdicts.budget());
            for (int one = 0; one < lts.states(); one++) {
                for (int other = 0; other < lts.states(); other++) {
                    assertEquals(related.contains(List.of(one, other)), partition.relates(one, other), "seed " + seed);
                }
            }
        }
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
        return IntStream.range(lts.offsets()[attacker], lts.offsets()[attacker + 1])
                .allMatch(i -> {
                    int label = lts.labels()[i];
                    Set<Integer> before = new HashSet<>(
                            bisimilarity == Bisimilarity.STRONG ? Set.of(defender) : silently(lts, Set.of(defender)));
                    before.removeIf(state ->
                            bisimilarity == Bisimilarity.BRANCHING && !related.contains(List.of(attacker, state)));
                    Set<Integer> replies = NaiveRules.image(before, state -> after(lts, state, label));
                    if (label == Label.TAU && bisimilarity != Bisimilarity.STRONG) {
                        replies.add(defender);
                    }
                    return (bisimilarity == Bisimilarity.WEAK ? silently(lts, replies) : replies)
                            .stream().anyMatch(reply -> related.contains(List.of(lts.targets()[i], reply)));
                });
    }
}

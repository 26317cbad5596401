package org.tempi.rewriting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.rewriting.check.TheoryChecker;
import org.tempi.rewriting.search.Search;
import org.tempi.rewriting.search.Transitions;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

class SearchTest {
    private static final int MOST_STATES = 25;

    private final Sample sample = new Sample();

    @Test
    void movesAndDistancesAreThoseOfTheTwin() {
        int far = 0;
        int unreachable = 0;
        for (int seed = 0; seed < Verdicts.scaled(300); seed++) {
            RandomTrees random = new RandomTrees(seed);
            String name = random.pick(List.of("bag", "heap", "list", "row", "pair", "t"));
            List<TreeRule> rules =
                    Stream.generate(() -> transition(random, name)).limit(3).toList();
            Tree start = NaiveMatching.canonical(
                    Tree.of(name, Tree.of("a"), random.tree(2, List.of(name, name, "s"), List.of("a", "b", "c"))));
            Theory theory = sample.theory(List.of(), rules);
            Map<Tree, Integer> distances = explore(start, rules, new Transitions(theory, Verdicts.budget()));
            if (distances.isEmpty()) {
                continue;
            }
            Tree some = random.pick(List.copyOf(distances.keySet()));
            Tree pattern = random.edit(some, List.of("a", "b", "X", "A"));
            Optional<Integer> expected = distances.keySet().stream()
                    .filter(state -> !NaiveMatching.matches(pattern, state).isEmpty())
                    .map(distances::get)
                    .findFirst();
            Budget budget = Verdicts.budget();
            Search search = new Search(
                    new Transitions(theory, budget),
                    new TheoryClaim.Reaches(sample.term(start), sample.term(pattern), Optional.empty()),
                    budget);
            assertEquals(expected, search.run().map(List::size), () -> start + " to " + pattern + " by " + rules);
            far += expected.orElse(0) > 1 ? 1 : 0;
            unreachable += expected.isEmpty() ? 1 : 0;
        }
        Verdicts.assertVaried(far > 15 && unreachable > 15, far + " far, " + unreachable + " unreachable");
    }

    private static TreeRule transition(RandomTrees random, String name) {
        Tree first = Tree.of(random.pick(List.of("a", "b", "c")));
        Tree second = Tree.of(random.pick(List.of("a", "b", "A", "X", "X")));
        Tree other = Tree.of(random.pick(List.of("a", "b", "c")));
        Tree left = random.below(2) == 0 ? Tree.of(name, first, second) : Tree.of(name, second, first);
        Tree right = random.pick(List.of(
                other, second, Tree.of("s", second), Tree.of(name, other, second), Tree.of(name, second, other)));
        Tree condition = second.isVariable() && random.below(4) == 0 ? Tree.of("==", second, Tree.of("b")) : Tree.TRUE;
        return random.below(4) == 0
                ? new TreeRule(first, other, Tree.TRUE, false)
                : new TreeRule(left, right, condition, false);
    }

    /** The distance of each state, nearest first, or nothing if there are too many. It compares the moves on the way. */
    private Map<Tree, Integer> explore(Tree start, List<TreeRule> rules, Transitions transitions) {
        Map<Tree, Integer> distances = new LinkedHashMap<>(Map.of(start, 0));
        Deque<Tree> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Tree state = pending.remove();
            Set<Tree> expected = new HashSet<>();
            rules.forEach(rule -> expected.addAll(NaiveMatching.steps(
                    rule,
                    state,
                    condition -> new NaiveReduction(List.of()).isTrue(NaiveMatching.canonical(condition)))));
            assertEquals(
                    expected,
                    transitions.from(sample.term(state)).stream()
                            .map(move -> NaiveMatching.canonical(Sample.tree(move.target())))
                            .collect(Collectors.toSet()),
                    () -> state + " by " + rules);
            expected.stream()
                    .sorted(Comparator.comparing(Tree::toString))
                    .filter(target -> distances.putIfAbsent(target, distances.get(state) + 1) == null)
                    .forEach(pending::add);
            if (distances.size() > MOST_STATES) {
                return Map.of();
            }
        }
        return distances;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            t(N, a) = t(+(N, 1), a) when <(N, 3) ; t(0, a) ; t(+(1, 2), X)  ; HOLDS   ; reached in 3 steps
            t(N, a) = t(+(N, 1), a) when <(N, 3) ; t(0, a) ; t(4, X)        ; FAILS   ; none of the 4 reachable states
            t(N, a) = t(+(N, 1), a) when <(N, 3) ; t(0, a) ; t(+(N, 1), a)  ; UNKNOWN ; instances of N + 1
            t(+(N, 1), a) = t(N, a)              ; t(3, a) ; t(0, a)        ; UNKNOWN ; instances of N + 1
            a = b when p(a)                      ; s(a)    ; s(b)           ; UNKNOWN ; is stuck at p(a)
            a = f(b)                             ; s(a)    ; s(c)           ; UNKNOWN ; no equation gives f(b) a value
            a = f(a)                             ; s(a)    ; s(c)           ; HOLDS   ; s(a) => s(c)
            f(a) = b                             ; s(c)    ; s(b)           ; HOLDS   ; s(c) => s(b)
            bag(heap(a, b), X) = bag(c, X)       ; heap(a, heap(b, b)) ; heap(b, c) ; HOLDS ; reached in 1 step
            e = a                                ; b       ; bag(a, b)      ; UNKNOWN ; starts from a unit
            bag(X, X) = a when ==(X, e)          ; b       ; bag(a, b)      ; UNKNOWN ; starts from a unit
            bag(X, X) = X                        ; b       ; bag(a, b)      ; FAILS   ; the only reachable state
            s(X) = s(s(X))                       ; s(a)    ; b              ; UNKNOWN ; limit of 200 states
            """)
    void aSearchFailsOnlyIfNothingCanHaveBeenMissed(
            String transition, String start, String pattern, Status status, String message) {
        Verdict verdict = TheoryChecker.check(
                sample.theory(List.of(TreeRule.read("f(a) = c")), List.of(TreeRule.read(transition))),
                new TheoryClaim.Reaches(sample.term(start), sample.term(pattern), Optional.empty()),
                Options.DEFAULT.withLimits(Limits.of(200, 600)),
                Monitor.NONE);
        assertEquals(status, verdict.status(), verdict::message);
        assertTrue(verdict.message().contains(message), verdict::message);
    }

    @Test
    void aPatternIsNotReducedByACaseThatOnlySomeInstancesReach() {
        Theory theory = sample.theory("f(a) = c", "f(X) = s(X)", "g(X, Y) = t(Y, X)");
        Map.of("f(X)", Status.UNKNOWN, "s(g(X, a))", Status.HOLDS, "f(t(a, X))", Status.HOLDS, "f(s(X))", Status.FAILS)
                .forEach((pattern, status) -> assertEquals(
                        status,
                        TheoryChecker.check(
                                        theory,
                                        new TheoryClaim.Reaches(
                                                sample.term("s(t(a, b))"), sample.term(pattern), Optional.empty()),
                                        Options.DEFAULT,
                                        Monitor.NONE)
                                .status(),
                        pattern));
    }
}

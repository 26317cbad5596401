package org.tempi.rewriting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Limited;
import org.tempi.engine.tests.Verdicts;
import org.tempi.rewriting.reduce.Reducer;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Theory;

class ReductionTest {
    private static final long NEVER = Long.MAX_VALUE;

    private final Sample sample = new Sample();

    private Optional<Term> reduce(Reducer reducer, Budget budget, Tree tree) {
        return Limited.optional(() -> budget.attempt(20_000, () -> reducer.normalise(sample.term(tree))));
    }

    @Test
    void interpreterAndCompiledCodeAgreeWithTheTwin() {
        int compared = 0;
        int stuck = 0;
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            RandomTrees random = new RandomTrees(seed);
            // Some have so many equations that an operation takes several methods.
            List<TreeRule> equations = random.equations(seed % 10 == 0 ? 25 : 4);
            Theory theory = sample.theory(equations, List.of());
            Budget budget = Verdicts.budget();
            Reducer interpreted = Reducer.compilingAfter(NEVER, theory, budget);
            Reducer compiled = Reducer.compilingAfter(0, theory, budget);
            for (int i = 0; i < 15; i++) {
                Tree call = random.call();
                Supplier<String> context = () -> call + " with " + equations;
                Optional<Term> result = reduce(interpreted, budget, call);
                if (result.isEmpty()) {
                    break;
                }
                assertEquals(result, reduce(compiled, budget, call), context);
                try {
                    assertEquals(sample.term(new NaiveReduction(equations).reduce(call)), result.get(), context);
                    compared++;
                } catch (NaiveReduction.GaveUp undecided) {
                    stuck++;
                }
            }
        }
        Verdicts.assertVaried(compared > 1200 && stuck > 200, compared + " compared, " + stuck + " stuck");
    }

    /** The equations shrink terms, but need not be confluent. */
    @Test
    void moduloAxiomsTheResultIsANormalFormThatTheEquationsReach() {
        int rewritten = 0;
        for (int seed = 0; seed < Verdicts.scaled(400); seed++) {
            RandomTrees random = new RandomTrees(seed);
            String name = random.pick(List.copyOf(Sample.AXIOMS.keySet()));
            List<TreeRule> equations =
                    Stream.generate(() -> shrinking(random, name)).limit(2).toList();
            Tree start = random.tree(2, List.of(name, name, name, "s"), List.of("a", "a", "b", "c"));
            Set<Tree> normalForms = new HashSet<>();
            collectNormalForms(NaiveMatching.canonical(start), equations, new HashSet<>(), normalForms);
            for (long compileAt : new long[] {0, NEVER}) {
                Term result = Reducer.compilingAfter(compileAt, sample.theory(equations, List.of()), Verdicts.budget())
                        .normalise(sample.term(start));
                assertTrue(
                        normalForms.contains(NaiveMatching.canonical(Sample.tree(result))),
                        () -> start + " with " + equations + " gave " + result + ", not one of " + normalForms);
            }
            rewritten += normalForms.contains(NaiveMatching.canonical(start)) ? 0 : 1;
        }
        Verdicts.assertVaried(rewritten > 80, rewritten + " rewritten");
    }

    private static TreeRule shrinking(RandomTrees random, String name) {
        List<String> leaves = List.of("a", "b", "A", "X", "s(A)");
        Tree kept = Tree.read(random.pick(leaves));
        Tree dropped = Tree.read(random.pick(List.of("a", "b", "A", "s(X)", kept.toString())));
        Tree left = random.below(2) == 0 ? Tree.of(name, kept, dropped) : Tree.of(name, dropped, kept);
        return new TreeRule(random.below(5) == 0 ? Tree.of("s", left) : left, kept, Tree.TRUE, false);
    }

    private static void collectNormalForms(Tree tree, List<TreeRule> equations, Set<Tree> seen, Set<Tree> found) {
        if (seen.add(tree)) {
            List<Tree> next = equations.stream()
                    .flatMap(rule -> NaiveMatching.steps(rule, tree, condition -> true).stream())
                    .filter(result -> !result.equals(tree))
                    .toList();
            next.forEach(result -> collectNormalForms(result, equations, seen, found));
            if (next.isEmpty()) {
                found.add(tree);
            }
        }
    }

    @Test
    void aBooleanTermIsTrueExactlyIfItsTruthTableIs() {
        int tautologies = 0;
        List<String> atoms = List.of("p(a)", "p(b)", "p(c)");
        Reducer reducer = new Reducer(sample.theory(), Verdicts.budget());
        for (int seed = 0; seed < Verdicts.scaled(1000); seed++) {
            Tree formula = new RandomTrees(seed)
                    .tree(3, List.of("and", "or", "implies", "implies", "=="), List.of("X", "Y", "Z", "U"));
            Map<String, Tree> values = Map.of(
                    "X",
                    Tree.read(atoms.get(0)),
                    "Y",
                    Tree.read(atoms.get(1)),
                    "Z",
                    Tree.read(atoms.get(2)),
                    "U",
                    Tree.read("not(p(a))"));
            Term result = reducer.normalise(sample.term(formula.substitute(values)));
            Set<Boolean> table = new HashSet<>();
            for (int row = 0; row < 8; row++) {
                int bits = row;
                List<TreeRule> facts = IntStream.range(0, 3)
                        .mapToObj(i -> TreeRule.read(atoms.get(i) + " = " + ((bits >> i & 1) == 1)))
                        .toList();
                boolean value = new NaiveReduction(facts).isTrue(formula.substitute(values));
                assertEquals(value, new NaiveReduction(facts).isTrue(Sample.tree(result)), formula::toString);
                table.add(value);
            }
            assertEquals(table.size() == 1, result.arguments().isEmpty(), formula::toString);
            tautologies += table.equals(Set.of(true)) ? 1 : 0;
        }
        Verdicts.assertVaried(tautologies > 50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ==(s(k), s(k))                ; true
            ==(s(k), a)                   ; false
            ==(t(k, a), t(b, b))          ; false
            ==(s(k), s(a))                ; s(a) == s(k)
            ==(1, a)                      ; false
            ==(bag(a, b), bag(a, c))      ; false
            ==(bag(a, k), a)              ; bag(k, a) == a
            ==(bag(a, k), e)              ; false
            ==(bag(k, X), e)              ; bag(k, X) == e
            ==(heap(k, a), a)             ; false
            ==(pair(k, a), pair(a, b))    ; pair(a, b) == pair(k, a)
            /(-7, 2)                      ; -4
            %(7, -2)                      ; -1
            /(1, 0)                       ; 1 / 0
            """)
    void builtInOperationsDecideOnlyWhatIsSure(String term, String expected) {
        assertEquals(
                expected,
                new Reducer(sample.theory(), Verdicts.budget())
                        .normalise(sample.term(term))
                        .toString());
    }

    @Test
    void whatAVariableTakesOfAnAssociativeTermIsReducedToo() {
        Reducer reducer =
                new Reducer(sample.theory("heap(a, X) = f(X)", "heap(b, b) = c", "f(c) = e"), Verdicts.budget());
        assertEquals("e", reducer.normalise(sample.term("heap(a, heap(b, b))")).toString());
    }

    @Test
    void constructorsThatAnEquationRewritesDoNotClash() {
        Reducer reducer = new Reducer(sample.theory("s(s(X)) = X", "bag(c, X) = X"), Verdicts.budget());
        assertEquals("s(k) == a", reducer.normalise(sample.term("==(s(k), a)")).toString());
        assertEquals("true", reducer.normalise(sample.term("==(c, e)")).toString());
    }

    @Test
    void anEquationThatUnitsMakeTrivialLeavesOtherConstructorsFree() {
        Reducer reducer = new Reducer(sample.theory("bag(X, bag(X, Y)) = bag(X, Y)"), Verdicts.budget());
        assertEquals("false", reducer.normalise(sample.term("==(a, b)")).toString());
        assertEquals("false", reducer.normalise(sample.term("==(s(a), e)")).toString());
        assertEquals("a", reducer.normalise(sample.term("bag(a, a)")).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f(a) = b                  ; f(c)          ; e
            f(a) = b                  ; f(k)          ; f(k)
            f(a) = b                  ; f(s(k))       ; e
            f(A) = b                  ; f(s(k))       ; f(s(k))
            f(N) = b when <(0, N)     ; f(0)          ; e
            f(+(N, 1)) = b            ; f(3)          ; f(3)
            f(bag(a, +(N, 1))) = b    ; f(bag(a, 3))  ; f(bag(a, 3))
            f(X) = b when p(X)        ; f(a)          ; f(a)
            f(t(X, X)) = b            ; f(t(a, k))    ; f(t(a, k))
            f(t(X, X)) = b            ; f(t(a, s(k))) ; e
            f(bag(a, X)) = b          ; f(bag(b, c))  ; e
            f(bag(a, X)) = b          ; f(bag(b, k))  ; f(bag(k, b))
            f(a) = b                  ; f(bag(a, k))  ; f(bag(k, a))
            """)
    void otherwiseWaitsUntilNoOtherEquationCanApply(String equation, String term, String expected) {
        for (long compileAt : new long[] {0, NEVER}) {
            Reducer reducer =
                    Reducer.compilingAfter(compileAt, sample.theory("f(X) = e otherwise", equation), Verdicts.budget());
            assertEquals(expected, reducer.normalise(sample.term(term)).toString());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bag(heap(a, b), X) = bag(k, X)       ; heap(a, heap(b, c))        ; heap(k, c)
            option(row(a, A), X) = option(A, X)  ; row(c, row(a, row(b, c)))  ; row(c, row(b, c))
            bag(list(row(a, b), Y), X) = k       ; row(a, row(b, c))          ; row(k, c)
            """)
    void whatUnitsLeaveOfALeftSideAppliesToAPartOfALongerTerm(String equation, String term, String expected) {
        assertEquals(
                sample.term(expected),
                new Reducer(sample.theory(equation), Verdicts.budget()).normalise(sample.term(term)));
    }

    @Test
    void conditionsThatAllFailDrawOnTheBudget() {
        Theory theory = sample.theory("f(N) = a when and(<(0, N), p(t(f(-(N, 1)), f(-(N, 2)))))");
        for (long compileAt : new long[] {0, NEVER}) {
            Budget budget = Verdicts.budget();
            assertEquals(
                    Optional.empty(),
                    reduce(Reducer.compilingAfter(compileAt, theory, budget), budget, Tree.read("f(24)")));
        }
    }
}

package org.tempi.rewriting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tempi.engine.tests.Verdicts;
import org.tempi.rewriting.match.Matcher;
import org.tempi.rewriting.term.Variable;

class MatchingTest {
    private static final List<String> VALUES = List.of("a", "a", "b", "c", "e", "1");
    private static final List<String> LEAVES = List.of("X", "X", "Y", "A", "N", "a", "b");

    private final Sample sample = new Sample();

    @Test
    void termsAreEqualExactlyWhenTheAxiomsMakeThemSo() {
        int equal = 0;
        for (int seed = 0; seed < Verdicts.scaled(3000); seed++) {
            RandomTrees random = new RandomTrees(seed);
            List<String> operations = List.of(random.pick(List.copyOf(Sample.AXIOMS.keySet())));
            Tree one = random.tree(2, operations, List.of("a", "b", "e"));
            Tree other = random.tree(2, operations, List.of("a", "b", "e"));
            boolean expected = NaiveMatching.canonical(one).equals(NaiveMatching.canonical(other));
            assertEquals(expected, sample.term(one).equals(sample.term(other)), one + " and " + other);
            equal += expected && !one.equals(other) ? 1 : 0;
        }
        Verdicts.assertVaried(equal > 50);
    }

    @Test
    void findsEveryMatchAndNoOther() {
        int several = 0;
        int none = 0;
        for (int seed = 0; seed < Verdicts.scaled(1500); seed++) {
            RandomTrees random = new RandomTrees(seed);
            List<String> names = List.copyOf(Sample.AXIOMS.keySet());
            String main = random.pick(names);
            List<String> operations = List.of(main, main, main, random.pick(names), "s", "t");
            Tree pattern = random.tree(2, operations, LEAVES);
            Map<String, Tree> values = Map.of(
                    "X", random.tree(1, operations, VALUES),
                    "Y", random.tree(1, operations, VALUES),
                    "A", random.tree(1, List.of("s"), VALUES),
                    "N", Tree.of("1"));
            Tree instance = pattern.substitute(values);
            Tree subject = NaiveMatching.canonical(seed % 3 == 0 ? random.edit(instance, VALUES) : instance);
            if (subject.subtrees().anyMatch(part -> part.parts().size() > 5)) {
                continue;
            }
            Set<Map<String, Tree>> expected = NaiveMatching.matches(pattern, subject);
            assertEquals(expected, matches(pattern, subject), pattern + " against " + subject);
            several += expected.size() > 1 ? 1 : 0;
            none += expected.isEmpty() ? 1 : 0;
        }
        Verdicts.assertVaried(several > 50 && none > 100, several + " with several, " + none + " with none");
    }

    private Set<Map<String, Tree>> matches(Tree pattern, Tree subject) {
        return Matcher.all(sample.term(pattern), sample.term(subject), Integer.MAX_VALUE, Verdicts.budget()).stream()
                .map(values -> values.keySet().stream()
                        .collect(Collectors.toMap(
                                Variable::name,
                                variable -> NaiveMatching.canonical(Sample.tree(values.get(variable))))))
                .collect(Collectors.toSet());
    }
}

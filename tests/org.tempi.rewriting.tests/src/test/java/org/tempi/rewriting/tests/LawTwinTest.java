package org.tempi.rewriting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.engine.tests.Verdicts;
import org.tempi.rewriting.law.LawChecker;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.theory.TheoryClaim;

/** Verdicts on laws, against a twin that tries all small instances. */
class LawTwinTest {
    private static final int EXTRA_SIZE = 5;
    private static final long WORK = 20_000;
    private static final Pattern VALUE = Pattern.compile("([A-Z][0-9]?) = (.*?)(?=, [A-Z][0-9]? = |$)");

    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

    private static Verdict decide(Specification specification, TreeRule law, List<TreeRule> earlier) {
        TheoryClaim.Law claim = new TheoryClaim.Law(
                specification.property(law),
                earlier.stream().map(specification::property).toList());
        return LawChecker.decide(specification.theory, claim, Verdicts.budget()).verdict();
    }

    /** The search is also run by itself, since a false law would otherwise be refuted before it begins. */
    private void compare(Specification specification, TreeRule law, List<TreeRule> earlier) {
        NaiveLaws twin = new NaiveLaws(specification);
        Optional<Map<String, Tree>> least = twin.counterexample(law, EXTRA_SIZE);
        String about = law + " in " + specification.equations;
        Optional<Proof> proof = specification.search(law, WORK);
        assertFalse(proof.isPresent() && least.isPresent(), about);
        if (proof.isEmpty() && least.isEmpty()) {
            // A long search would take the time of many other cases.
            counts.merge(Status.TESTED, 1, Integer::sum);
            return;
        }
        Verdict verdict = decide(specification, law, earlier);
        counts.merge(verdict.status(), 1, Integer::sum);
        if (least.isPresent() && verdict.message().contains("stuck") && specification.sortOf(law.left()) == 'S') {
            // The twin knows what its streams hold, and the theory does not say.
            return;
        }
        assertEquals(
                least.isPresent() ? Status.FAILS : Status.HOLDS, verdict.status(), verdict.message() + ": " + about);
        if (least.isPresent()
                && NaiveLaws.variables(law).stream().noneMatch(name -> name.startsWith("S"))
                && !NaiveLaws.variables(law).isEmpty()) {
            Map<String, Tree> values = valuesIn(verdict.message());
            assertTrue(twin.refutes(law, values), verdict.message() + ": " + about);
            assertEquals(
                    NaiveLaws.size(least.get().values()),
                    NaiveLaws.size(values.values()),
                    verdict.message() + ": " + about);
        }
    }

    /** The values end at the first comma outside brackets that no variable follows. */
    private static Map<String, Tree> valuesIn(String message) {
        String text = message.substring("counterexample: for ".length());
        int end = 0;
        for (int depth = 0;
                depth > 0 || text.charAt(end) != ',' || text.substring(end).matches(", [A-Z][0-9]? = .*");
                end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        Map<String, Tree> values = new HashMap<>();
        for (Matcher found = VALUE.matcher(text.substring(0, end)); found.find(); ) {
            values.put(found.group(1), Tree.read(found.group(2)));
        }
        return values;
    }

    private void assertVaried(int least) {
        Verdicts.assertVaried(
                counts.getOrDefault(Status.HOLDS, 0) >= least && counts.getOrDefault(Status.FAILS, 0) >= least,
                counts.toString());
    }

    static List<Arguments> knownLaws() {
        return KnownLaws.all();
    }

    @ParameterizedTest
    @MethodSource("knownLaws")
    void lawsOneEditFromTrueOnes(Specification specification, List<TreeRule> laws) {
        for (int seed = 0; seed < Verdicts.scaled(6 * laws.size()); seed++) {
            TreeRule law = laws.get(seed % laws.size());
            compare(specification, new RandomLaws(seed).edited(specification, law), List.of(law));
        }
        assertVaried(3);
    }

    @Test
    void lawsThatSeemTrueInRandomTheories() {
        for (int seed = 0; seed < Verdicts.scaled(30); seed++) {
            try {
                compareLikelyLaws(new RandomLaws(seed));
            } catch (ArithmeticException tooLargeForTheTwin) {
                assertTrue(tooLargeForTheTwin.getStackTrace()[0].getClassName().matches(".*(NaiveLaws|Math)"));
            }
        }
        assertVaried(20);
    }

    /** Terms that agree on the very smallest instances are often equal, and otherwise nearly so. */
    private void compareLikelyLaws(RandomLaws random) {
        List<String> variables = List.of("N", "L", "I");
        List<Map<String, Tree>> few = NaiveLaws.instances(variables, 1).toList();
        Specification specification = random.theory();
        NaiveLaws twin = new NaiveLaws(specification);
        Map<List<List<Tree>>, Tree> known = new HashMap<>();
        List<TreeRule> laws = new ArrayList<>();
        for (int tries = 0; tries < 100 && laws.size() < 6; tries++) {
            Tree term = random.term(
                    specification,
                    random.pick(specification.symbols).result(),
                    2,
                    variables.stream().map(Tree::of).toList());
            Tree alike = known.putIfAbsent(
                    few.stream().map(values -> twin.observed(term, values, 1)).toList(), term);
            if (alike != null
                    && !alike.equals(term)
                    && term.subtrees()
                            .anyMatch(part -> part.name().matches("[fgh]")
                                    && part.parts().get(0).isVariable())) {
                TreeRule law = new TreeRule(term, alike, Tree.TRUE, false);
                compare(specification, law, laws);
                laws.add(law);
            }
        }
    }
}

package org.tempi.lang.tests.expansion;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.tempi.engine.tests.Verdicts;

/** How many cases of each kind a test has met. */
final class Tally {
    private final Map<String, Integer> counts = new TreeMap<>();

    void add(String kind) {
        counts.merge(kind, 1, Integer::sum);
    }

    void assertAtLeast(int times, String... kinds) {
        Verdicts.assertVaried(
                Arrays.stream(kinds).allMatch(kind -> counts.getOrDefault(kind, 0) >= times), counts.toString());
    }
}

package org.tempi.lang.text;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what the user may have meant to type. */
public final class Likeness {
    private static final int LONGEST_NAME = 100;

    private Likeness() {}

    /** The name that is most like a wrong one, if a slip could explain the difference. */
    public static Optional<String> nearest(String wrong, Stream<String> names) {
        int most = (wrong.length() + 1) / 3;
        ToIntFunction<String> distance =
                name -> distance(name.toLowerCase(Locale.ROOT), wrong.toLowerCase(Locale.ROOT));
        return names.filter(name -> name.length() <= LONGEST_NAME && Math.abs(name.length() - wrong.length()) <= most)
                .filter(name -> !name.equals(wrong) && (distance.applyAsInt(name) <= most || isSwap(name, wrong)))
                .min(Comparator.comparingInt(distance));
    }

    /** Whether two neighbouring letters have changed places. */
    private static boolean isSwap(String one, String other) {
        return IntStream.range(1, one.length())
                .anyMatch(i -> other.equals(
                        one.substring(0, i - 1) + one.charAt(i) + one.charAt(i - 1) + one.substring(i + 1)));
    }

    /** The fewest insertions, deletions and replacements that turn one text into the other. */
    public static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= other.length(); j++) {
                int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[other.length()];
    }
}

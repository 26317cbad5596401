package org.tempi.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Pieces of the sentences that users read. */
public final class Phrases {
    private Phrases() {}

    /** Such as "1 state" or "1,200 states". */
    public static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    /** A list with its middle replaced by a count, if it is long. */
    public static List<String> elide(List<String> items, int keptAtEachEnd, String thing) {
        if (items.size() <= 2 * keptAtEachEnd + 1) {
            return items;
        }
        List<String> shown = new ArrayList<>(items.subList(0, keptAtEachEnd));
        shown.add("(" + count(items.size() - 2 * keptAtEachEnd, "more " + thing) + ")");
        shown.addAll(items.subList(items.size() - keptAtEachEnd, items.size()));
        return shown;
    }

    /** A text, cut short with an ellipsis if it is longer than {@code width}. */
    public static String abbreviate(String full, int width) {
        return full.codePointCount(0, full.length()) <= width
                ? full
                : full.substring(0, full.offsetByCodePoints(0, width - 3)) + "...";
    }
}

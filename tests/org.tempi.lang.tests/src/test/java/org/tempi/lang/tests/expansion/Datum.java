package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.stream.Collectors;

/** A value: a constructor with its arguments. Numerals, the truth values and the list brackets count as constructors. */
record Datum(String tag, List<Datum> parts) {
    static final String LIST = "[]";

    static Datum of(String tag, Datum... parts) {
        return new Datum(tag, List.of(parts));
    }

    static Datum of(int number) {
        return of(Integer.toString(number));
    }

    static Datum of(boolean truth) {
        return of(Boolean.toString(truth));
    }

    static Datum list(List<Datum> items) {
        return new Datum(LIST, List.copyOf(items));
    }

    int number() {
        return Integer.parseInt(tag);
    }

    boolean isTrue() {
        return tag.equals("true");
    }

    static String commas(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Nothing for no items. */
    static String within(String open, List<?> items, String close) {
        return items.isEmpty() ? "" : open + commas(items) + close;
    }

    @Override
    public String toString() {
        return tag.equals(LIST) ? "[" + commas(parts) + "]" : tag + within("(", parts, ")");
    }
}

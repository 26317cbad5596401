package org.tempi.lang.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The built-in functions on lists. */
public final class ListFunctions {
    /** The parameters of each, as the editor calls them. */
    public static final SortedMap<String, List<String>> PARAMETERS =
            Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
                    "size",
                    List.of("list"),
                    "head",
                    List.of("list"),
                    "tail",
                    List.of("list"),
                    "at",
                    List.of("list", "index"),
                    "put",
                    List.of("list", "index", "item"))));

    private ListFunctions() {}
}

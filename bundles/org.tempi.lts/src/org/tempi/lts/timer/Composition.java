package org.tempi.lts.timer;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A state taken apart into processes that run side by side. Their labels carry no values.
 *
 * @param assembly puts a state together from one state for each part
 * @param hasFamilies whether some channel that a part may come to use has an index
 */
public record Composition(List<Part> parts, boolean hasFamilies, ToIntFunction<int[]> assembly) {
    /** The scope of a channel that no restriction hides. */
    public static final int OPEN = 0;

    /** @param scopes for each channel that a restriction around the part hides, the number of the innermost such restriction */
    public record Part(int state, Int2IntMap scopes) {}
}

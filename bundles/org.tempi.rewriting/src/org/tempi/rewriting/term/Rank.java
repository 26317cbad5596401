package org.tempi.rewriting.term;

import java.util.List;
import java.util.stream.IntStream;

/** One declaration of an operation. An overloaded operation has several. */
public record Rank(List<Sort> arguments, Sort result, boolean constructor) {
    public Rank {
        arguments = List.copyOf(arguments);
    }

    /** Whether the two take and give the same kinds, and so belong to one operation. */
    public boolean hasKindsOf(Rank other) {
        return arguments.size() == other.arguments.size()
                && result.hasKindOf(other.result)
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> arguments.get(i).hasKindOf(other.arguments.get(i)));
    }
}

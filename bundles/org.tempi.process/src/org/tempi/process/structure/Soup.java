package org.tempi.process.structure;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** A term in standard form: parallel items under the restrictions that have been pulled out of them. */
record Soup(Set<Integer> bound, List<Item> items) {
    static final String SUM = "+";
    static final String REPLICATION = "!";

    /**
     * An operator that structural congruence cannot take apart.
     *
     * @param names the names that it mentions; negative ones are bound somewhere
     * @param binds the names that it binds in its parts
     * @param parts its operands: for a sum in any order, otherwise in this one
     */
    record Item(String operator, List<Integer> names, List<Integer> binds, List<Part> parts) {
        /** Items can be congruent only if this is the same. */
        String signature() {
            return operator + names.stream().map(name -> Math.max(name, -1)).toList() + binds.size() + "/"
                    + parts.size();
        }

        Stream<Integer> allNames() {
            return Stream.concat(names.stream(), parts.stream().flatMap(Part::allNames));
        }
    }

    /** An operand: ready, or not yet looked at because calls in it may unfold for ever. */
    sealed interface Part {
        Stream<Integer> allNames();
    }

    record Ready(Soup soup) implements Part {
        @Override
        public Stream<Integer> allNames() {
            return soup.items().stream().flatMap(Item::allNames);
        }
    }

    /** @param names what the names of the term stand for, in an order that depends on the term alone */
    record Pending(Term term, Valuation values, Supplier<List<Integer>> names, Supplier<Soup> soup) implements Part {
        @Override
        public Stream<Integer> allNames() {
            return names.get().stream();
        }
    }

    static Soup of(Item item) {
        return new Soup(Set.of(), List.of(item));
    }
}

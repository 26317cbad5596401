package org.tempi.rewriting.refute;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;

/** Made-up values for the sorts that have no constructors, such as {@code item1}. */
final class Elements {
    private static final int PER_SORT = 4;

    private final Map<Sort, List<Variable>> bySort = new LinkedHashMap<>();

    Elements(Signature signature, Constructors constructors) {
        Set<String> taken = new HashSet<>();
        for (Sort sort : signature.sorts()) {
            List<Variable> elements = new ArrayList<>();
            for (int number = 1; !constructors.isGenerated(sort) && elements.size() < PER_SORT; number++) {
                String name = sort.name().toLowerCase(Locale.ROOT) + number;
                if (signature.named(name).isEmpty() && taken.add(name)) {
                    elements.add(new Variable(name, sort));
                }
            }
            bySort.put(sort, elements);
        }
    }

    List<Variable> of(Sort sort) {
        return bySort.get(sort);
    }

    /** Two states may be different and still behave alike, so theirs are left out. */
    Set<Variable> visible() {
        return bySort.values().stream()
                .flatMap(List::stream)
                .filter(element -> !element.sort().isHidden())
                .collect(Collectors.toSet());
    }
}

package org.tempi.process.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Finds the ways in which two standard forms are the same up to the order of operands and the choice of bound names. */
final class Matcher {
    /** So many unfoldings deep, two definitions are given up as going on for ever. */
    private static final int DEEPEST = 12_000;

    /** Bound names of the left side, each with the name of the right that it stands for. */
    private record Pairing(Map<Integer, Integer> partners) {
        Pairing with(int left, int right) {
            Map<Integer, Integer> extended = new HashMap<>(partners);
            extended.put(left, right);
            return new Pairing(extended);
        }

        Pairing without(Collection<Integer> names) {
            Map<Integer, Integer> reduced = new HashMap<>(partners);
            reduced.keySet().removeAll(names);
            return new Pairing(reduced);
        }
    }

    private record Question(
            Term left,
            Valuation leftValues,
            List<Integer> leftNames,
            Term right,
            Valuation rightValues,
            List<Integer> rightNames) {}

    private final Standardiser standardiser;
    private final Budget budget;
    private final Map<Integer, Set<Integer>> candidates = new HashMap<>();
    private final Set<Question> open = new HashSet<>();
    private int depth;

    Matcher(Standardiser standardiser, Budget budget) {
        this.standardiser = standardiser;
        this.budget = budget;
    }

    boolean matches(Soup left, Soup right) {
        return !soups(left, right, new Pairing(Map.of())).isEmpty();
    }

    /** A soup without one copy of another, if it holds one. */
    Optional<Soup> remove(Soup copy, Soup from) {
        copy.bound().forEach(name -> candidates.put(name, from.bound()));
        return copy.items().isEmpty()
                ? Optional.empty()
                : remove(copy, 0, from.items(), new Pairing(Map.of())).map(items -> new Soup(from.bound(), items));
    }

    private Optional<List<Soup.Item>> remove(Soup copy, int index, List<Soup.Item> rest, Pairing pairing) {
        if (index == copy.items().size()) {
            boolean shared = rest.stream().flatMap(Soup.Item::allNames).anyMatch(pairing.partners()::containsValue);
            if (shared) {
                standardiser.reliedOnNamesInUse();
            }
            return shared ? Optional.empty() : Optional.of(rest);
        }
        for (int i = 0; i < rest.size(); i++) {
            List<Soup.Item> others = new ArrayList<>(rest);
            for (Pairing extended : items(copy.items().get(index), others.remove(i), pairing)) {
                Optional<List<Soup.Item>> result = remove(copy, index + 1, others, extended);
                if (result.isPresent()) {
                    return result;
                }
            }
        }
        return Optional.empty();
    }

    private Set<Pairing> soups(Soup left, Soup right, Pairing pairing) {
        left.bound().forEach(name -> candidates.put(name, right.bound()));
        return new Assignment<>(left.items(), right.items(), Soup.Item::signature, this::items, pairing, left.bound())
                .solve();
    }

    private Set<Pairing> items(Soup.Item left, Soup.Item right, Pairing pairing) {
        budget.spend(1);
        Optional<Pairing> named = left.signature().equals(right.signature())
                ? names(left.names(), right.names(), pairing)
                : Optional.empty();
        if (named.isEmpty()) {
            return Set.of();
        }
        if (left.operator().equals(Soup.SUM)) {
            return new Assignment<>(left.parts(), right.parts(), Matcher::signature, this::parts, pairing, Set.of())
                    .solve();
        }
        Pairing inner = named.get();
        for (int i = 0; i < left.binds().size(); i++) {
            inner = inner.with(left.binds().get(i), right.binds().get(i));
        }
        Set<Pairing> ways = Set.of(inner);
        for (int i = 0; i < left.parts().size(); i++) {
            Set<Pairing> further = new LinkedHashSet<>();
            for (Pairing way : ways) {
                further.addAll(parts(left.parts().get(i), right.parts().get(i), way));
            }
            ways = further;
        }
        return ways.stream().map(way -> way.without(left.binds())).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String signature(Soup.Part alternative) {
        return ((Soup.Ready) alternative)
                .soup().items().stream()
                        .map(Soup.Item::signature)
                        .sorted()
                        .toList()
                        .toString();
    }

    private Optional<Pairing> names(List<Integer> left, List<Integer> right, Pairing pairing) {
        Pairing result = pairing;
        for (int i = 0; i < left.size() && left.size() == right.size(); i++) {
            int name = left.get(i);
            int other = right.get(i);
            if (candidates.containsKey(name) && !result.partners().containsKey(name)) {
                if (!candidates.get(name).contains(other) || result.partners().containsValue(other)) {
                    return Optional.empty();
                }
                result = result.with(name, other);
            } else if (result.partners().getOrDefault(name, name) != other) {
                return Optional.empty();
            }
        }
        return left.size() == right.size() ? Optional.of(result) : Optional.empty();
    }

    private Set<Pairing> parts(Soup.Part left, Soup.Part right, Pairing pairing) {
        if (left instanceof Soup.Ready ready) {
            return soups(ready.soup(), ((Soup.Ready) right).soup(), pairing);
        }
        Soup.Pending one = (Soup.Pending) left;
        Soup.Pending other = (Soup.Pending) right;
        Question question = new Question(
                one.term(),
                one.values(),
                one.names().get(),
                other.term(),
                other.values(),
                other.names().get());
        Set<Pairing> ways = new LinkedHashSet<>();
        if (one.values().equals(other.values()) && one.term().equals(other.term())) {
            names(question.leftNames(), question.rightNames(), pairing).ifPresent(ways::add);
            // With two or more names newly paired, a symmetry of the term might pair them in another way too.
            if (ways.stream()
                    .anyMatch(way -> way.partners().size() <= pairing.partners().size() + 1)) {
                return ways;
            }
        }
        // A derivation is finite, so a question cannot be answered by itself.
        if (depth >= DEEPEST) {
            standardiser.doubt();
        } else if (open.add(question)) {
            depth++;
            ways.addAll(soups(one.soup().get(), other.soup().get(), pairing));
            depth--;
            open.remove(question);
        } else {
            standardiser.reliedOnNamesInUse();
        }
        return ways;
    }

    private interface Comparison<T> {
        Set<Pairing> compare(T left, T right, Pairing pairing);
    }

    /** Matches two lists in any order. */
    private final class Assignment<T> {
        private final List<T> left;
        private final Map<String, List<T>> unused = new HashMap<>();
        private final Function<T, String> signature;
        private final Comparison<T> comparison;
        private final Pairing given;
        private final Set<Integer> local;
        private final Set<Pairing> found = new LinkedHashSet<>();

        /** @param local names that are bound here, and so are left out of the results */
        Assignment(
                List<T> left,
                List<T> right,
                Function<T, String> signature,
                Comparison<T> comparison,
                Pairing given,
                Set<Integer> local) {
            this.left = left;
            this.signature = signature;
            this.comparison = comparison;
            this.given = given;
            this.local = local;
            right.forEach(element -> unused.computeIfAbsent(signature.apply(element), key -> new ArrayList<>())
                    .add(element));
        }

        Set<Pairing> solve() {
            Map<String, Integer> wanted =
                    left.stream().collect(Collectors.toMap(signature, element -> 1, Integer::sum));
            if (wanted.size() == unused.size()
                    && unused.entrySet().stream()
                            .allMatch(entry -> wanted.getOrDefault(entry.getKey(), 0)
                                    == entry.getValue().size())) {
                assign(0, given);
            }
            return found;
        }

        private void assign(int index, Pairing pairing) {
            if (index == left.size()) {
                found.add(pairing.without(local));
                return;
            }
            List<T> partners = unused.get(signature.apply(left.get(index)));
            // A result that asks nothing new of the outer names cannot be bettered.
            for (int i = 0; i < partners.size() && !found.contains(given); i++) {
                T partner = partners.remove(i);
                Set<Pairing> ways = comparison.compare(left.get(index), partner, pairing);
                boolean unconditional = ways.contains(pairing);
                for (Pairing way : unconditional ? Set.of(pairing) : ways) {
                    assign(index + 1, way);
                }
                partners.add(i, partner);
                if (unconditional) {
                    return;
                }
            }
        }
    }
}

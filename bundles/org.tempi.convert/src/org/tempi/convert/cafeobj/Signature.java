package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/** The sorts and operators that are visible in a module. */
final class Signature {
    /** @param fits false if no rank takes the arguments, so that CafeOBJ gives the term an error sort */
    record Typing(Operator rank, Sort sort, boolean fits) {}

    private final Effort effort;
    private final Map<String, List<Sort>> byName = new HashMap<>();
    private final Map<Sort, Set<Sort>> above = new LinkedHashMap<>();
    private final Map<Sort, Sort> kinds = new HashMap<>();
    private final Map<Form, List<Operator>> byForm = new LinkedHashMap<>();
    private final Map<String, List<Form>> byWord = new HashMap<>();
    private final Map<Operator, List<Operator>> families = new HashMap<>();

    Signature(Effort effort) {
        this.effort = effort;
    }

    void add(Member member) {
        if (member instanceof Member.Sorts sorts) {
            sorts.added().forEach(this::add);
            for (int index = 1; index < sorts.order().size(); index++) {
                for (Sort lower : sorts.order().get(index - 1)) {
                    sorts.order().get(index).forEach(upper -> order(lower, upper));
                }
            }
        } else if (member instanceof Member.Operators declared) {
            declared.operators().forEach(this::add);
        }
    }

    private void add(Sort sort) {
        effort.spend(10);
        byName.computeIfAbsent(sort.name, name -> new ArrayList<>()).add(sort);
        above.put(sort, new LinkedHashSet<>(List.of(sort)));
        kinds.put(sort, sort);
    }

    private void order(Sort lower, Sort upper) {
        effort.spend(above.size() + families.size());
        if (lower != upper && isBelow(upper, lower)) {
            throw effort.place().refusal("the sorts " + lower + " and " + upper + " are each below the other");
        }
        Set<Sort> added = new LinkedHashSet<>(above.get(upper));
        for (Set<Sort> larger : above.values()) {
            if (larger.contains(lower)) {
                effort.spend(4L * added.size());
                larger.addAll(added);
            }
        }
        Sort merged = kinds.get(lower);
        Sort kept = kinds.get(upper);
        kinds.replaceAll((sort, kind) -> kind == merged ? kept : kind);
        families.clear();
    }

    private void add(Operator operator) {
        effort.spend(6 + operator.form.parts().size());
        if (!byForm.containsKey(operator.form)) {
            for (String word : new HashSet<>(operator.form.parts())) {
                byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(operator.form);
            }
        }
        List<Operator> ranks = byForm.computeIfAbsent(operator.form, form -> new ArrayList<>());
        effort.spend(ranks.size());
        ranks.forEach(families::remove);
        ranks.add(operator);
    }

    Set<Sort> sorts() {
        return above.keySet();
    }

    List<Sort> sortsNamed(String name) {
        return byName.getOrDefault(name, List.of());
    }

    Set<Form> forms() {
        return byForm.keySet();
    }

    List<Form> formsWith(String word) {
        return byWord.getOrDefault(word, List.of());
    }

    List<Operator> operators(Form form) {
        return byForm.getOrDefault(form, List.of());
    }

    boolean isBelow(Sort lower, Sort upper) {
        return upper == Library.ANY || above.getOrDefault(lower, Set.of()).contains(upper);
    }

    boolean areBelow(List<Sort> lower, List<Sort> upper) {
        return pairwise(lower, upper, this::isBelow);
    }

    boolean ofOneKind(Sort first, Sort second) {
        return kinds.get(first) == kinds.get(second);
    }

    /** Whether a term can have both sorts. */
    boolean meet(Sort first, Sort second) {
        effort.spend(above.size());
        return above.values().stream().anyMatch(larger -> larger.contains(first) && larger.contains(second));
    }

    boolean ofSameKinds(List<Sort> first, List<Sort> second) {
        return pairwise(first, second, this::ofOneKind);
    }

    boolean pairwise(List<Sort> first, List<Sort> second, BiPredicate<Sort, Sort> related) {
        effort.spend(first.size() + 1);
        for (int index = 0; index < first.size(); index++) {
            if (!related.test(first.get(index), second.get(index))) {
                return false;
            }
        }
        return true;
    }

    List<Sort> largestOfKind(Sort sort) {
        effort.spend(above.size());
        return sorts().stream()
                .filter(other -> ofOneKind(sort, other) && above.get(other).size() == 1)
                .toList();
    }

    /** The signs of the built-in numbers that a sort holds. */
    int signsIn(Sort sort) {
        int signs = 0;
        for (Sort numeric : Library.NUMERIC) {
            signs |= above.containsKey(numeric) && isBelow(numeric, sort) ? numeric.signs : 0;
        }
        return signs;
    }

    Optional<Sort> leastAbove(Sort first, Sort second) {
        effort.spend(above.get(first).size());
        return above.get(first).stream()
                .filter(sort -> isBelow(second, sort))
                .reduce((least, sort) -> isBelow(sort, least) ? sort : least);
    }

    List<Operator> family(Operator operator) {
        return families.computeIfAbsent(
                operator,
                key -> operators(operator.form).stream()
                        .filter(other -> ofSameKinds(other.arguments, operator.arguments)
                                && ofOneKind(other.result, operator.result))
                        .toList());
    }

    /** The sort of an application, if the arguments are of the operator's kinds. */
    Optional<Typing> typing(Operator operator, List<Sort> arguments) {
        if (operator.isPolymorphic()) {
            return polymorphicTyping(operator, arguments);
        }
        if (!ofSameKinds(arguments, operator.arguments)) {
            return Optional.empty();
        }
        Operator least = null;
        Operator largest = operator;
        for (Operator rank : family(operator)) {
            if (areBelow(arguments, rank.arguments) && (least == null || isBelow(rank.result, least.result))) {
                least = rank;
            }
            if (areBelow(largest.arguments, rank.arguments) && isBelow(largest.result, rank.result)) {
                largest = rank;
            }
        }
        Operator chosen = least == null ? largest : least;
        return Optional.of(new Typing(chosen, chosen.result, least != null));
    }

    private Optional<Typing> polymorphicTyping(Operator operator, List<Sort> arguments) {
        Sort first = arguments.get(arguments.size() - 2);
        Sort second = arguments.get(arguments.size() - 1);
        boolean choice = operator.is(Builtin.IF);
        if (!ofOneKind(first, second) || choice && arguments.get(0) != Library.BOOL) {
            return Optional.empty();
        }
        return Optional.of(
                new Typing(operator, choice ? leastAbove(first, second).orElse(first) : Library.BOOL, true));
    }

    Typing typing(Term.Apply apply, List<Sort> arguments) {
        return typing(apply.operator(), arguments)
                .orElseThrow(() -> effort.place()
                        .refusal(apply.operator() + " does not take arguments of the sorts " + arguments));
    }

    Sort sortOf(Term term) {
        return sortOf(term, (apply, arguments) -> {});
    }

    /** @param visitor is told the sorts of the arguments of each application */
    Sort sortOf(Term term, BiConsumer<Term.Apply, List<Sort>> visitor) {
        if (!(term instanceof Term.Apply apply)) {
            return term instanceof Term.Variable variable ? variable.sort() : ((Term.Numeral) term).sort();
        }
        List<Sort> arguments = new ArrayList<>();
        for (Term argument : apply.arguments()) {
            arguments.add(sortOf(argument, visitor));
        }
        visitor.accept(apply, arguments);
        return typing(apply, arguments).sort();
    }
}

package org.tempi.rewriting.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Makes one {@link Signature}: first its sorts and subsorts, then its operations. The caller has checked the declarations, and
 * words their errors.
 */
public final class SignatureBuilder {
    private final List<Sort> sorts = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final Map<String, List<Draft>> byName = new HashMap<>();
    private final List<Draft> drafts = new ArrayList<>();
    private Sort universal;

    /** An operation while its ranks are gathered. */
    public static final class Draft {
        private final String name;
        private final List<Rank> ranks = new ArrayList<>();
        private boolean associative;
        private boolean commutative;
        private Supplier<Term> unit;
        private Operation operation;

        private Draft(String name) {
            this.name = name;
        }

        public List<Rank> ranks() {
            return Collections.unmodifiableList(ranks);
        }

        /** Only for two arguments of the kind of the result. */
        public Draft associative() {
            associative = true;
            return this;
        }

        /** Only for two arguments of one kind. */
        public Draft commutative() {
            commutative = true;
            return this;
        }

        /** Only for two arguments of the kind of the result, and a constant of that kind. */
        public Draft unit(Draft constant) {
            unit = () -> constant.operation.constant();
            return this;
        }

        public Draft unit(Numeral numeral) {
            unit = () -> numeral;
            return this;
        }

        /** What it became, once the signature is built. */
        public Operation operation() {
            return Objects.requireNonNull(operation, name);
        }
    }

    public SignatureBuilder() {
        sort("Bool", false);
        sort("Int", false);
    }

    public Sort bool() {
        return sorts.get(0);
    }

    public Sort integer() {
        return sorts.get(1);
    }

    /** A new sort, whether or not the name is taken. */
    public Sort sort(String name, boolean hidden) {
        Sort sort = new Sort(name, hidden, sorts.size());
        sorts.add(sort);
        return sort;
    }

    /** Makes the signature unsorted, and gives the sort of all its terms. */
    public Sort universal() {
        if (universal == null) {
            universal = sort("Term", false);
            subsort(bool(), universal);
        }
        return universal;
    }

    /** Only if {@code upper} is not within {@code lower}. */
    public void subsort(Sort lower, Sort upper) {
        int merged = lower.kind;
        int kept = upper.kind;
        for (Sort sort : sorts) {
            if (sort.isWithin(lower)) {
                sort.above.or(upper.above);
            }
            sort.kind = sort.kind == merged ? kept : sort.kind;
        }
    }

    /** Adds a rank to the operation with this name and these kinds, which is new if there is none. */
    public Draft declare(String name, Rank rank) {
        List<Draft> namesakes = byName.computeIfAbsent(name, unused -> new ArrayList<>());
        Draft draft = namesakes.stream()
                .filter(known -> known.ranks.get(0).hasKindsOf(rank))
                .findFirst()
                .orElseGet(() -> new Draft(name));
        if (draft.ranks.isEmpty()) {
            namesakes.add(draft);
            drafts.add(draft);
        }
        if (!draft.ranks.contains(rank)) {
            draft.ranks.add(rank);
        }
        return draft;
    }

    public Signature build() {
        Map<Integer, List<Sort>> kinds = sorts.stream()
                .collect(Collectors.groupingBy(sort -> sort.kind, LinkedHashMap::new, Collectors.toList()));
        for (Sort sort : sorts) {
            sort.greatest = kinds.get(sort.kind).stream().allMatch(other -> other.isWithin(sort));
            sort.aboveIntegers = integer().isWithin(sort);
            sort.nearIntegers = integer().hasKindOf(sort);
        }
        // Constants come first, since they may be units.
        drafts.stream()
                .filter(draft -> draft.ranks.get(0).arguments().isEmpty())
                .forEach(this::add);
        drafts.stream().filter(draft -> draft.operation == null).forEach(this::add);
        for (Builtin builtin : Builtin.values()) {
            if (builtin == Builtin.IF || builtin == Builtin.EQUAL) {
                kinds.values().forEach(kind -> addOnKind(builtin, kind));
            } else {
                add(builtin, List.of(rankOf(builtin)));
            }
        }
        return new Signature(sorts, operations, universal != null);
    }

    private void add(Draft draft) {
        Operation.Axioms axioms = new Operation.Axioms(
                draft.associative,
                draft.commutative,
                Optional.ofNullable(draft.unit).map(Supplier::get));
        draft.operation = new Operation(draft.name, operations.size(), draft.ranks, axioms, Optional.empty());
        operations.add(draft.operation);
    }

    private void add(Builtin builtin, List<Rank> ranks) {
        Operation.Axioms axioms = new Operation.Axioms(false, builtin == Builtin.EQUAL, Optional.empty());
        operations.add(new Operation(builtin.spelling(), operations.size(), ranks, axioms, Optional.of(builtin)));
    }

    private void addOnKind(Builtin builtin, List<Sort> kind) {
        add(
                builtin,
                kind.stream()
                        .map(sort -> builtin == Builtin.IF
                                ? new Rank(List.of(truthValue(), sort, sort), sort, false)
                                : new Rank(List.of(sort, sort), bool(), false))
                        .toList());
    }

    /** The sort that connectives take. */
    private Sort truthValue() {
        return universal == null ? bool() : universal;
    }

    private Rank rankOf(Builtin builtin) {
        return switch (builtin) {
            case TRUE, FALSE -> new Rank(List.of(), bool(), true);
            case NOT -> new Rank(List.of(truthValue()), bool(), false);
            case AND, OR, IMPLIES -> new Rank(List.of(truthValue(), truthValue()), bool(), false);
            case LESS, AT_MOST, GREATER, AT_LEAST -> new Rank(List.of(integer(), integer()), bool(), false);
            case NEGATE -> new Rank(List.of(integer()), integer(), false);
            default -> new Rank(List.of(integer(), integer()), integer(), false);
        };
    }
}

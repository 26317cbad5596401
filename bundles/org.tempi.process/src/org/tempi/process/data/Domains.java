package org.tempi.process.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.core.value.Value;
import org.tempi.process.term.Callee;
import org.tempi.process.term.Data;
import org.tempi.process.term.Equations;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Type;
import org.tempi.process.term.Valuation;

/** The values of types: which they are, and all of them where they are finitely many. */
public final class Domains {
    /** One value for each of some patterns, and the scope after them. */
    private record Row(List<Value> values, Valuation scope) {
        Row then(Value value, Valuation later) {
            List<Value> longer = new ArrayList<>(values);
            longer.add(value);
            return new Row(longer, later);
        }
    }

    private final Data data;
    private final Optional<Equations.Session> equations;
    private final Budget budget;
    private final Map<Type, List<Value>> listed = new HashMap<>();
    private final Map<Type, Boolean> finite = new HashMap<>();

    Domains(Data data, Optional<Equations.Session> equations, Budget budget) {
        this.data = data;
        this.equations = equations;
        this.budget = budget;
    }

    private Type meaning(Type type) {
        return type instanceof Type.Named named ? meaning(data.types().get(named.name())) : type;
    }

    /** Its spelling, and its bounds if it is a range with a name. */
    public String describe(Type type) {
        return type instanceof Type.Named && meaning(type) instanceof Type.Range range
                ? type + " (" + range + ")"
                : type.toString();
    }

    public boolean contains(List<Type> types, List<Value> values) {
        boolean all = types.size() == values.size();
        for (int i = 0; all && i < types.size(); i++) {
            all = contains(types.get(i), values.get(i));
        }
        return all;
    }

    /** The arguments of a constructor are not looked at, since they were checked when it was applied. */
    boolean contains(Type written, Value value) {
        Type type = meaning(written);
        if (type instanceof Type.Range range) {
            return value instanceof Value.Int number && range.from() <= number.value() && number.value() <= range.to();
        }
        if (type instanceof Type.ListOf list) {
            return value instanceof Value.Items && value.parts().stream().allMatch(item -> contains(list.item(), item));
        }
        if (type instanceof Type.Variants variants) {
            return variants.constructors().stream().anyMatch(constructor -> constructor.hasBuilt(value));
        }
        if (type instanceof Type.Sort sort) {
            return equations.orElseThrow().contains(sort, value);
        }
        return type == Type.Basic.INT ? value instanceof Value.Int : value instanceof Value.Truth;
    }

    /** Whether the constructors in some patterns take the values that stand for their arguments in a message. */
    public boolean isWellBuilt(List<Pattern> patterns, List<Value> message) {
        return IntStream.range(0, patterns.size())
                .allMatch(i -> !(patterns.get(i) instanceof Pattern.Parts whole)
                        || isWellBuilt(whole.parts(), message.get(i).parts())
                                && takes(whole.builder(), message.get(i).parts()));
    }

    private boolean takes(Callee builder, List<Value> arguments) {
        if (builder instanceof Callee.Operation operation) {
            return equations.orElseThrow().takes(operation, arguments);
        }
        return !(builder instanceof Callee.Constructor constructor) || contains(constructor.arguments(), arguments);
    }

    /** A type that holds itself counts as infinite. */
    public boolean isFinite(Type written) {
        Type type = meaning(written);
        Boolean known = finite.putIfAbsent(written, false);
        if (known != null) {
            return known;
        }
        try {
            boolean result = type instanceof Type.Variants variants
                    ? variants.constructors().stream()
                            .flatMap(constructor -> constructor.arguments().stream())
                            .allMatch(this::isFinite)
                    : type instanceof Type.Sort sort
                            ? equations.orElseThrow().valuesOf(sort).isPresent()
                            : type instanceof Type.Range || type == Type.Basic.BOOL;
            finite.put(written, result);
            return result;
        } catch (LimitReached | ModelError undecided) {
            finite.remove(written);
            throw undecided;
        }
    }

    /** Of a type that {@link #isFinite}. */
    public List<Value> valuesOf(Type type) {
        List<Value> values = listed.get(type);
        if (values == null) {
            values = list(meaning(type));
            listed.put(type, values);
        }
        return values;
    }

    private List<Value> list(Type type) {
        if (type instanceof Type.Range range) {
            long count = Math.max(0, 1L + range.to() - range.from());
            budget.expectStates(count);
            budget.spend(count);
            return IntStream.rangeClosed(range.from(), range.to())
                    .mapToObj(Value::of)
                    .toList();
        }
        if (type instanceof Type.Variants variants) {
            List<Value> all = new ArrayList<>();
            for (Callee.Constructor constructor : variants.constructors()) {
                List<Pattern> any = Collections.nCopies(constructor.arguments().size(), Pattern.ANY);
                rows(any, constructor.arguments(), Valuation.EMPTY)
                        .forEach(row -> all.add(constructor.build(row.values())));
            }
            return all;
        }
        return type instanceof Type.Sort sort
                ? equations.orElseThrow().valuesOf(sort).orElseThrow()
                : List.of(Value.of(false), Value.of(true));
    }

    /** One value of each of some types, if that is easy to find. */
    public Optional<List<Value>> example(List<Type> types) {
        return example(types, new HashSet<>());
    }

    private Optional<List<Value>> example(List<Type> types, Set<Type> open) {
        List<Value> values = types.stream()
                .flatMap(type -> example(meaning(type), open).stream())
                .toList();
        return Optional.of(values).filter(all -> all.size() == types.size());
    }

    private Optional<Value> example(Type type, Set<Type> open) {
        budget.spend(1);
        if (type instanceof Type.Range range) {
            return Optional.of(Value.of(range.from())).filter(least -> contains(range, least));
        }
        if (type instanceof Type.Variants variants && open.add(type)) {
            Optional<Value> found = variants.constructors().stream()
                    .flatMap(constructor -> example(constructor.arguments(), open).map(constructor::build).stream())
                    .findFirst();
            open.remove(type);
            return found;
        }
        if (type instanceof Type.ListOf || type == Type.Basic.INT) {
            return Optional.of(type == Type.Basic.INT ? Value.of(0) : Value.list(List.of()));
        }
        return isFinite(type) ? valuesOf(type).stream().findFirst() : Optional.empty();
    }

    /** A type that is not finite, and whose values some patterns leave open. */
    public Optional<Type> unbounded(List<Pattern> patterns, List<Type> types) {
        for (int i = 0; i < Math.min(patterns.size(), types.size()); i++) {
            Pattern pattern = patterns.get(i);
            Optional<Type> found = partTypes(pattern, types.get(i)).isPresent()
                    ? unbounded(
                            ((Pattern.Parts) pattern).parts(),
                            partTypes(pattern, types.get(i)).get())
                    : Optional.of(types.get(i)).filter(type -> !(pattern instanceof Pattern.Equal) && !isFinite(type));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Nothing where the values of the type cannot be put together from those of the pattern's parts. */
    private Optional<List<Type>> partTypes(Pattern pattern, Type type) {
        if (!(pattern instanceof Pattern.Parts whole)) {
            return Optional.empty();
        }
        if (whole.builder() instanceof Callee.Constructor constructor) {
            return Optional.of(constructor.arguments());
        }
        return meaning(type) instanceof Type.ListOf list
                ? Optional.of(Collections.nCopies(whole.parts().size(), list.item()))
                : Optional.empty();
    }

    /** The messages of some types that match patterns which leave nothing {@link #unbounded}. */
    public List<List<Value>> matching(List<Pattern> patterns, List<Type> types, Valuation scope) {
        return rows(patterns, types, scope).stream().map(Row::values).toList();
    }

    private List<Row> rows(List<Pattern> patterns, List<Type> types, Valuation scope) {
        List<Row> rows = patterns.size() == types.size() ? List.of(new Row(List.of(), scope)) : List.of();
        for (int i = 0; i < patterns.size(); i++) {
            List<Row> longer = new ArrayList<>();
            for (Row row : rows) {
                List<Value> candidates = candidates(patterns.get(i), types.get(i), row.scope());
                budget.expectStates((long) longer.size() + candidates.size());
                for (Value value : candidates) {
                    budget.spend(1);
                    patterns.get(i).match(value, row.scope()).ifPresent(later -> longer.add(row.then(value, later)));
                }
            }
            rows = longer;
        }
        return rows;
    }

    private List<Value> candidates(Pattern pattern, Type type, Valuation scope) {
        Optional<List<Type>> parts = partTypes(pattern, type);
        if (parts.isEmpty() && !(pattern instanceof Pattern.Equal)) {
            return valuesOf(type);
        }
        Stream<Value> values = pattern instanceof Pattern.Parts whole
                ? rows(whole.parts(), parts.orElseThrow(), scope).stream()
                        .map(row -> whole.builder().build(row.values()))
                : Stream.of(scope.value(((Pattern.Equal) pattern).value()));
        return values.filter(value -> contains(type, value)).toList();
    }
}

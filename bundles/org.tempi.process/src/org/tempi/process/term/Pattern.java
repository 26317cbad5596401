package org.tempi.process.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tempi.core.value.Value;

/** What an input or a modality asks of a value. An expression in it sees the names that are bound to its left. */
public sealed interface Pattern {
    Pattern ANY = new Ignore();

    record Bind(String name) implements Pattern {}

    record Ignore() implements Pattern {}

    record Equal(Expr value) implements Pattern {}

    /** A constructor term, or a list of a fixed length. */
    record Parts(Callee builder, List<Pattern> parts) implements Pattern {}

    static List<Pattern> of(List<Value> values) {
        return values.stream().<Pattern>map(value -> new Equal(Expr.of(value))).toList();
    }

    /** The patterns without parts, from left to right. */
    static Stream<Pattern> leaves(List<Pattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> pattern instanceof Parts whole ? leaves(whole.parts()) : Stream.of(pattern));
    }

    /** Maps the patterns without parts, from left to right. */
    static List<Pattern> mapLeaves(List<Pattern> patterns, UnaryOperator<Pattern> mapping) {
        List<Pattern> mapped = new ArrayList<>();
        for (Pattern pattern : patterns) {
            mapped.add(
                    pattern instanceof Parts whole
                            ? new Parts(whole.builder(), mapLeaves(whole.parts(), mapping))
                            : mapping.apply(pattern));
        }
        return mapped;
    }

    static List<String> names(List<Pattern> patterns) {
        return leaves(patterns)
                .filter(Bind.class::isInstance)
                .map(pattern -> ((Bind) pattern).name())
                .toList();
    }

    /** Whether more than one message can match. */
    static boolean leaveOpen(List<Pattern> patterns) {
        return leaves(patterns).anyMatch(pattern -> !(pattern instanceof Equal));
    }

    /** The message of patterns that leave nothing open. */
    static List<Value> onlyMatch(List<Pattern> patterns, Valuation scope) {
        return patterns.stream()
                .map(pattern -> pattern instanceof Parts whole
                        ? whole.builder().build(onlyMatch(whole.parts(), scope))
                        : scope.value(((Equal) pattern).value()))
                .toList();
    }

    /** The scope with the names that the patterns bind, if they match. */
    static Optional<Valuation> match(List<Pattern> patterns, List<Value> values, Valuation scope) {
        Optional<Valuation> bound = patterns.size() == values.size() ? Optional.of(scope) : Optional.empty();
        for (int i = 0; bound.isPresent() && i < patterns.size(); i++) {
            bound = patterns.get(i).match(values.get(i), bound.get());
        }
        return bound;
    }

    default Optional<Valuation> match(Value value, Valuation scope) {
        if (this instanceof Bind bind) {
            return Optional.of(scope.with(bind.name(), value));
        }
        if (this instanceof Parts whole) {
            return whole.builder().hasBuilt(value) ? match(whole.parts(), value.parts(), scope) : Optional.empty();
        }
        return this instanceof Equal equal && !scope.value(equal.value()).equals(value)
                ? Optional.empty()
                : Optional.of(scope);
    }
}

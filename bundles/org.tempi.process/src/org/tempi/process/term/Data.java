package org.tempi.process.term;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.result.Syntax;

/**
 * What a program declares about values.
 *
 * @param channels for each name that has a declaration, what the channel of that name carries, and each member of that family
 */
public record Data(
        Map<String, Type> types,
        Map<String, Routine> functions,
        Map<String, Carriage> channels,
        Optional<Equations> equations) {
    public static final Data NONE = new Data(Map.of(), Map.of(), Map.of(), Optional.empty());

    /** A {@code function}, with the types that are written for its parameters and its result. */
    public record Routine(List<String> parameters, Map<String, Type> types, Optional<Type> result, Expr body) {}

    /** The types of the values in a message. */
    public record Carriage(List<Type> types) implements Syntax {}
}

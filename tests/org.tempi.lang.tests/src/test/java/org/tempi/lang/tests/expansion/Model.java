package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The definitions of a model, of which the last is the whole.
 *
 * @param functions as they are declared
 */
record Model(String functions, Map<Proc.Heading, Proc> definitions) {
    Proc whole() {
        return List.copyOf(definitions.values()).get(definitions.size() - 1);
    }

    @Override
    public String toString() {
        return functions
                + definitions.entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue() + ";\n")
                        .collect(Collectors.joining());
    }
}

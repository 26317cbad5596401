package org.tempi.process.relation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.process.term.NameUse;

/** The substitutions of free names that {@code full} must try: every way to make names equal to each other or to numerals. */
final class Substitutions {
    private final List<String> names;
    private final List<String> targets;
    private final Map<String, String> chosen = new LinkedHashMap<>();

    /** @param symbols free names and numerals */
    Substitutions(Collection<String> symbols) {
        names = symbols.stream().filter(symbol -> !NameUse.isNumeral(symbol)).toList();
        targets = new ArrayList<>(symbols.stream().filter(NameUse::isNumeral).toList());
    }

    /** The first result of a test. Substitutions that replace fewer names come first, starting with the one that replaces none. */
    <T> Optional<T> find(Function<Map<String, String>, Optional<T>> test) {
        return IntStream.rangeClosed(0, names.size())
                .mapToObj(replaced -> find(0, replaced, test))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private <T> Optional<T> find(int index, int replaced, Function<Map<String, String>, Optional<T>> test) {
        if (replaced == 0) {
            return test.apply(new LinkedHashMap<>(chosen));
        }
        if (names.size() - index < replaced) {
            return Optional.empty();
        }
        String name = names.get(index);
        targets.add(name);
        Optional<T> result = find(index + 1, replaced, test);
        targets.remove(targets.size() - 1);
        for (int i = 0; i < targets.size() && result.isEmpty(); i++) {
            chosen.put(name, targets.get(i));
            result = find(index + 1, replaced - 1, test);
            chosen.remove(name);
        }
        return result;
    }

    static String describe(Map<String, String> substitution) {
        return substitution.entrySet().stream()
                .map(entry -> entry.getValue() + " for " + entry.getKey())
                .collect(Collectors.joining(" and "));
    }
}

package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.ModelError;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;

/**
 * The errors that have been met, each as an action that nothing restricts or answers. A component on its own reaches values that it
 * never gets in its place, so an error counts only when the whole process can show its action.
 */
final class Faults {
    /** No channel is spelled so. */
    private static final String WORD = "#fault";

    private final Alphabet alphabet;
    private final Int2ObjectMap<RuntimeException> byAction = new Int2ObjectOpenHashMap<>();

    Faults(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    boolean isEmpty() {
        return byAction.isEmpty();
    }

    int action(RuntimeException error) {
        int action = Actions.of(
                alphabet.name(new Alphabet.Word(WORD, List.of(Value.of(byAction.size())), List.of())), false);
        byAction.put(action, error);
        return action;
    }

    Optional<RuntimeException> of(int action) {
        return Optional.ofNullable(byAction.get(action));
    }

    /** Does some work, or something else if the model is at fault. */
    static <T> T recovering(Supplier<T> work, Function<RuntimeException, T> instead) {
        try {
            return work.get();
        } catch (ModelError fault) {
            return instead.apply(fault);
        } catch (LimitReached limit) {
            if (limit.kind() != LimitReached.Kind.SHAPE) {
                throw limit;
            }
            return instead.apply(limit);
        }
    }
}

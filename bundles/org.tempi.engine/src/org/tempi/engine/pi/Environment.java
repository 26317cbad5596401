package org.tempi.engine.pi;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tempi.engine.system.Names;
import org.tempi.engine.system.Tuple;

/** What the environment can send: names that it knows, and new ones, which are numbered after all in scope. */
final class Environment {
    private final int[] known;
    private final int firstNew;

    Environment(int[] known, Tuple scope) {
        this.known = known;
        firstNew = Arrays.stream(scope.values())
                        .filter(Names::isFresh)
                        .map(Names::indexOf)
                        .max()
                        .orElse(-1)
                + 1;
    }

    int newName(int index) {
        return Names.fresh(firstNew + index);
    }

    /**
     * Visits each message, up to the choice of new names, along with the new names in it.
     *
     * @param allDistinct whether no new name may occur twice
     */
    void forEachMessage(int arity, boolean allDistinct, BiConsumer<Tuple, Tuple> visitor) {
        fill(new int[arity], 0, 0, allDistinct, visitor);
    }

    private void fill(int[] message, int filled, int created, boolean allDistinct, BiConsumer<Tuple, Tuple> visitor) {
        if (filled == message.length) {
            visitor.accept(
                    new Tuple(message.clone()),
                    new Tuple(IntStream.range(0, created).map(this::newName).toArray()));
            return;
        }
        for (int name : known) {
            message[filled] = name;
            fill(message, filled + 1, created, allDistinct, visitor);
        }
        for (int index = allDistinct ? created : 0; index <= created; index++) {
            message[filled] = newName(index);
            fill(message, filled + 1, Math.max(created, index + 1), allDistinct, visitor);
        }
    }
}

package org.tempi.process.pi;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.Tuple;

/** What the environment can send: names that it knows, and new ones, which are numbered after all in scope. */
final class Environment {
    private final int[] known;
    private final boolean onlyNew;
    private final int firstNew;

    /** @param onlyNew whether a message has none but new names, each once */
    Environment(Tuple scope, int[] numerals, boolean onlyNew) {
        this.onlyNew = onlyNew;
        known = onlyNew
                ? new int[0]
                : IntStream.concat(Arrays.stream(scope.values()), Arrays.stream(numerals))
                        .distinct()
                        .toArray();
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

    /** Visits each message, up to the choice of new names, along with the new names in it. */
    void forEachMessage(int arity, BiConsumer<Tuple, Tuple> visitor) {
        fill(new int[arity], 0, 0, visitor);
    }

    private void fill(int[] message, int filled, int created, BiConsumer<Tuple, Tuple> visitor) {
        if (filled == message.length) {
            int[] newNames = new int[created];
            Arrays.setAll(newNames, this::newName);
            visitor.accept(new Tuple(message.clone()), new Tuple(newNames));
            return;
        }
        for (int name : known) {
            message[filled] = name;
            fill(message, filled + 1, created, visitor);
        }
        for (int index = onlyNew ? created : 0; index <= created; index++) {
            message[filled] = newName(index);
            fill(message, filled + 1, Math.max(created, index + 1), visitor);
        }
    }
}

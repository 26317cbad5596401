package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;

/** Computes the steps of packed states. Each instance serves one thread at a time. */
final class Successors {
    /** After a state with more steps than this, there is seldom a corridor, and looking for one would cost most. */
    private static final int FEW_STEPS = 3;

    /** For each step found so far, its label and the {@link VectorTable#hash} of its target, which a {@link StateStore} then replaces. */
    int[] labels = new int[0];

    int[] hashes = new int[0];

    /** The targets, one after another. */
    long[] vectors = new long[0];

    int count;

    /** In the units of a {@link Budget}. */
    long work;

    private final Layout layout;
    private final int words;
    private final LocalSteps[][] locals;
    private final Optional<ConfluentRuns> runs;
    private final Optional<Corridors> corridors;
    private final LocalSteps[] current;

    /** @param skips whether a step may go on through silent steps that change nothing */
    Successors(Layout layout, LocalSteps[][] locals, boolean skips, boolean anyConfluent) {
        corridors = skips ? Optional.of(new Corridors(layout, locals)) : Optional.empty();
        this.layout = layout;
        this.locals = locals;
        words = layout.words();
        runs = anyConfluent ? Optional.of(new ConfluentRuns(layout, locals)) : Optional.empty();
        current = new LocalSteps[locals.length];
    }

    void clear() {
        count = 0;
        work = 0;
    }

    /** Adds the steps of the state that starts at an offset. */
    void add(long[] sources, int offset) {
        int first = count;
        boolean ticks = true;
        for (int i = 0; i < current.length; i++) {
            current[i] = locals[i][layout.get(sources, offset, i)];
            ticks &= current[i].afterTick() >= 0;
        }
        work += 1 + current.length / Byte.SIZE;
        if (runs.isPresent()) {
            runs.get().startFrom(sources, offset);
        }
        for (int i = 0; i < current.length; i++) {
            int[] alone = current[i].alone();
            for (int k = 0; k < alone.length; k += 2) {
                int target = copy(sources, offset);
                layout.set(vectors, target, i, alone[k + 1]);
                finish(alone[k], i, i + 1, i);
            }
            if (current[i].sends().length > 0) {
                ticks &= !addHandshakes(sources, offset, i);
            }
        }
        // One tick for all components together, and none while a handshake is possible.
        if (ticks) {

            int target = copy(sources, offset);
            for (int i = 0; i < current.length; i++) {
                layout.set(vectors, target, i, current[i].afterTick());
            }
            finish(Label.TICK, 0, current.length, 0);
        }
        for (int step = first; corridors.isPresent() && count - first <= FEW_STEPS && step < count; step++) {
            passCorridor(step);
        }
    }

    private void passCorridor(int step) {
        int taken = corridors.orElseThrow().follow(vectors, step * words);
        work += (taken + 1L) * (1 + current.length / Byte.SIZE);
        if (taken > 0) {
            if (runs.isPresent()) {
                work += runs.get().follow(vectors, step * words, 0, current.length, 0);
            }
            hashes[step] = VectorTable.hash(vectors, step * words, words);
        }
    }

    /** Tells whether there is one. */
    private boolean addHandshakes(long[] sources, int offset, int sender) {
        int before = count;
        int[] sends = current[sender].sends();
        for (int k = 0; k < sends.length; k += 3) {
            long[] receives = current[sends[k + 1]].receives();
            for (int r = current[sends[k + 1]].firstReceive(sends[k]);
                    r < receives.length && Steps.label(receives[r]) == sends[k];
                    r++) {
                int target = copy(sources, offset);
                layout.set(vectors, target, sender, sends[k + 2]);
                layout.set(vectors, target, sends[k + 1], Steps.target(receives[r]));
                finish(Label.TAU, sender, sender + 1, sends[k + 1]);
            }
        }
        work += sends.length / Integer.SIZE;
        return count > before;
    }

    /** Starts the next target as a copy of the source, and gives its offset. */
    private int copy(long[] sources, int offset) {
        if (count == labels.length) {
            labels = IntArrays.grow(labels, count + 1);
            hashes = Arrays.copyOf(hashes, labels.length);
            vectors = Arrays.copyOf(vectors, VectorTable.length(labels.length, words));
        }
        int target = count * words;
        vectors[target] = sources[offset];
        if (words > 1) {
            System.arraycopy(sources, offset, vectors, target, words);
        }
        return target;
    }

    /** The components that have moved are those of a range, and a partner. */
    private void finish(int label, int from, int to, int partner) {
        if (runs.isPresent()) {
            work += runs.get().follow(vectors, count * words, from, to, partner);
        }
        labels[count] = label;
        hashes[count] = VectorTable.hash(vectors, count * words, words);
        count++;
        work += 1 + words / Byte.SIZE;
    }
}

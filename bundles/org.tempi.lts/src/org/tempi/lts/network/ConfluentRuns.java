package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Carries a step on through the confluent silent steps that follow it. Only components that have moved are looked at again. */
final class ConfluentRuns {
    private static final int STUCK = -1;

    private final Layout layout;
    private final LocalSteps[][] locals;
    private final long longestRun;
    private final IntArrayList readyAtSource = new IntArrayList();
    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int waiting;
    private int partnerTarget;

    ConfluentRuns(Layout layout, LocalSteps[][] locals) {
        this.layout = layout;
        this.locals = locals;
        longestRun = (2L * locals.length + 8) * locals.length;
        queue = new int[locals.length];
        queued = new boolean[locals.length];
    }

    /** The initial state can have confluent steps left, and so can one where a run was cut short. */
    void startFrom(long[] sources, int offset) {
        readyAtSource.clear();
        for (int component = 0; component < locals.length; component++) {
            if (ready(sources, offset, component) != STUCK) {
                readyAtSource.add(component);
            }
        }
    }

    /** Changes a target in place, given a range of components that have moved and one more. Gives the number of steps taken. */
    long follow(long[] vectors, int offset, int from, int to, int partner) {
        for (int component = from; component < to; component++) {
            enqueue(component);
        }
        enqueue(partner);
        for (int i = 0; i < readyAtSource.size(); i++) {
            enqueue(readyAtSource.getInt(i));
        }
        long taken = 0;
        while (waiting > 0) {
            int component = dequeue();
            // Runs can be endless. Stopping anywhere is safe, since the state reached gets all its steps.
            taken += taken < longestRun && take(vectors, offset, component) ? 1 : 0;
        }
        return taken;
    }

    private void enqueue(int component) {
        if (!queued[component]) {
            queued[component] = true;
            int tail = head + waiting++;
            queue[tail < queue.length ? tail : tail - queue.length] = component;
        }
    }

    private int dequeue() {
        int component = queue[head];
        head = head + 1 < queue.length ? head + 1 : 0;
        waiting--;
        queued[component] = false;
        return component;
    }

    private int[] confluent(long[] vectors, int offset, int component) {
        return locals[component][layout.get(vectors, offset, component)].confluent();
    }

    /** The index of a confluent step that a component can take, or {@link #STUCK}. Notes where it leads the partner. */
    private int ready(long[] vectors, int offset, int component) {
        int[] own = confluent(vectors, offset, component);
        for (int k = 0; k < own.length; k += 3) {
            if (own[k + 1] == LocalSteps.NO_PARTNER) {
                return k;
            }
            int[] others = confluent(vectors, offset, own[k + 1]);
            for (int r = 0; r < others.length; r += 3) {
                if (others[r] == (own[k] ^ 1)) {
                    partnerTarget = others[r + 2];
                    return k;
                }
            }
        }
        return STUCK;
    }

    private boolean take(long[] vectors, int offset, int component) {
        int step = ready(vectors, offset, component);
        if (step == STUCK) {
            return false;
        }
        int[] own = confluent(vectors, offset, component);
        layout.set(vectors, offset, component, own[step + 2]);
        enqueue(component);
        if (own[step + 1] != LocalSteps.NO_PARTNER) {
            layout.set(vectors, offset, own[step + 1], partnerTarget);
            enqueue(own[step + 1]);
        }
        return true;
    }
}

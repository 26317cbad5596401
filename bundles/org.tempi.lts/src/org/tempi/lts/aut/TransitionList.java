package org.tempi.lts.aut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.tempi.lts.explicit.Lts;

/** Collects transitions in any order. Tools mostly write them in the order of their sources, so a source is stored once for each run. */
final class TransitionList {
    private final IntArrayList runStarts;
    private final IntArrayList runSources;
    private final IntArrayList labels;
    private final IntArrayList targets;
    private int highest = -1;

    /** With room for so many states and transitions. */
    TransitionList(int states, int transitions) {
        runStarts = new IntArrayList(Math.min(states, transitions) + 1);
        runSources = new IntArrayList(Math.min(states, transitions));
        labels = new IntArrayList(transitions);
        targets = new IntArrayList(transitions);
    }

    int size() {
        return labels.size();
    }

    /** Up to the highest that has been mentioned. */
    int states() {
        return highest + 1;
    }

    void addAll(TransitionParser block) {
        int count = block.labels.size();
        int[] newSources = block.sources.elements();
        int[] newTargets = block.targets.elements();
        int previous = runSources.isEmpty() ? -1 : runSources.topInt();
        for (int i = 0; i < count; i++) {
            highest = Math.max(highest, Math.max(newSources[i], newTargets[i]));
            if (newSources[i] != previous) {
                previous = newSources[i];
                runStarts.add(size() + i);
                runSources.add(previous);
            }
        }
        labels.addElements(labels.size(), block.labels.elements(), 0, count);
        targets.addElements(targets.size(), newTargets, 0, count);
    }

    /** The system of all states up to the highest that is mentioned. */
    Lts bySource(int initial) {
        int states = Math.max(highest, initial) + 1;
        runStarts.add(size());
        int[] offsets = new int[states + 1];
        boolean ordered = true;
        for (int run = 0; run < runSources.size(); run++) {
            offsets[runSources.getInt(run) + 1] += runStarts.getInt(run + 1) - runStarts.getInt(run);
            ordered &= run == 0 || runSources.getInt(run - 1) < runSources.getInt(run);
        }
        for (int state = 0; state < states; state++) {
            offsets[state + 1] += offsets[state];
        }
        if (ordered) {
            return new Lts(states, offsets, labels.elements(), targets.elements(), new BitSet());
        }
        Lts lts = new Lts(states, offsets, new int[size()], new int[size()], new BitSet());
        int[] free = offsets.clone();
        for (int run = 0; run < runSources.size(); run++) {
            int length = runStarts.getInt(run + 1) - runStarts.getInt(run);
            labels.getElements(runStarts.getInt(run), lts.labels(), free[runSources.getInt(run)], length);
            targets.getElements(runStarts.getInt(run), lts.targets(), free[runSources.getInt(run)], length);
            free[runSources.getInt(run)] += length;
        }
        return lts;
    }
}

package org.tempi.lts.system;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;

/** The strong and weak steps of a system in one scope, each computed once. */
public final class Moves {
    /** Silent steps or ticks lead to more states than are followed for now; perhaps to infinitely many. */
    public static final class TooManyStates extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooManyStates() {
            super(null, null, false, false);
        }
    }

    /** The moves of a system in every scope. */
    public static final class Cache {
        private final TransitionSystem system;
        private final Budget budget;
        private final Map<Tuple, Moves> byScope = new HashMap<>();
        private final Moves nameless = new Moves(this, Tuple.EMPTY);
        private final Int2ObjectMap<int[]> closures = new Int2ObjectOpenHashMap<>();
        private final IntSet overflowed = new IntOpenHashSet();
        private int reach = Integer.MAX_VALUE;
        private boolean leaps = true;

        public Cache(TransitionSystem system, Budget budget) {
            this.system = system;
            this.budget = budget;
        }

        public TransitionSystem system() {
            return system;
        }

        public Budget budget() {
            return budget;
        }

        /** Sets whether a wait in which nothing changes may be passed in one move. */
        public Cache leaping(boolean allowed) {
            leaps = allowed;
            return this;
        }

        public boolean leaps() {
            return leaps;
        }

        /** Sets the number of states past which a closure throws {@link TooManyStates}. */
        public void limitReach(int states) {
            reach = states;
            overflowed.clear();
        }

        public Moves at(Position position) {
            Tuple scope = system.scope(position);
            return scope.size() == 0 ? nameless : byScope.computeIfAbsent(scope, unseen -> new Moves(this, scope));
        }
    }

    private static final int MOST_ACTIONS_IN_A_LEAP = 256;

    private final Cache cache;
    private final Tuple scope;
    private final Int2ObjectMap<long[]> strongSteps = new Int2ObjectOpenHashMap<>();

    /** Without names, all states are in one scope, and an array holds their steps with fewer cache misses. */
    private long[][] namelessSteps = {};

    private final Long2ObjectMap<int[]> weakTargets = new Long2ObjectOpenHashMap<>();

    private Moves(Cache cache, Tuple scope) {
        this.cache = cache;
        this.scope = scope;
    }

    public long[] steps(int state) {
        if (scope.size() == 0) {
            namelessSteps = ObjectArrays.grow(namelessSteps, state + 1);
            if (namelessSteps[state] == null) {
                namelessSteps[state] = cache.system.steps(state, scope);
            }
            return namelessSteps[state];
        }
        long[] steps = strongSteps.get(state);
        if (steps == null) {
            steps = cache.system.steps(state, scope);
            strongSteps.put(state, steps);
        }
        return steps;
    }

    public int[] targets(int state, int label) {
        return Steps.targets(steps(state), label);
    }

    public int[] targets(int state, int label, boolean weak) {
        return weak ? weakTargets(state, label) : targets(state, label);
    }

    /** Whether a state can do nothing but tick. */
    public boolean isIdle(int state) {
        return steps(state).length == 1 && Steps.label(steps(state)[0]) == Label.TICK;
    }

    /**
     * Whether a state has the same actions, with the same targets, after each of its steady ticks. A target that holds a running
     * delay differs from tick to tick, so among k actions it would show within k ticks.
     */
    public boolean offersTheSameThroughout(int state) {
        int steady = cache.system.steadyTicks(state);
        if (steady == 0 || steady == Integer.MAX_VALUE || isIdle(state)) {
            return steady > 0;
        }
        long[] actions = actions(state);
        boolean same = actions.length < Math.min(steady, MOST_ACTIONS_IN_A_LEAP);
        for (int ticks = 1; same && ticks <= actions.length; ticks++) {
            same = Arrays.equals(actions, actions(cache.system.afterTicks(state, ticks)));
        }
        return same;
    }

    private long[] actions(int state) {
        return Arrays.stream(steps(state))
                .filter(step -> Steps.label(step) != Label.TICK)
                .toArray();
    }

    /** The states that silent steps reach, nearest first. */
    public int[] closure(int state) {
        int[] closure = cache.closures.get(state);
        if (closure == null) {
            if (!cache.overflowed.add(state)) {
                throw new TooManyStates();
            }
            try {
                closure = reachable(state, from -> targets(from, Label.TAU));
            } catch (LimitReached limit) {
                cache.overflowed.remove(state);
                throw limit;
            }
            cache.closures.put(state, closure);
        }
        return closure;
    }

    /** The states that {@code tau* label tau*} reaches, or {@code tau*} for the silent label. */
    public int[] weakTargets(int state, int label) {
        if (label == Label.TAU) {
            return closure(state);
        }
        int[] targets = weakTargets.get(Steps.of(label, state));
        if (targets == null) {
            targets = closeSilently(union(closure(state), before -> targets(before, label)));
            weakTargets.put(Steps.of(label, state), targets);
        }
        return targets;
    }

    /** Those of a set of states, in one search: on a long silent path, their own would overlap almost wholly. */
    public int[] weakTargets(int[] states, int label) {
        if (states.length == 1) {
            return weakTargets(states[0], label);
        }
        cache.budget.spend(states.length);
        int[] before = reachable(states, from -> targets(from, Label.TAU));
        return label == Label.TAU
                ? before
                : reachable(union(before, from -> targets(from, label)), from -> targets(from, Label.TAU));
    }

    public int[] closeSilently(int[] states) {
        IntSet closed = new IntLinkedOpenHashSet();
        for (int state : states) {
            // A state that is already in brought its closure along.
            if (!closed.contains(state)) {
                addAll(closed, closure(state));
            }
        }
        return closed.toIntArray();
    }

    /** All weak steps, the empty silent one too, sorted. */
    public long[] weakSteps(int state) {
        LongArrayList steps = new LongArrayList();
        int[] labels = Arrays.stream(closure(state))
                .flatMap(before -> Arrays.stream(steps(before)).mapToInt(Steps::label))
                .distinct()
                .toArray();
        steps.add(Steps.of(Label.TAU, state));
        for (int label : labels) {
            for (int target : weakTargets(state, label)) {
                steps.add(Steps.of(label, target));
            }
        }
        cache.budget.spend(steps.size());
        return Steps.sorted(steps);
    }

    public int[] union(int[] states, IntFunction<int[]> successors) {
        IntSet all = new IntLinkedOpenHashSet();
        for (int state : states) {
            addAll(all, successors.apply(state));
        }
        return all.toIntArray();
    }

    private void addAll(IntSet set, int[] states) {
        cache.budget.spend(1 + states.length);
        for (int state : states) {
            set.add(state);
        }
    }

    /** A state and all that it reaches, nearest first. */
    public int[] reachable(int start, IntFunction<int[]> successors) {
        return reachable(new int[] {start}, successors);
    }

    private int[] reachable(int[] starts, IntFunction<int[]> successors) {
        IntArrayList found = new IntArrayList(starts);
        IntSet seen = new IntOpenHashSet(found);
        for (int next = 0; next < found.size(); next++) {
            if (found.size() > (long) cache.reach * starts.length) {
                throw new TooManyStates();
            }
            for (int target : successors.apply(found.getInt(next))) {
                cache.budget.spend(1);
                if (seen.add(target)) {
                    found.add(target);
                }
            }
        }
        return found.toIntArray();
    }
}

package org.tempi.lts.timer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/** A composition whose locations are vectors of those of its parts, up to {@link Symmetry}. The timers stand in the parts' order. */
public final class TimedNetwork implements TimedSystem {
    private static final int NOBODY = -1;

    private final Locations locations;
    private final Composition composition;
    private final boolean hurries;
    private final Automata automata;
    private final Handshakes handshakes;
    private final Symmetry symmetry;
    private final Numbering<Tuple> vectors = new Numbering<>();
    private final BitSet examined = new BitSet();
    private final BitSet urgent = new BitSet();

    /**
     * @param alike whether the question cannot tell two labels apart
     * @param hurries whether a part that can only take a silent step of its own may do so before anything else happens
     */
    public TimedNetwork(
            Locations locations, Composition composition, BiPredicate<Integer, Integer> alike, boolean hurries) {
        this.hurries = hurries;
        this.locations = locations;
        this.composition = composition;
        automata = new Automata(locations, composition.parts());
        handshakes = new Handshakes(automata, locations.budget());
        symmetry = new Symmetry(automata, composition.hasFamilies(), alike, locations.budget());
    }

    @Override
    public Jump start() {
        int[] vector = new int[automata.size()];
        Reset.Builder reset = new Reset.Builder();
        for (int part = 0; part < vector.length; part++) {
            vector[part] = automata.start(part).target();
            reset.add(automata.start(part).reset(), 0);
        }
        return jump(Label.TICK, vector, reset.build(), Zone.NO_TIMERS);
    }

    @Override
    public List<Jump> actions(int location, Zone zone) {
        int[] vector = vectors.get(location).values();
        List<Jump> jumps = new ArrayList<>();
        for (int part = 0; hurries && part < vector.length; part++) {
            if (automata.canHurry(part, vector[part])) {
                for (Locations.Step step : automata.offer(part, vector[part]).steps()) {
                    jumps.add(jump(Label.TAU, vector, zone, part, step, NOBODY, step));
                }
                return jumps;
            }
        }
        List<Swap> stabilisers = symmetry.stabilisers(vector);
        for (int part = 0; part < vector.length; part++) {
            for (Locations.Step step : automata.offer(part, vector[part]).free()) {
                if (isFirst(part, part, stabilisers)) {
                    jumps.add(jump(step.label(), vector, zone, part, step, NOBODY, step));
                }
            }
        }
        handshakes.visit(vector, (sender, output, receiver, input) -> {
            if (isFirst(sender, receiver, stabilisers)) {
                jumps.add(jump(Label.TAU, vector, zone, sender, output, receiver, input));
            }
            return true;
        });
        return jumps;
    }

    /** Whether no swap that keeps the state turns a step of two parts into one of earlier parts. */
    private static boolean isFirst(int part, int partner, List<Swap> stabilisers) {
        for (Swap swap : stabilisers) {
            int image = swap.partners()[part];
            if (image < part || image == part && swap.partners()[partner] < partner) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean letsTimePass(int location) {
        if (!examined.get(location)) {
            urgent.set(location, hasSilentStep(vectors.get(location).values()));
            examined.set(location);
        }
        return !urgent.get(location);
    }

    private boolean hasSilentStep(int[] vector) {
        for (int part = 0; part < vector.length; part++) {
            int[] ports = automata.offer(part, vector[part]).ports();
            if (ports.length > 0 && ports[0] == Automata.SILENT) {
                return true;
            }
        }
        return !handshakes.visit(vector, (sender, output, receiver, input) -> false);
    }

    @Override
    public Jump expiry(int location, int timer, Zone zone) {
        int[] vector = vectors.get(location).values();
        int part = 0;
        int own = timer;
        while (own >= automata.timers(vector[part])) {
            own -= automata.timers(vector[part++]);
        }
        Locations.Step step = automata.expiry(vector[part], own);
        return jump(Label.TICK, vector, zone, part, step, NOBODY, step);
    }

    private Jump jump(
            int label, int[] vector, Zone zone, int mover, Locations.Step step, int partner, Locations.Step answer) {
        int[] next = vector.clone();
        Reset.Builder reset = new Reset.Builder();
        for (int part = 0, first = 0; part < vector.length; first += automata.timers(vector[part++])) {
            if (part == mover || part == partner) {
                Locations.Step taken = part == mover ? step : answer;
                next[part] = taken.target();
                reset.add(taken.reset(), first);
            } else {
                reset.keep(first, automata.timers(vector[part]));
            }
        }
        return jump(label, next, reset.build(), zone);
    }

    /** The jump to a vector once it is sorted. */
    private Jump jump(int label, int[] vector, Reset reset, Zone zone) {
        Locations.requireRoomFor(reset.timers());
        locations.budget().spend(1 + vector.length / 16);
        int[] firstTimers = firstTimers(vector);
        List<Swap> swaps = symmetry.isTrivial() ? List.of() : symmetry.sort(vector, firstTimers, zone.after(reset));
        Reset.Builder order = new Reset.Builder();
        for (int part = 0; !swaps.isEmpty() && part < vector.length; part++) {
            order.keep(firstTimers[part], automata.timers(vector[part]));
        }
        int target = vectors.number(new Tuple(vector));
        return new Jump(label, target, swaps.isEmpty() ? reset : reset.then(order.build()), (replay, before, after) -> {
            int real = label;
            for (int i = replay.swaps().size() - 1; i >= 0; i--) {
                real = replay.swaps().get(i).labels().getOrDefault(real, real);
            }
            replay.swaps().addAll(swaps);
            if (label != Label.TICK) {
                replay.step(0, real, states(replay, target, after)[0], Tuple.EMPTY, after);
            }
        });
    }

    private int[] firstTimers(int[] vector) {
        int[] first = new int[vector.length];
        for (int part = 1; part < vector.length; part++) {
            first[part] = first[part - 1] + automata.timers(vector[part - 1]);
        }
        return first;
    }

    @Override
    public int[] states(TickRun replay, int location, int[] values) {
        int[] vector = vectors.get(location).values().clone();
        int[] firstTimers = firstTimers(vector);
        locations.budget().spend(replay.swaps().size());
        for (int i = replay.swaps().size() - 1; i >= 0; i--) {
            replay.swaps().get(i).apply(vector, firstTimers);
        }
        int[] states = new int[vector.length];
        Arrays.setAll(
                states,
                part -> locations.state(vector[part], Arrays.copyOfRange(values, firstTimers[part], values.length)));
        return new int[] {composition.assembly().applyAsInt(states)};
    }
}

package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.tempi.lts.system.Label;
import org.tempi.lts.timer.Jump;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.timer.TimedSystem;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/**
 * A system with one more timer, the last, that runs for as long as something is awaited. Searching it forwards shows that a deadline
 * is kept far sooner than working out backwards, for every state, how late it can be.
 */
final class Deadline implements TimedSystem {
    private final TimedSystem system;
    private final int ticks;
    private final IntPredicate awaits;
    private boolean missed;

    /** @param awaits whether the wait may go on in a location */
    Deadline(TimedSystem system, int ticks, IntPredicate awaits) {
        this.system = system;
        this.ticks = ticks;
        this.awaits = awaits;
    }

    /** The locations on one way for the timer to run out, from one of some nodes in which it starts. None if there is no way. */
    IntList wayToMiss(Snapshot graph, IntSet starts) {
        ZoneGraph search = new ZoneGraph(this, graph.budget());
        for (int node : starts) {
            Zone zone = graph.zone(node);
            search.add(
                    graph.location(node),
                    zone.after(new Reset.Builder()
                            .keep(0, zone.timers())
                            .start(ticks, ticks)
                            .build()));
        }
        return search.wayUntil(() -> missed);
    }

    private static Jump keepingLast(Jump jump, Zone zone) {
        Reset reset =
                new Reset.Builder().add(jump.reset(), 0).keep(zone.timers() - 1).build();
        return new Jump(jump.label(), jump.target(), reset, Jump.Trail.NONE);
    }

    @Override
    public Jump start() {
        return system.start();
    }

    @Override
    public List<Jump> actions(int location, Zone zone) {
        return awaits.test(location)
                ? system.actions(location, zone).stream()
                        .map(jump -> keepingLast(jump, zone))
                        .toList()
                : List.of();
    }

    @Override
    public Jump expiry(int location, int timer, Zone zone) {
        if (timer < zone.timers() - 1) {
            return keepingLast(system.expiry(location, timer, zone), zone);
        }
        missed = true;
        return new Jump(Label.TICK, location, Reset.keeping(zone.timers()), Jump.Trail.NONE);
    }

    @Override
    public boolean letsTimePass(int location) {
        return awaits.test(location) && system.letsTimePass(location);
    }

    @Override
    public int[] states(TickRun replay, int location, int[] values) {
        return system.states(replay, location, values);
    }
}

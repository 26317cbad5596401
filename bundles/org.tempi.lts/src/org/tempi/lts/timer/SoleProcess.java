package org.tempi.lts.timer;

import java.util.List;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.zone.Zone;

/** One process, taken as a whole, whose steps may carry names. */
public final class SoleProcess implements TimedSystem {
    private final Locations locations;
    private final TimerSystem system;
    private final int start;
    private final Tuple known;

    /** @param known the names that the environment has besides those of the process */
    public SoleProcess(Locations locations, int start, Tuple known) {
        this.locations = locations;
        this.start = start;
        this.known = known;
        system = locations.system();
    }

    @Override
    public Jump start() {
        return plain(locations.locate(Label.TAU, start));
    }

    private static Jump plain(Locations.Step step) {
        return new Jump(step.label(), step.target(), step.reset(), Jump.Trail.NONE);
    }

    private Tuple scope(int location) {
        return system.scope(new Position(0, Tuple.of(location), known));
    }

    @Override
    public List<Jump> actions(int location, Zone zone) {
        Tuple scope = scope(location);
        return locations.steps(location, scope).stream()
                .map(step -> action(step, scope))
                .toList();
    }

    private Jump action(Locations.Step step, Tuple scope) {
        TransitionSystem.Canonical canonical = system.canonical(Position.of(0, step.target()));
        int target = canonical.position().left();
        return new Jump(step.label(), target, step.reset(), (replay, before, after) -> {
            replay.step(0, step.label(), locations.state(step.target(), after), scope, after);
            replay.rename(canonical.formerNames(), locations.state(target, after));
        });
    }

    @Override
    public Jump expiry(int location, int timer, Zone zone) {
        return plain(locations.expiry(location, timer));
    }

    @Override
    public boolean letsTimePass(int location) {
        return locations.letsTimePass(location, scope(location));
    }

    @Override
    public boolean isInoperable(int location) {
        return system.isInoperable(location);
    }

    @Override
    public int[] states(TickRun replay, int location, int[] values) {
        return new int[] {locations.state(location, values)};
    }
}

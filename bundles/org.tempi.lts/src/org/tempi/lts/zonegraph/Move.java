package org.tempi.lts.zonegraph;

import java.util.ArrayList;
import java.util.List;
import org.tempi.lts.system.Label;
import org.tempi.lts.timer.Jump;
import org.tempi.lts.timer.TimedSystem;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/**
 * An edge of a zone graph. A tick in which timers run out is taken apart, so that k of them need not be tried in all 2^k ways at
 * each zone: the tick with one of them, then the others one by one, and last a check that none is left at 0.
 *
 * @param timer the one that runs out, if any does
 */
record Move(Kind kind, int timer, Jump jump) {
    enum Kind {
        ACTION,
        TICK,
        TIE,
        END_OF_TICK
    }

    /** @param inTick whether the zone lies within a tick, and may have timers at 0 */
    static List<Move> from(TimedSystem system, int location, boolean inTick, Zone zone) {
        List<Move> moves = new ArrayList<>();
        if (!inTick) {
            system.actions(location, zone).forEach(jump -> moves.add(new Move(Kind.ACTION, -1, jump)));
        }
        if (inTick || system.letsTimePass(location)) {
            Zone ticked = inTick ? zone : zone.shifted(-1);
            for (int timer = 0; timer < zone.timers(); timer++) {
                if (ticked.least(timer) == 0 && !isPreceded(ticked, timer)) {
                    Jump expiry = system.expiry(location, timer, ticked.atMost(timer, 0));
                    moves.add(new Move(inTick ? Kind.TIE : Kind.TICK, timer, expiry));
                }
            }
        }
        if (inTick && !running(zone, zone.timers()).isEmpty()) {
            Jump stay = new Jump(Label.TICK, location, Reset.keeping(zone.timers()), Jump.Trail.NONE);
            moves.add(new Move(Kind.END_OF_TICK, -1, stay));
        }
        return moves;
    }

    /** Whether another timer is at 0 whenever this one is, and so can go first. */
    private static boolean isPreceded(Zone zone, int timer) {
        for (int other = 0; other < zone.timers(); other++) {
            if (forces(zone, timer, other) && (other < timer || !forces(zone, other, timer))) {
                return true;
            }
        }
        return false;
    }

    private static boolean forces(Zone zone, int timer, int other) {
        return zone.most(other) == 0 || zone.lead(other, timer) <= 0;
    }

    private static Zone running(Zone zone, int timers) {
        Zone part = zone;
        for (int timer = 0; timer < timers; timer++) {
            part = part.atLeast(timer, 1);
        }
        return part;
    }

    /** What the timers of a zone can hold when the jump is taken. */
    Zone ready(Zone zone) {
        return switch (kind) {
            case ACTION -> zone;
            case TICK -> zone.shifted(-1).atMost(timer, 0);
            case TIE -> zone.atMost(timer, 0);
            case END_OF_TICK -> running(zone, jump.reset().timers());
        };
    }
}

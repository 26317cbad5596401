package org.tempi.process.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.result.Limited;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Verdict;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.NotCovered;

/**
 * Shares a check's budget between ticks and zones. Ticks go first, since they cover everything and explain most. After that, zones
 * get most of the effort where all times are long, ticks where all are short, and each about half the time where there are both.
 */
final class TicksOrZones {
    private static final long FIRST_EFFORT = 300_000;
    private static final int GROWTH = 4;

    /** With short times, ticks go on to their end once they have had a turn of this much. */
    private static final long LAST_TURN_OF_SHORT_TICKS = 16_000_000;

    private final Supplier<Finding> byTicks;
    private final Budget budget;
    private Optional<ZoneCheck> zones;
    private String whyNotZones = "";

    private TicksOrZones(Supplier<Finding> byTicks, ZoneCheck zones, Budget budget) {
        this.byTicks = byTicks;
        this.zones = Optional.of(zones);
        this.budget = budget;
    }

    /** @param byTicks starts anew with each call */
    static Verdict verdict(Supplier<Finding> byTicks, Optional<ZoneCheck> zones, Budget budget) {
        return zones.map(check -> new TicksOrZones(byTicks, check, budget))
                .map(TicksOrZones::find)
                .orElseGet(byTicks)
                .verdict();
    }

    private Finding find() {
        Optional<Finding> found = ticks(FIRST_EFFORT);
        for (long effort = GROWTH * FIRST_EFFORT; found.isEmpty() && zones.isPresent(); effort *= GROWTH) {
            found = zones(effort / GROWTH);
            int longest = zones.map(ZoneCheck::longest).orElse(0);
            if (longest > Locations.SHORT) {
                // A long timer that short ones reset again and again costs ticks nothing, and zones a great deal.
                boolean allLong = zones.orElseThrow().shortest() > Locations.SHORT;
                long forZones = allLong ? GROWTH * effort : effort;
                long forTicks = allLong ? effort : GROWTH * effort;
                found = found.or(() -> zones(forZones)).or(() -> ticks(forTicks));
            } else if (found.isEmpty() && zones.isPresent()) {
                found = effort <= LAST_TURN_OF_SHORT_TICKS ? ticks(effort) : ticksThenZones();
            } else if (zones.filter(ZoneCheck::leavesDetailsToTicks).isPresent()) {
                Optional<Finding> plain = found;
                found = Limited.optional(() -> ticks(LAST_TURN_OF_SHORT_TICKS)).or(() -> plain);
            }
        }
        return found.orElseGet(this::ticksAlone);
    }

    private Optional<Finding> ticks(long effort) {
        if (zones.isEmpty()) {
            return Optional.empty();
        }
        try {
            return budget.onTheSideUnlessFound(() -> budget.attempt(effort, byTicks));
        } catch (LimitReached limit) {
            requireRoomLeft(limit);
            return Optional.empty();
        }
    }

    /** Lets those limits pass that the other way has reached too. */
    private static void requireRoomLeft(LimitReached limit) {
        if (limit.kind() == LimitReached.Kind.TIME || limit.kind() == LimitReached.Kind.EFFORT) {
            throw limit;
        }
    }

    private Optional<Finding> ticksThenZones() {
        try {
            return budget.onTheSideUnlessFound(() -> Optional.of(byTicks.get()));
        } catch (LimitReached limit) {
            requireRoomLeft(limit);
            return Optional.of(zones(Budget.ANY_EFFORT).orElseThrow(() -> limit));
        }
    }

    private Finding ticksAlone() {
        budget.renewStates();
        try {
            return byTicks.get();
        } catch (LimitReached limit) {
            throw new LimitReached(limit.kind(), limit.getMessage() + whyNotZones);
        }
    }

    private Optional<Finding> zones(long effort) {
        try {
            Optional<Finding> found = zones.flatMap(check -> budget.attempt(effort, check::find));
            zones = zones.filter(check -> !budget.isOutOfStates());
            return found;
        } catch (ModelError fault) {
            // Zones take every step, and ticks only those that the claim speaks of.
            return Optional.of(
                    Limited.optional(() -> ticks(LAST_TURN_OF_SHORT_TICKS)).orElseThrow(() -> fault));
        } catch (NotCovered uncovered) {
            whyNotZones = "; time went tick by tick, since " + uncovered.getMessage();
        } catch (LimitReached limit) {
            requireRoomLeft(limit);
        }
        zones = Optional.empty();
        return Optional.empty();
    }
}

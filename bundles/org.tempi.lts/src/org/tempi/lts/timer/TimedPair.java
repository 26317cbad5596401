package org.tempi.lts.timer;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/**
 * The game for strong or weak bisimilarity, as one timed system with the timers of both sides. An attack leads to a location in
 * which no time passes and from which each action is an answer.
 *
 * <p>A tick needs no turns. If neither side has a silent step, both just tick: two states that can each move silently to one
 * that is weakly bisimilar to the other are so themselves. If only one side has none, then the silent steps of the other are all
 * answered by staying put, so the tick asks only that they can come to an end.
 */
public final class TimedPair implements TimedSystem {
    /** The label of every attack and every answer. */
    public static final int MOVE = Label.TAU;

    /** The location in which the defender has won. It has no timers, and both its sides are one that no calculus has. */
    private static final int SAFE = 0;

    private record Side(int location, int timers) {
        static Side after(int location, Reset reset) {
            return new Side(location, reset.timers());
        }
    }

    /** What the defender must answer, with the names that were known before the attack. */
    private record Challenge(int attacker, int label, Tuple scope) {}

    private record Place(List<Side> sides, Optional<Challenge> challenge) {
        Side side(int index) {
            return sides.get(index);
        }

        int offset(int index) {
            return index == 0 ? 0 : side(0).timers();
        }

        int[] valuesOf(int index, int[] values) {
            return Arrays.copyOfRange(
                    values, offset(index), offset(index) + side(index).timers());
        }

        Position position() {
            return Position.of(0, side(0).location(), side(1).location());
        }

        Place with(int index, Side side, Optional<Challenge> next) {
            return new Place(index == 0 ? List.of(side, side(1)) : List.of(side(0), side), next);
        }

        /** What a reset of one side does to both. */
        Reset lift(int index, Reset reset) {
            Locations.requireRoomFor(reset.timers() + side(1 - index).timers());
            Reset other = Reset.keeping(side(1 - index).timers());
            return new Reset.Builder()
                    .add(index == 0 ? reset : other, 0)
                    .add(index == 0 ? other : reset, offset(1))
                    .build();
        }
    }

    /** The attacks on a pair. If one has no answer, it is the only one listed, and the play ends with it. */
    private record Attacks(List<Jump> jumps, boolean letsTimePass) {}

    private final Locations locations;
    private final TimerSystem system;
    private final Routes routes;
    private final boolean weak;
    private final int left;
    private final int right;
    private final Numbering<Place> places = new Numbering<>();
    private final Int2ObjectMap<Attacks> attacks = new Int2ObjectOpenHashMap<>();

    public TimedPair(Locations locations, int left, int right, boolean weak) {
        this.locations = locations;
        this.left = left;
        this.right = right;
        this.weak = weak;
        system = locations.system();
        routes = new Routes(locations, weak);
        places.number(new Place(List.of(new Side(-1, 0), new Side(-1, 0)), Optional.empty()));
        attacks.put(SAFE, new Attacks(List.of(), false));
    }

    @Override
    public Jump start() {
        Locations.Step one = locations.locate(MOVE, left);
        Locations.Step other = locations.locate(MOVE, right);
        List<Side> sides = List.of(Side.after(one.target(), one.reset()), Side.after(other.target(), other.reset()));
        return new Jump(
                MOVE,
                places.number(new Place(sides, Optional.empty())),
                new Reset.Builder().add(one.reset(), 0).add(other.reset(), 0).build(),
                Jump.Trail.NONE);
    }

    @Override
    public List<Jump> actions(int location, Zone zone) {
        Place place = places.get(location);
        if (place.challenge().isEmpty()) {
            Routes.Route staying =
                    Routes.Route.staying(place.side(1).location(), place.side(1).timers());
            return canCopy(place, 1, staying, zone)
                    ? List.of()
                    : attacks(location).jumps();
        }
        Challenge challenge = place.challenge().get();
        List<Routes.Route> answers = answers(place, challenge);
        if (answers.stream().anyMatch(route -> canCopy(place, 1 - challenge.attacker(), route, zone))) {
            return List.of(new Jump(MOVE, SAFE, Reset.keeping(0), Jump.Trail.NONE));
        }
        return answers.stream().map(route -> answer(place, challenge, route)).toList();
    }

    /** Whether, from every point of a zone, a route can take one side to the very state of the other. */
    private static boolean canCopy(Place place, int side, Routes.Route route, Zone zone) {
        Reset reset = route.reset();
        return route.target() == place.side(1 - side).location()
                && IntStream.range(0, reset.timers()).allMatch(timer -> {
                    int model = place.offset(1 - side) + timer;
                    int own = place.offset(side) + reset.source(timer);
                    return reset.keeps(timer)
                            ? zone.lead(model, own) <= 0 && zone.lead(own, model) <= 0
                            : reset.least(timer) <= zone.least(model) && zone.most(model) <= reset.most(timer);
                });
    }

    @Override
    public boolean letsTimePass(int location) {
        return !awaitsAnswer(location) && attacks(location).letsTimePass();
    }

    public boolean awaitsAnswer(int location) {
        return places.get(location).challenge().isPresent();
    }

    private List<Routes.Route> answers(Place place, Challenge challenge) {
        Side defender = place.side(1 - challenge.attacker());
        return challenge.label() == Label.TICK
                ? List.of()
                : routes.answers(defender.location(), defender.timers(), challenge.scope(), challenge.label());
    }

    private Attacks attacks(int location) {
        Attacks found = attacks.get(location);
        if (found == null) {
            found = attacksOn(places.get(location));
            attacks.put(location, found);
        }
        return found;
    }

    private Attacks attacksOn(Place place) {
        Tuple scope = system.scope(place.position());
        for (int side = 0; side < 2; side++) {
            if (isInoperable(place.side(side)) && !isInoperable(place.side(1 - side))) {
                return standstill(place, side, scope);
            }
        }
        List<Jump> jumps = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            for (Locations.Step step : locations.steps(place.side(side).location(), scope)) {
                Challenge challenge = new Challenge(side, step.label(), scope);
                jumps.add(attack(place, challenge, step));
                if (answers(place, challenge).isEmpty()) {
                    return new Attacks(List.of(jumps.get(jumps.size() - 1)), false);
                }
            }
        }
        for (int side = 0; weak && side < 2; side++) {
            if (ticks(place.side(side), scope) && !comesToRest(place.side(1 - side), scope)) {
                return standstill(place, side, scope);
            }
        }
        return new Attacks(jumps, ticks(place.side(0), scope) && ticks(place.side(1), scope));
    }

    private boolean isInoperable(Side side) {
        return system.isInoperable(side.location());
    }

    private boolean ticks(Side side, Tuple scope) {
        return locations.letsTimePass(side.location(), scope);
    }

    private boolean comesToRest(Side side, Tuple scope) {
        return routes.answers(side.location(), side.timers(), scope, Label.TAU).stream()
                .anyMatch(route -> locations.letsTimePass(route.target(), scope));
    }

    /** The attacker wins without a step: by a tick, or by being inoperable. */
    private Attacks standstill(Place place, int side, Tuple scope) {
        Place lost = new Place(place.sides(), Optional.of(new Challenge(side, Label.TICK, scope)));
        Reset unchanged = place.lift(0, Reset.keeping(place.side(0).timers()));
        Jump.Trail trail = (replay, before, after) -> replay.attack(side, Label.TICK);
        return new Attacks(List.of(new Jump(MOVE, places.number(lost), unchanged, trail)), false);
    }

    private Jump attack(Place place, Challenge challenge, Locations.Step step) {
        int side = challenge.attacker();
        Place next = place.with(side, Side.after(step.target(), step.reset()), Optional.of(challenge));
        return new Jump(MOVE, places.number(next), place.lift(side, step.reset()), (replay, before, after) -> {
            int[] values = next.valuesOf(side, after);
            replay.attack(side, step.label());
            replay.step(side, step.label(), locations.state(step.target(), values), challenge.scope(), values);
        });
    }

    private Jump answer(Place place, Challenge challenge, Routes.Route route) {
        int side = 1 - challenge.attacker();
        Place reached = place.with(side, Side.after(route.target(), route.reset()), Optional.empty());
        TransitionSystem.Canonical canonical = system.canonical(reached.position());
        List<Side> sides = List.of(
                new Side(canonical.position().left(), reached.side(0).timers()),
                new Side(canonical.position().right(), reached.side(1).timers()));
        int target = places.number(new Place(sides, Optional.empty()));
        return new Jump(MOVE, target, place.lift(side, route.reset()), (replay, before, after) -> {
            routes.follow(
                    replay,
                    side,
                    route,
                    challenge.scope(),
                    place.valuesOf(side, before),
                    reached.valuesOf(side, after));
            replay.rename(canonical.formerNames(), states(replay, target, after));
        });
    }

    @Override
    public Jump expiry(int location, int timer, Zone zone) {
        Place place = places.get(location);
        int side = timer < place.offset(1) ? 0 : 1;
        Locations.Step step = locations.expiry(place.side(side).location(), timer - place.offset(side));
        Place next = place.with(side, Side.after(step.target(), step.reset()), Optional.empty());
        return new Jump(Label.TICK, places.number(next), place.lift(side, step.reset()), Jump.Trail.NONE);
    }

    @Override
    public int[] states(TickRun replay, int location, int[] values) {
        Place place = places.get(location);
        return IntStream.range(0, 2)
                .map(side -> locations.state(place.side(side).location(), place.valuesOf(side, values)))
                .toArray();
    }
}

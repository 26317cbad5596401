package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tempi.core.budget.Budget;
import org.tempi.lts.zone.Federation;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/** Each operation on zones and federations, against the same on sets of points. */
class ZonesTest {
    private static final int TIMERS = 3;
    private static final int MOST = 5;
    private static final Zone WHOLE = Zone.NO_TIMERS.after(
            new Reset.Builder().start(1, MOST).start(1, MOST).start(1, MOST).build());

    /** All points of a box that is wider than any zone here. */
    private static final List<List<Integer>> GRID = IntStream.range(0, 8 * 8 * 8)
            .mapToObj(code -> List.of(code % 8, code / 8 % 8, code / 64))
            .toList();

    private final Budget budget = Verdicts.budget();

    /** Reads the bounds, and so shares nothing with the operations. */
    private static Set<List<Integer>> points(Zone zone) {
        return zone.isEmpty()
                ? Set.of()
                : where(point -> IntStream.range(0, TIMERS * TIMERS).allMatch(pair -> {
                    int one = pair / TIMERS;
                    int other = pair % TIMERS;
                    return zone.least(one) <= point.get(one)
                            && point.get(one) <= zone.most(one)
                            && point.get(one) - point.get(other) <= zone.lead(one, other);
                }));
    }

    private static Set<List<Integer>> points(List<Zone> zones) {
        return zones.stream().flatMap(zone -> points(zone).stream()).collect(Collectors.toSet());
    }

    private static Set<List<Integer>> where(Predicate<List<Integer>> test) {
        return GRID.stream().filter(test).collect(Collectors.toSet());
    }

    private static List<Integer> plus(List<Integer> point, int ticks) {
        return point.stream().map(value -> value + ticks).toList();
    }

    /** Also that every bound is met by some point, on which inclusion rests. */
    private static void assertPoints(Set<List<Integer>> expected, Zone zone) {
        assertEquals(expected, points(zone));
        assertEquals(expected.isEmpty(), zone.isEmpty());
        for (int pair = 0; !zone.isEmpty() && pair < TIMERS * TIMERS; pair++) {
            int one = pair / TIMERS;
            int other = pair % TIMERS;
            assertTrue(expected.stream().anyMatch(point -> point.get(one) == zone.least(one)));
            assertTrue(expected.stream().anyMatch(point -> point.get(one) == zone.most(one)));
            assertTrue(expected.stream().anyMatch(point -> point.get(one) - point.get(other) == zone.lead(one, other)));
        }
    }

    private static Reset reset(Random random) {
        List<Integer> sources = new ArrayList<>(List.of(0, 1, 2));
        Collections.shuffle(sources, random);
        Reset.Builder reset = new Reset.Builder();
        for (int source : sources) {
            int least = 1 + random.nextInt(MOST);
            if (random.nextBoolean()) {
                reset.keep(source);
            } else {
                reset.start(least, least + random.nextInt(MOST - least + 1));
            }
        }
        return reset.build();
    }

    private static Zone zone(Random random) {
        Zone zone = WHOLE;
        for (int steps = random.nextInt(4); steps > 0; steps--) {
            zone = zone.after(reset(random)).elapsed();
        }
        Zone cut = zone.atLeast(random.nextInt(TIMERS), 1 + random.nextInt(3));
        return cut.isEmpty() ? zone : cut;
    }

    private static boolean leads(Reset reset, List<Integer> from, List<Integer> to) {
        return IntStream.range(0, TIMERS)
                .allMatch(timer -> reset.keeps(timer)
                        ? to.get(timer).equals(from.get(reset.source(timer)))
                        : reset.least(timer) <= to.get(timer) && to.get(timer) <= reset.most(timer));
    }

    @Test
    void zonesAgreeWithTheirPoints() {
        int joined = 0;
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Zone one = zone(random);
            Zone other = seed % 4 == 0 ? one.shifted(1).intersect(WHOLE.atLeast(0, 2)) : zone(random);
            if (other.isEmpty()) {
                continue;
            }
            Set<List<Integer>> first = points(one);
            Set<List<Integer>> second = points(other);
            Set<List<Integer>> both = where(point -> first.contains(point) && second.contains(point));
            assertEquals(first.containsAll(second), one.includes(other));
            assertPoints(both, one.intersect(other));
            assertEquals(where(point -> first.contains(point) && !second.contains(point)), points(one.minus(other)));
            assertPoints(where(point -> first.contains(plus(point, 1))), one.shifted(-1));
            assertPoints(
                    where(point -> !point.contains(0)
                            && IntStream.range(0, MOST).anyMatch(ticks -> first.contains(plus(point, ticks)))),
                    one.elapsed());
            assertPoints(
                    where(point -> first.contains(point)
                            && IntStream.range(0, MOST).anyMatch(ticks -> both.contains(plus(point, -ticks)))),
                    one.leadingTo(one.intersect(other)));
            Reset reset = reset(random);
            assertPoints(where(to -> first.stream().anyMatch(from -> leads(reset, from, to))), one.after(reset));
            assertPoints(
                    where(from -> first.contains(from) && second.stream().anyMatch(to -> leads(reset, from, to))),
                    one.before(reset, other));
            if (!one.join(other).isEmpty()) {
                assertPoints(where(point -> first.contains(point) || second.contains(point)), one.join(other));
                joined += one.includes(other) || other.includes(one) ? 0 : 1;
            }
        }
        Verdicts.assertVaried(joined > 0);
    }

    @Test
    void federationsAgreeWithTheirPoints() {
        for (int seed = 0; seed < Verdicts.scaled(200); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<Zone> zones = Stream.generate(() -> zone(random)).limit(4).toList();
            Federation one = Federation.of(zones.get(0)).or(Federation.of(zones.get(1)), budget);
            Federation other = Federation.of(zones.get(2)).or(Federation.of(zones.get(3)), budget);
            Set<List<Integer>> first = points(zones.subList(0, 2));
            Set<List<Integer>> second = points(zones.subList(2, 4));
            assertEquals(first, points(one.zones(WHOLE)));
            assertEquals(first.containsAll(second), one.includes(other, WHOLE, budget));
            assertEquals(
                    where(point -> first.contains(point) && second.contains(point)),
                    points(one.and(other, budget).zones(WHOLE)));
            assertEquals(
                    where(point -> first.contains(point) && !second.contains(point)),
                    points(one.minus(other, WHOLE, budget).zones(WHOLE)));
            Federation rest = Federation.ALL.minus(one, WHOLE, budget);
            assertEquals(Federation.ALL, rest.or(one, budget).simplified(WHOLE, budget));
        }
    }
}

package org.tempi.lts.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;

/** A union of zones within one that its user knows, the whole. It never changes. */
public final class Federation {
    public static final Federation NONE = new Federation(List.of());

    /** The whole, whichever that is. Most sets are this or {@link #NONE}, and then cost nothing. */
    public static final Federation ALL = new Federation(List.of());

    private final List<Zone> zones;

    private Federation(List<Zone> zones) {
        this.zones = zones;
    }

    public static Federation of(Zone zone) {
        return zone.isEmpty() ? NONE : new Federation(List.of(zone));
    }

    private static Federation of(List<Zone> zones) {
        return zones.isEmpty() ? NONE : new Federation(zones);
    }

    /** The union of some zones, none of them empty, if that is a zone; else {@link Zone#EMPTY}. */
    public static Zone join(List<Zone> zones, Budget budget) {
        Zone hull = zones.stream().reduce(Zone::hull).orElseThrow();
        Federation union = new Federation(zones);
        budget.spend((long) hull.weight() * zones.size());
        // Most hulls have a corner that no zone has, which is quicker to see.
        boolean hasCorners = IntStream.range(0, hull.timers()).allMatch(timer -> union.contains(hull.corner(timer)));
        return hasCorners && union.covers(hull, 0, budget) ? hull : Zone.EMPTY;
    }

    public List<Zone> zones(Zone whole) {
        return this == ALL ? List.of(whole) : zones;
    }

    /** Whether a point of the whole is in this set. */
    public boolean contains(int[] values) {
        return this == ALL || zones.stream().anyMatch(zone -> zone.contains(values));
    }

    public Federation or(Federation other, Budget budget) {
        if (this == ALL || other == NONE) {
            return this;
        }
        if (this == NONE || other == ALL) {
            return other;
        }
        List<Zone> union = new ArrayList<>(zones);
        other.zones.forEach(zone -> add(union, zone, budget));
        return of(union);
    }

    public Federation and(Federation other, Budget budget) {
        if (this == NONE || other == ALL) {
            return this;
        }
        if (this == ALL || other == NONE) {
            return other;
        }
        List<Zone> common = new ArrayList<>();
        for (Zone zone : zones) {
            other.zones.forEach(second -> add(common, zone.intersect(second), budget));
        }
        return of(common);
    }

    public Federation minus(Federation other, Zone whole, Budget budget) {
        if (other == NONE || other == ALL) {
            return other == NONE ? this : NONE;
        }
        List<Zone> rest = zones(whole);
        for (Zone removed : other.zones) {
            List<Zone> left = new ArrayList<>();
            for (Zone zone : rest) {
                budget.spend((long) zone.weight() * (1 + zone.timers()));
                zone.minus(removed).forEach(piece -> add(left, piece, budget));
            }
            rest = left;
        }
        return of(rest);
    }

    public boolean includes(Federation other, Zone whole, Budget budget) {
        if (this == ALL || this == NONE) {
            return this == ALL || other == NONE;
        }
        return other.zones(whole).stream()
                .allMatch(zone -> zones.stream().anyMatch(own -> own.includes(zone)) || covers(zone, 0, budget));
    }

    /** Whether the zones from some index on cover a zone. */
    private boolean covers(Zone zone, int from, Budget budget) {
        for (int i = from; i < zones.size(); i++) {
            budget.spend(zone.weight());
            if (!zone.intersect(zones.get(i)).isEmpty()) {
                int next = i + 1;
                return zone.minus(zones.get(i)).stream().allMatch(piece -> covers(piece, next, budget));
            }
        }
        return false;
    }

    /** The same set: as {@link #ALL} if it is the whole, and as one zone if it is one. */
    public Federation simplified(Zone whole, Budget budget) {
        Zone joined = zones.size() > 2 ? join(zones, budget) : Zone.EMPTY;
        Federation set = joined.isEmpty() ? this : of(joined);
        return set.zones.stream().anyMatch(zone -> zone.includes(whole)) ? ALL : set;
    }

    /** The union of the images of the zones. */
    public Federation map(Zone whole, UnaryOperator<Zone> image, Budget budget) {
        List<Zone> images = new ArrayList<>();
        zones(whole).forEach(zone -> add(images, image.apply(zone), budget));
        return of(images);
    }

    /** Adds a zone, and joins it with every other one with which it forms a zone. */
    private static void add(List<Zone> zones, Zone added, Budget budget) {
        budget.spend((long) added.weight() * (1 + zones.size()));
        if (added.isEmpty() || zones.stream().anyMatch(zone -> zone.includes(added))) {
            return;
        }
        Zone grown = added;
        for (int i = zones.size() - 1; i >= 0; i--) {
            Zone joined = grown.includes(zones.get(i)) ? grown : grown.join(zones.get(i));
            if (!joined.isEmpty()) {
                zones.remove(i);
                i = joined == grown ? i : zones.size();
                grown = joined;
            }
        }
        zones.add(grown);
    }
}

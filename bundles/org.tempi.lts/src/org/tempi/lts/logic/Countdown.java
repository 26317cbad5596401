package org.tempi.lts.logic;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.OptionalInt;
import java.util.function.Function;

/** The goals of a formula that looks at its body after each of so many ticks. Each is made when a run gets that far. */
final class Countdown {
    /** A countdown with some ticks to go. */
    record Stage(Countdown countdown, long left) {
        Goal after(int ticks) {
            return countdown.at(left - ticks);
        }
    }

    private final Long2ObjectMap<Goal> goals = new Long2ObjectOpenHashMap<>();
    private final Function<Stage, Goal> maker;
    private final OptionalInt margin;

    /**
     * @param end the goal when no tick is left
     * @param maker makes the goal of any other stage
     */
    Countdown(Formula body, Goal end, Function<Stage, Goal> maker) {
        this.maker = maker;
        margin = IdleTime.margin(body);
        goals.put(0, end);
    }

    Goal at(long left) {
        return goals.computeIfAbsent(left, unseen -> maker.apply(new Stage(this, left)));
    }

    /** That of the body: where it is equally true throughout a wait, the stages in between add nothing. */
    OptionalInt margin() {
        return margin;
    }
}

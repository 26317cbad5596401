package org.tempi.core.turn;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Semaphore;

/**
 * How many {@link Rota}s may be in each stage at once. Those that share lanes cannot starve each other of time and memory, and
 * since each stage has lanes of its own, endless checks hold up nobody's first turns.
 */
public final class Lanes {
    enum Stage {
        FIRST_TURNS(2),
        LONGER_TURNS(2),
        TO_THE_END(3);

        private final int width;

        Stage(int width) {
            this.width = width;
        }
    }

    private static final Duration FIRST_TURN = Duration.ofMillis(250);

    /** Exploring keeps up to about 100 MB for each second, and paused checks are to fill no more than an eighth of the heap. */
    private static final long HEAP_FOR_EACH_PAUSED_MILLISECOND = 800_000;

    private final Map<Stage, Semaphore> free = new EnumMap<>(Stage.class);
    private final Duration firstTurn;
    private final Duration mostPaused;

    public Lanes() {
        this(FIRST_TURN, Duration.ofMillis(Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH_PAUSED_MILLISECOND));
    }

    /** @param mostPaused how long the paused checks of a rota may have run in all, which bounds the memory that they hold */
    public Lanes(Duration firstTurn, Duration mostPaused) {
        this.firstTurn = firstTurn;
        this.mostPaused = mostPaused;
        for (Stage stage : Stage.values()) {
            free.put(stage, new Semaphore(stage.width, true));
        }
    }

    Duration firstTurn() {
        return firstTurn;
    }

    Duration mostPaused() {
        return mostPaused;
    }

    Semaphore of(Stage stage) {
        return free.get(stage);
    }
}

package org.tempi.cli;

import java.io.File;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.tempi.lang.result.Report;

/** The start script, which waits for Java in order to tell a failed check from a Java that cannot run. */
final class Launcher {
    /** Java itself ends with 1 when it cannot start or runs out of native memory. The script turns this back into 1. */
    private static final int SOME_FAIL = 101;

    private static final long WATCH_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final Optional<Long> PROCESS = Optional.ofNullable(Long.getLong("tempi.launcher"));

    private Launcher() {}

    /** The script passes signals on, but it cannot when it is killed outright. On Windows it has no number to give. */
    static void endWithIt() {
        PROCESS.filter(script -> File.separatorChar == '/').ifPresent(script -> {
            Thread watch = new Thread(() -> exitAfter(script), "Launcher");
            watch.setDaemon(true);
            watch.start();
        });
    }

    private static void exitAfter(long script) {
        do {
            LockSupport.parkNanos(WATCH_NANOSECONDS);
        } while (mayBeAncestor(script));
        System.exit(Report.BAD_INPUT);
    }

    /** A killed process counts as alive until its parent asks after it, but it loses its children at once. */
    private static boolean mayBeAncestor(long script) {
        try {
            return Stream.iterate(
                            ProcessHandle.current().parent(),
                            Optional::isPresent,
                            next -> next.get().parent())
                    .anyMatch(ancestor -> ancestor.get().pid() == script);
        } catch (OutOfMemoryError takenByACheck) {
            return true;
        }
    }

    static void exit(int status) {
        System.exit(status == Report.SOME_FAIL && PROCESS.isPresent() ? SOME_FAIL : status);
    }
}

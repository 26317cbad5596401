package org.tempi.lang.run;

import java.time.Duration;
import org.tempi.core.budget.Monitor;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Interim;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;

/** Follows the checking of files, and can cancel it.  */
public interface Listener extends Monitor {
    Listener NONE = new Listener() {};

    /** Problems and results are told in the order of the file, each as soon as those before it are known. */
    default void found(Problem problem) {}

    default void finished(CheckResult result) {}

    /** Told in whatever order the checks are decided, if the file takes a while or is cancelled. */
    default void soFar(Interim interim) {}

    /** Called a few times a second while a file takes long, with what the check that has the turn has used. */
    default void waitingFor(Location check, long states, Duration time) {
        progress(states);
    }
}

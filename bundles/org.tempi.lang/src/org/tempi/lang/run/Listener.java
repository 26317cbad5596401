package org.tempi.lang.run;

import org.tempi.core.budget.Monitor;
import org.tempi.lang.lowering.Obligation;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Problem;

/** Follows the checking of files, and can cancel it. */
public interface Listener extends Monitor {
    Listener NONE = new Listener() {};

    default void found(Problem problem) {}

    default void started(Obligation obligation) {}

    default void finished(CheckResult result) {}
}

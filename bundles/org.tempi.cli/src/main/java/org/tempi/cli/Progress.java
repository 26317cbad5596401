package org.tempi.cli;

import java.io.PrintWriter;
import org.tempi.lang.report.SlowCheckListener;

/** Writes the progress of long work to standard error. */
class Progress extends SlowCheckListener {
    private final PrintWriter err;

    Progress(PrintWriter err) {
        this.err = err;
    }

    @Override
    protected void tell(String progress) {
        err.println(progress);
        err.flush();
    }
}

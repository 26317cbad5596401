package org.tempi.cli;

import java.util.List;
import org.tempi.lang.report.TextReport;

/** Ends a command whose input has errors. */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<String> lines;

    BadInput(List<String> lines) {
        super(null, null, false, false);
        this.lines = lines;
    }

    BadInput(String line) {
        this(List.of(TextReport.printable(line)));
    }

    List<String> lines() {
        return lines;
    }
}

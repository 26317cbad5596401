package org.tempi.lang.result;

import java.nio.file.Path;
import java.util.List;

/**
 * All that checking a file has found. A check with an error in its own text has no result.
 *
 * @param problems those of the file, and the errors of the files that it imports
 */
public record FileResult(Path file, List<Problem> problems, List<CheckResult> checks) {}

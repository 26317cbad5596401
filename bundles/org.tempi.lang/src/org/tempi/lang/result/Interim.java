package org.tempi.lang.result;

import java.util.List;

/**
 * What is known of a file while some of its checks have no answer yet.
 *
 * @param results in the order of the file
 * @param open the checks without an answer, as they stand if they never get one
 */
public record Interim(List<Problem> problems, List<CheckResult> results, List<CheckResult> open) {}

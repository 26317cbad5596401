package org.tempi.cli;

import org.tempi.lts.explicit.Bisimilarity;
import picocli.CommandLine.Option;

/** The relation of a command on {@code .aut} files. */
final class RelationOption {
    @Option(
            names = "--relation",
            required = true,
            paramLabel = "RELATION",
            description = "strong, branching or weak bisimilarity.")
    private Bisimilarity bisimilarity;

    Bisimilarity bisimilarity() {
        return bisimilarity;
    }
}

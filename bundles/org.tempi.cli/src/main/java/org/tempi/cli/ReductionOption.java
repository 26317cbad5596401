package org.tempi.cli;

import picocli.CommandLine.Option;

/** The switch for the reductions that spare exploring states. */
final class ReductionOption {
    @Option(
            names = "--no-reductions",
            description =
                    "Explores every state and tick, also those that zones, minimising and other reductions would skip.")
    private boolean off;

    boolean isOn() {
        return !off;
    }
}

package org.tempi.cli;

import java.util.Locale;
import java.util.function.IntFunction;
import org.tempi.lts.system.Label;
import picocli.CommandLine.Option;

/** How the silent step is spelled in an {@code .aut} file that a command writes. */
final class SilentOption {
    enum Spelling {
        TAU,
        I
    }

    @Option(
            names = "--silent",
            paramLabel = "LABEL",
            description = "The silent step in an .aut file: tau (the default) as in mCRL2, or i as in CADP.")
    private Spelling spelling = Spelling.TAU;

    IntFunction<String> spell(IntFunction<String> labels) {
        return label -> label == Label.TAU ? spelling.name().toLowerCase(Locale.ROOT) : labels.apply(label);
    }
}

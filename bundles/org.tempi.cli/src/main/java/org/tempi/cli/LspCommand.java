package org.tempi.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.tempi.core.result.Options;
import org.tempi.ide.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tpi lsp}. */
@Command(name = "lsp", description = "Runs the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Mixin
    private LimitOptions limits;

    @Option(names = "--stdio", hidden = true, description = "Some clients add this; it is what the server does anyway.")
    private boolean stdio;

    @Override
    public Integer call() {
        PrintStream protocol = System.out;
        // Anything else that is printed would corrupt the protocol.
        System.setOut(System.err);
        return Server.serve(System.in, protocol, Options.DEFAULT.withLimits(limits.limits()));
    }
}

package org.tempi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tempi.core.budget.Budget;
import org.tempi.lang.report.TextReport;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.aut.Hiding;
import org.tempi.lts.system.Numbering;
import picocli.CommandLine.Option;

/** The actions that a command on {@code .aut} files takes for silent. */
final class HideOption {
    @Option(
            names = "--hide",
            paramLabel = "NAME,...",
            description = "Makes these actions silent, whatever values they carry.")
    private List<String> lists = new ArrayList<>();

    /** Reads files with the actions hidden, and warns of a name that hides nothing in any of them. */
    List<AutFile> read(List<Path> paths, Numbering<String> labels, Budget budget, PrintWriter err) {
        List<AutFile> files =
                paths.stream().map(path -> AutFiles.read(path, labels, budget)).toList();
        Hiding.apply(lists, files, labels)
                .forEach(name ->
                        err.println(TextReport.printable("tpi: warning: there is no action " + name + " to hide")));
        return files;
    }
}

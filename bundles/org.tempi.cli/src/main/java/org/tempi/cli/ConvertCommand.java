package org.tempi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tempi.convert.Format;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.SourceFile;
import org.tempi.ide.conversion.Conversion;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Report;
import org.tempi.lang.text.FileErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tpi convert}. */
@Command(
        name = "convert",
        description =
                "Translates other tools' files, and writes one .tpi file to standard output. Exit status: 2 if something cannot be translated.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description = "One of ${COMPLETION-CANDIDATES}. By default the extension tells it.")
    private Format from;

    @Parameters(arity = "1..*", paramLabel = "FILE")
    private List<Path> paths;

    @Override
    public Integer call() {
        List<SourceFile> files = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(new SourceFile(path, Conversion.DISK.read(path)));
            } catch (IOException failure) {
                throw error(path, "cannot read this file: " + FileErrors.cause(failure));
            }
        }
        try {
            spec.commandLine().getOut().print(Conversion.of(format(), files, Conversion.DISK));
        } catch (Refusal refusal) {
            throw new BadInput(refusal.line());
        }
        return Report.ALL_HOLD;
    }

    private Format format() {
        if (from != null) {
            return from;
        }
        Format first = formatOf(paths.get(0));
        for (Path path : paths) {
            if (formatOf(path) != first) {
                throw error(
                        path, "this file is " + formatOf(path) + " and the first is " + first + "; convert them apart");
            }
        }
        return first;
    }

    private static Format formatOf(Path path) {
        return Format.ofName(path.toString())
                .orElseThrow(() -> error(
                        path,
                        "the extension does not tell the format; give --from with one of " + List.of(Format.values())));
    }

    private static BadInput error(Path path, String message) {
        return new BadInput(Location.startOf(path) + ": error: " + message);
    }
}

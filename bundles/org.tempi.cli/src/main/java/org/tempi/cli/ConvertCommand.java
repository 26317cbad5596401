package org.tempi.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.tempi.convert.Format;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.SourceFile;
import org.tempi.ide.Editing;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.FileErrors;
import org.tempi.lang.text.Sources;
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
    private static final Folder DISK = file -> Sources.DISK.read(file).text();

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
                files.add(new SourceFile(path, DISK.read(path)));
            } catch (IOException failure) {
                throw error(path, "cannot read this file: " + FileErrors.cause(failure));
            }
        }
        try {
            spec.commandLine().getOut().print(checked(format().convert(files, DISK)));
        } catch (Refusal refusal) {
            throw new BadInput(refusal.line());
        }
        return Report.ALL_HOLD;
    }

    /** The formatted text. Where Tempi rejects a line of it, the error stands at what the line was made from. */
    private static String checked(Script script) {
        String text = script.text();
        if (text.getBytes(StandardCharsets.UTF_8).length > Sources.LARGEST_FILE) {
            throw script.originOf(Integer.MAX_VALUE).refusal(Script.TOO_LARGE);
        }
        Analysis analysis = Analysis.of(Path.of("converted.tpi"), file -> DecodedText.of(text), Map.of());
        for (Problem problem : analysis.problems()) {
            if (problem.isError()) {
                throw script.originOf(problem.location().line())
                        .refusal("cannot translate this, since in Tempi it is an error: " + problem.message());
            }
        }
        return Editing.formatted(analysis.document()).orElseThrow();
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
        return Format.of(path)
                .orElseThrow(() -> error(
                        path,
                        "the extension does not tell the format; give --from with one of " + List.of(Format.values())));
    }

    private static BadInput error(Path path, String message) {
        return new BadInput(Location.startOf(path) + ": error: " + message);
    }
}

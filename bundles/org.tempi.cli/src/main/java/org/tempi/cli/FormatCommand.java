package org.tempi.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.tempi.ide.Editing;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.FileErrors;
import org.tempi.lang.text.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tpi format}. */
@Command(
        name = "format",
        description =
                "Formats .tpi files in place. Exit status: 2 if a file cannot be read, parsed or written; 1 if --check finds one to format.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--check", description = "Only lists the files that formatting would change.")
    private boolean check;

    @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER")
    private List<Path> paths;

    @Override
    public Integer call() {
        int status = Report.ALL_HOLD;
        for (Path file : ModelFiles.expand(paths)) {
            try {
                status = Math.max(status, format(file));
            } catch (IOException failure) {
                print(Location.startOf(file) + ": error: cannot format this file: " + FileErrors.cause(failure));
                status = Report.BAD_INPUT;
            }
        }
        return status;
    }

    private void print(String line) {
        spec.commandLine().getOut().println(TextReport.printable(line));
    }

    private int format(Path file) throws IOException {
        byte[] bytes = Sources.bytes(file);
        DecodedText source = DecodedText.decode(bytes);
        Document document = new Document(file, source);
        if (document.problems().stream().anyMatch(Problem::isError)) {
            document.problems().forEach(problem -> print(TextReport.line(problem)));
            return Report.BAD_INPUT;
        }
        List<Edit> edits = Editing.formatting(document);
        if (edits.isEmpty()) {
            return Report.ALL_HOLD;
        }
        Location first = document.locate(edits.get(0).span());
        if (!check) {
            if (!Arrays.equals(source.encode(source.text()), bytes)) {
                throw new IOException("it mixes encodings, and some of its bytes would be lost; save it as UTF-8");
            }
            OutputFiles.write(file, out -> out.write(source.encode(Edit.apply(source.text(), edits))));
        }
        print(first + (check ? ": not formatted" : ": formatted"));
        return check ? Report.SOME_FAIL : Report.ALL_HOLD;
    }
}

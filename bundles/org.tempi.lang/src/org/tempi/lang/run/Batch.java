package org.tempi.lang.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.core.result.Options;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/** Checks files and folders in one go, as the command and the Maven plugin do. */
public final class Batch {
    /** The disk, where each file keeps the first name that it is given, so that its problems can be told from new ones. */
    private static final class NamedOnce implements Sources {
        private final List<Path> asked;
        private final Map<Path, Path> names = new HashMap<>();

        NamedOnce(List<Path> asked) {
            this.asked = asked;
        }

        @Override
        public DecodedText read(Path file) throws IOException {
            if (Files.isDirectory(file) && Files.isReadable(file)) {
                throw new IOException("it is a folder" + (asked.contains(file) ? " without .tpi files" : ""));
            }
            return DISK.read(file);
        }

        @Override
        public Path nameOf(Path file) {
            return names.computeIfAbsent(Sources.identity(file), identity -> file);
        }
    }

    private Batch() {}

    public static Report check(List<Path> paths, Map<String, Integer> overrides, Options options, Listener listener) {
        List<FileResult> results = new ArrayList<>();
        for (Analysis analysis : analyse(paths, overrides)) {
            results.add(new FileChecker().check(analysis, options, listener));
        }
        return new Report(results);
    }

    /** An override that no file has a constant for is an error of the first file, since it is most likely a typing slip. */
    public static List<Analysis> analyse(List<Path> paths, Map<String, Integer> overrides) {
        List<Path> files = ModelFiles.expand(paths);
        Sources sources = new NamedOnce(paths);
        files.forEach(sources::nameOf);
        List<Analysis> analyses = files.stream()
                .map(file -> Analysis.of(file, sources, overrides))
                .toList();
        List<String> unknown = overrides.keySet().stream()
                .filter(name -> analyses.stream().noneMatch(analysis -> declares(analysis, name)))
                .toList();
        if (unknown.isEmpty()) {
            return analyses;
        }
        boolean mayBeHidden = analyses.stream()
                .map(analysis -> new Doubts(analysis.unit()))
                .anyMatch(doubts ->
                        doubts.general().isPresent() || doubts.hiddenConstant().isPresent());
        List<Problem> errors = unknown.stream()
                .map(name -> new Problem(
                        Location.startOf(analyses.get(0).document().file()),
                        Code.UNKNOWN_CONSTANT,
                        "a value is given for " + name
                                + (mayBeHidden
                                        ? ", but no const of that name was found; another error may hide it"
                                        : ", but no file has a const of that name")))
                .toList();
        // No check is run then: its answer would be to another question than the user asked.
        return analyses.stream().map(analysis -> analysis.refused(errors)).toList();
    }

    /** Whether a file has a constant, if only in a statement with a syntax error. */
    private static boolean declares(Analysis analysis, String name) {
        return analysis.unit().constants().containsKey(name)
                || analysis.unit().closure().stream()
                        .flatMap(unit -> unit.document().lostTexts().keySet().stream())
                        .anyMatch(text ->
                                text.mentions("const") && text.declaredNames().contains(name));
    }
}

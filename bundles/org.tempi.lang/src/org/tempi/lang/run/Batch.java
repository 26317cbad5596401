package org.tempi.lang.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tempi.engine.result.Options;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.text.Sources;

/** Checks files and folders in one go, as the command and the Maven plugin do. */
public final class Batch {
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
        Sources sources = file -> {
            if (Files.isDirectory(file) && Files.isReadable(file)) {
                throw new IOException("it is a folder" + (paths.contains(file) ? " without .tpi files" : ""));
            }
            return Sources.DISK.read(file);
        };
        List<Analysis> analyses = ModelFiles.expand(paths).stream()
                .map(file -> Analysis.of(file, sources, overrides))
                .toList();
        List<Problem> unknown = overrides.keySet().stream()
                .filter(name -> analyses.stream()
                        .noneMatch(analysis -> analysis.unit().constants().containsKey(name) || analysis.hasErrors()))
                .map(name -> new Problem(
                        Location.startOf(analyses.get(0).document().file()),
                        Code.UNKNOWN_CONSTANT,
                        "a value is given for " + name + ", but no file has a const of that name"))
                .toList();
        // No check is run then: its answer would be to another question than the user asked.
        return analyses.stream()
                .map(analysis -> new Analysis(
                        analysis.unit(),
                        analysis.lowered(),
                        Stream.concat(unknown.stream(), analysis.problems().stream())
                                .toList(),
                        analysis.dependencies(),
                        overrides))
                .toList();
    }
}

package org.tempi.lang.report;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tempi.lang.result.Report;

/** Names for the files of a report that are the same wherever the project lies, so that a CI server can keep their history. */
final class PortableNames {
    private final Path base;
    private final List<Path> foldersOfOthers;

    /** @param base where names start; those of files outside it start at the folder that they share */
    PortableNames(Report report, Path base) {
        this.base = base.toAbsolutePath().normalize();
        List<Path> others = Stream.concat(
                        report.files().stream().map(result -> result.file()),
                        report.problems().stream()
                                .map(problem -> problem.location().file()))
                .map(Path::normalize)
                .filter(file -> file.isAbsolute() && !file.startsWith(this.base))
                .toList();
        foldersOfOthers = others.stream()
                .limit(1)
                .flatMap(first -> Stream.iterate(first.getParent(), Objects::nonNull, Path::getParent))
                .filter(folder -> others.stream().allMatch(file -> file.startsWith(folder)))
                .toList();
    }

    String of(Path file) {
        Path plain = file.normalize();
        Path relative = !plain.isAbsolute()
                ? plain
                : Stream.concat(Stream.of(base), foldersOfOthers.stream())
                        .filter(plain::startsWith)
                        .findFirst()
                        .orElse(plain.getRoot())
                        .relativize(plain);
        return relative.toString().isEmpty() ? "." : relative.toString().replace(File.separatorChar, '/');
    }
}

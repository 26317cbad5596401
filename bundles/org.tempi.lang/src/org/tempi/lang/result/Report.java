package org.tempi.lang.result;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.tempi.core.result.Status;
import org.tempi.core.text.Phrases;

/** The results of one run over some files. */
public record Report(List<FileResult> files) {
    public static final int ALL_HOLD = 0;
    public static final int SOME_FAIL = 1;
    public static final int BAD_INPUT = 2;
    public static final int SOME_UNKNOWN = 3;

    /** Each problem once, even if its file is imported several times. */
    public List<Problem> problems() {
        return files.stream()
                .flatMap(file -> file.problems().stream())
                .distinct()
                .toList();
    }

    /** The files, with each problem under only one: its own if that was checked, or else the first that imports it. */
    public List<FileResult> filesWithoutRepeats() {
        Map<Problem, Path> owners = new HashMap<>();
        for (FileResult result : files) {
            for (Problem problem : result.problems()) {
                if (problem.location().file().equals(result.file()) || !owners.containsKey(problem)) {
                    owners.put(problem, result.file());
                }
            }
        }
        return files.stream()
                .map(result -> new FileResult(
                        result.file(),
                        result.problems().stream()
                                .filter(problem -> owners.get(problem).equals(result.file()))
                                .toList(),
                        result.checks()))
                .toList();
    }

    public List<CheckResult> checks() {
        return files.stream().flatMap(file -> file.checks().stream()).toList();
    }

    public long count(Status status) {
        return checks().stream().filter(check -> check.status() == status).count();
    }

    public long errors() {
        return problems().stream().filter(Problem::isError).count();
    }

    public int exitStatus() {
        return errors() > 0 ? BAD_INPUT : exitStatus(status -> count(status) > 0);
    }

    /** For input without errors, given which verdicts occur. */
    public static int exitStatus(Predicate<Status> occurs) {
        return occurs.test(Status.FAILS) ? SOME_FAIL : occurs.test(Status.UNKNOWN) ? SOME_UNKNOWN : ALL_HOLD;
    }

    /** One line, such as "12 checks in 2 files: 11 hold, 1 fails". */
    public String summary() {
        StringJoiner parts = new StringJoiner(", ", ": ", "").setEmptyValue("");
        for (Status status : Status.values()) {
            long count = count(status);
            if (count > 0) {
                parts.add(count + " "
                        + (count == 1 ? status.toString() : status.toString().replaceFirst("s$", "")));
            }
        }
        return Phrases.count(checks().size(), "check") + " in " + Phrases.count(files.size(), "file") + parts
                + (errors() > 0 ? "; " + Phrases.count(errors(), "error") : "");
    }
}

package org.tempi.lang.report;

import java.util.ArrayList;
import java.util.List;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Problem;

/** Results as lines that start {@code file:line:column:}, which editors and build logs can follow. */
public final class TextReport {
    private TextReport() {}

    public static String line(Problem problem) {
        return printable(problem.location() + ": " + problem.code().severity() + ": " + problem.message() + " ["
                + problem.code() + "]");
    }

    /** @param withPlay whether to list a refutation move by move, or a reduction step by step */
    public static List<String> lines(CheckResult result, boolean withPlay) {
        Verdict verdict = result.verdict();
        List<String> lines =
                new ArrayList<>(List.of(result.status() + ": " + result.title() + ": " + verdict.message()));
        verdict.formula().ifPresent(formula -> lines.add("  formula: " + formula));
        verdict.condition().ifPresent(condition -> lines.add("  weakest condition: " + condition));
        for (int i = 0; withPlay && i < verdict.play().size(); i++) {
            lines.add((result.ofTheory() ? "  step: " : "  play: ")
                    + verdict.play().get(i));
        }
        verdict.witness().forEach(pair -> lines.add("  witness: " + pair));
        return lines.stream()
                .map(line -> printable(result.location() + ": " + line))
                .toList();
    }

    /** A label or a file name must not be able to steer the terminal, or to fake a line. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}

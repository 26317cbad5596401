package org.tempi.ide.change;

import java.util.Arrays;
import org.tempi.lang.result.Code;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Edit;

/** A fix, made on a copy of the text, to see what it leaves. */
public record Trial(Analysis before, Analysis after) {
    public static Trial of(Analysis analysis, Fix fix) {
        return new Trial(analysis, analysis.withText(Edit.apply(analysis.text(), fix.edits())));
    }

    public boolean addsNoError() {
        return Arrays.stream(Code.values())
                .filter(code -> code.severity() == Code.Severity.ERROR)
                .noneMatch(this::adds);
    }

    /** Whether the new text suits its place. It may still bring other errors to light. */
    public boolean fits() {
        return !adds(Code.TYPE_MISMATCH)
                && !adds(Code.WRONG_ARGUMENT_COUNT)
                && !adds(Code.MISPLACED_FORM)
                && !adds(Code.OUTSIDE_TYPE);
    }

    public boolean removes(Code code) {
        return count(after, code) < count(before, code);
    }

    private boolean adds(Code code) {
        return count(after, code) > count(before, code);
    }

    private static long count(Analysis analysis, Code code) {
        return analysis.problems().stream()
                .filter(problem -> problem.code() == code)
                .count();
    }
}

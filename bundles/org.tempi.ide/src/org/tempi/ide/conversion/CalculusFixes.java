package org.tempi.ide.conversion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.ide.change.Fix;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.CalculusDeclaration;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Calculus;

/** Pasted text does not say what its calculus is. These fixes name one that has the forms which the present one lacks. */
public record CalculusFixes(Analysis analysis) {
    private static final Pattern HOMES = Pattern.compile(" belongs to ([a-z ]+), but ");

    public List<Fix> fixes() {
        List<Problem> misplaced = analysis.ownProblems().stream()
                .filter(problem -> problem.code() == Code.FORM_OUTSIDE_CALCULUS)
                .toList();
        return Arrays.stream(Calculus.values())
                .filter(calculus -> misplaced.stream().allMatch(problem -> isHome(calculus, problem)))
                .filter(calculus -> calculus.isTimed() || !speaksOfTime())
                .map(this::declaration)
                .toList();
    }

    private static boolean isHome(Calculus calculus, Problem problem) {
        Matcher homes = HOMES.matcher(problem.message());
        return homes.find() && List.of(homes.group(1).split(" and ")).contains(calculus.toString());
    }

    private boolean speaksOfTime() {
        String previous = "";
        for (Lexeme token : Scanner.tokens(analysis.text())) {
            if (token.is("tick") || previous.equals("t") && token.is("[")) {
                return true;
            }
            previous = token.text();
        }
        return false;
    }

    private Fix declaration(Calculus calculus) {
        String statement = "calculus " + calculus + ";";
        Optional<Span> stated = analysis.document().statements(CalculusDeclaration.class).stream()
                .findFirst()
                .map(Span::of);
        String gap = Lines.separatorOf(analysis.text()).repeat(2);
        return Fix.of(
                "Make the file " + calculus,
                stated.map(old -> new Edit(old, statement)).orElse(Edit.insert(0, statement + gap)));
    }
}

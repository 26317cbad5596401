package org.tempi.lang.report;

import java.util.ArrayList;
import java.util.List;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Status;
import org.tempi.lang.claim.Question;
import org.tempi.lang.result.CheckResult;
import org.tempi.rewriting.check.TheoryChecker;
import org.tempi.rewriting.law.Transcript;
import org.tempi.rewriting.theory.TheoryClaim;

/** The lines for a claim in a theory: its verdict, and the proof if it is a law that has one. */
public final class TheoryProofs {
    private TheoryProofs() {}

    public static List<ProofLine> of(Question.OfTheory question, CheckResult result, Budget budget) {
        List<ProofLine> lines = new ArrayList<>(ProofLine.ofStopped(result));
        TheoryClaim claim = question.claim() instanceof TheoryClaim.Refute refute ? refute.law() : question.claim();
        if (!(claim instanceof TheoryClaim.Law law)
                || result.verdict().negateIf(claim != question.claim()).status() != Status.HOLDS) {
            return lines;
        }
        List<Transcript.Passage> passages =
                TheoryChecker.proofOf(question.essence().theory(), law, budget).orElse(List.of());
        List<Transcript.Row> rows =
                passages.stream().flatMap(passage -> passage.chain().stream()).toList();
        long characters = rows.stream().mapToLong(row -> row.term().length()).sum()
                + passages.stream()
                        .mapToLong(passage -> passage.sentence().length())
                        .sum();
        if (passages.isEmpty()) {
            lines.add(new ProofLine.Remark("the proof was checked, but a limit was reached in writing it out"));
        } else if (rows.size() > ProofLine.MOST_STEPS || characters > ProofLine.MOST_CHARACTERS) {
            lines.add(new ProofLine.Remark("the proof was checked, but is too long to print"));
        } else {
            passages.forEach(passage -> lines.add(new ProofLine.OfTheory(passage.depth(), line(passage))));
        }
        return lines;
    }

    private static ProofLine line(Transcript.Passage passage) {
        return passage.chain().isEmpty()
                ? new ProofLine.Remark(passage.sentence())
                : new ProofLine.Chain(passage.chain().stream()
                        .map(row -> new ProofLine.Row(row.symbol(), row.term(), row.reason()))
                        .toList());
    }
}

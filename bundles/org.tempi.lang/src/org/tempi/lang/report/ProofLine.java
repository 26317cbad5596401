package org.tempi.lang.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Contexts;
import org.tempi.algebra.proof.Derivations;
import org.tempi.algebra.replay.Proof;
import org.tempi.core.result.Status;
import org.tempi.core.text.Phrases;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** A line of a derivation, before it is set as text or as LaTeX. */
public sealed interface ProofLine {
    /** The check or law that the lines after it are about. */
    record Heading(Location location, String title, String claim, Status status) implements ProofLine {}

    record Remark(String text) implements ProofLine {}

    /** Terms that follow from one another. */
    record Chain(List<Row> rows) implements ProofLine {}

    /** A remark or a chain in the proof of a theory's law, within so many cases. */
    record OfTheory(int depth, ProofLine line) implements ProofLine {}

    /** The first row of a chain has no symbol and no reason. */
    record Row(String symbol, String term, String reason) {}

    /** A derivation is given up as unreadable past so many steps or characters. */
    int MOST_STEPS = 5_000;

    int MOST_CHARACTERS = 5_000_000;

    static List<ProofLine> ofStopped(CheckResult result) {
        return List.of(
                new Heading(result.location(), result.label(), result.text(), result.status()),
                new Remark(result.summary()));
    }

    static List<ProofLine> of(Obligation obligation, CheckResult result, Derivations.Shown shown) {
        List<ProofLine> lines = new ArrayList<>(
                List.of(new Heading(result.location(), result.label(), result.text(), result.status())));
        List<Term> sides = ProcessFamily.claimOf(obligation).map(Claim::terms).orElse(List.of());
        boolean claimHolds = result.verdict().negateIf(obligation.negated()).status() == Status.HOLDS;
        if (shown.proof().isPresent()) {
            addProof(shown.proof().get(), "", sides, lines);
            shown.normalForms().stream()
                    .limit(1)
                    .forEach(chain -> lines.add(
                            new Remark("normal form of both sides: " + TermPrinter.abbreviate(chain.end(), 2_000))));
        } else if (!shown.normalForms().isEmpty() && !claimHolds) {
            lines.add(new Remark("the normal forms differ; " + result.verdict().message()));
            shown.normalForms().forEach(chain -> lines.add(chain(chain, Optional.empty())));
        } else {
            lines.add(new Remark((claimHolds ? "decided without a derivation: " : "") + result.summary()));
        }
        return lines;
    }

    /** @param sides those of the claim, while no variable has been replaced in them */
    private static void addProof(Proof proof, String assumed, List<Term> sides, List<ProofLine> lines) {
        String and = assumed.isEmpty() ? "" : assumed + " and ";
        if (proof instanceof Proof.TimeCases cases) {
            addProof(cases.met(), and + ExprPrinter.print(cases.condition()), sides, lines);
            addProof(cases.unmet(), and + ExprPrinter.print(new Condition.Negated(cases.condition())), sides, lines);
        } else if (proof instanceof Proof.ActionCases cases) {
            lines.add(new Remark("by cases on " + cases.variable().name()
                    + "; the last channel stands for any that the law does not mention"));
            cases.cases()
                    .forEach((action, inner) -> addProof(
                            inner,
                            and + cases.variable().name() + " = " + TermPrinter.print(action),
                            List.of(),
                            lines));
        } else {
            if (!assumed.isEmpty()) {
                lines.add(new Remark("case " + assumed + ":"));
            }
            lines.add(
                    proof instanceof Proof.Chain chain
                            ? chain(chain, sides.stream().skip(1).findFirst())
                            : new Remark("no values meet the conditions"));
        }
    }

    private static ProofLine chain(Proof.Chain chain, Optional<Term> goal) {
        List<Row> rows = new ArrayList<>(List.of(new Row("", TermPrinter.print(chain.start()), "")));
        long characters = 0;
        for (Proof.Step step : chain.steps()) {
            Axiom axiom = step.rewrite().axiom();
            String symbol = Contexts.isWithin(axiom.relation(), Relation.STRONG)
                    ? "="
                    : axiom.relation().symbol();
            rows.add(new Row(symbol, TermPrinter.print(step.after()), axiom.name() + ", " + axiom.source()));
            characters += rows.get(rows.size() - 1).term().length();
            if (rows.size() > MOST_STEPS || characters > MOST_CHARACTERS) {
                return new Remark(
                        "a derivation of " + Phrases.count(chain.steps().size(), "step")
                                + " was found and checked, but is too long to print");
            }
        }
        goal.map(TermPrinter::print)
                .filter(last -> rows.size() == 1
                        || !last.equals(rows.get(rows.size() - 1).term()))
                .ifPresent(last -> rows.add(new Row("=", last, "reordering, 4.3(1, 2, 4) and 4.4(1, 2, 3)")));
        return new Chain(rows);
    }

    /** As lines of text. */
    default List<String> asText() {
        if (this instanceof Heading heading) {
            return List.of(heading.location() + ": " + heading.status() + ": "
                    + (heading.title().isEmpty() ? "" : heading.title() + ": ") + heading.claim());
        }
        if (this instanceof Remark remark) {
            return List.of("  " + remark.text());
        }
        if (this instanceof OfTheory nested) {
            return nested.line().asText().stream()
                    .map("  ".repeat(nested.depth())::concat)
                    .toList();
        }
        List<Row> rows = ((Chain) this).rows();
        int width = Math.max(
                1,
                rows.stream()
                        .mapToInt(row -> row.term().length())
                        .filter(length -> length <= 70)
                        .max()
                        .orElse(1));
        return rows.stream()
                .map(row -> String.format(
                                "  %2s %-" + width + "s   %s",
                                row.symbol(),
                                row.term(),
                                row.reason().isEmpty() ? "" : "[" + row.reason() + "]")
                        .stripTrailing())
                .toList();
    }
}

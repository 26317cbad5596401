package org.tempi.process.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.NotCovered;
import org.tempi.lts.zonegraph.ZoneBisimulation;
import org.tempi.lts.zonegraph.ZoneFormula;
import org.tempi.process.explain.Play;
import org.tempi.process.explain.Subjects;
import org.tempi.process.explain.TimedPath;
import org.tempi.process.explain.TimedPlay;
import org.tempi.process.pi.PiSystem;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;

/** Decides a claim about timed processes on zones. A refutation counts only once it has been replayed on ticks. */
final class ZoneCheck {
    private final Claim.Closed claim;
    private final Options options;
    private final Budget budget;
    private final TermSystem system;
    private final Locations locations;
    private Supplier<Finding> search;
    private boolean leavesDetailsToTicks;

    private ZoneCheck(Program program, Claim.Closed claim, Options options, Budget budget) {
        this.claim = claim;
        this.options = options;
        this.budget = budget;
        system = Checker.systemOf(program, budget);
        locations = new Locations(system, budget);
    }

    /** Nothing for an untimed calculus, and for the relations that go by ticks. */
    static Optional<ZoneCheck> of(Program program, Claim.Closed claim, Options options, Budget budget) {
        boolean covered = !(claim instanceof Claim.Related related) || covers(related);
        return covered && options.reduces() && program.calculus().isTimed()
                ? Optional.of(new ZoneCheck(program, claim, options, budget))
                : Optional.empty();
    }

    private static boolean covers(Claim.Related claim) {
        Relation relation = claim.relation();
        return claim.untimed()
                ? !relation.isBarbed() && !relation.substitutes()
                : relation == Relation.STRONG || relation == Relation.WEAK;
    }

    /** The longest time that has been met so far. */
    int longest() {
        return locations.longest();
    }

    int shortest() {
        return locations.shortest();
    }

    /** Whether what has been found lacks a distinguishing formula or a witness that is asked for. */
    boolean leavesDetailsToTicks() {
        return leavesDetailsToTicks;
    }

    /**
     * If the budget cuts this short, the next call goes on from there.
     *
     * @throws NotCovered if only ticks can tell
     */
    Finding find() {
        if (search == null) {
            search = claim instanceof Claim.Related related
                    ? related.untimed() ? untimed(related) : bisimilarity(related)
                    : formula((Claim.Satisfies) claim);
        }
        Finding finding = search.get();
        if (system instanceof PiSystem pi && pi.durationFromEnvironment()) {
            throw new NotCovered("a duration comes from outside");
        }
        return finding;
    }

    private Supplier<Finding> formula(Claim.Satisfies satisfies) {
        int start = system.start(satisfies.process());
        ZoneFormula check = new ZoneFormula(
                locations,
                start,
                system.compositions(satisfies.terms()).apply(satisfies.process()),
                satisfies.formula(),
                budget);
        return () -> {
            Optional<ZoneFormula.Refutation> refutation = check.refutation();
            String subject = Subjects.process(satisfies.process());
            return () -> FormulaReport.verdict(
                    subject,
                    refutation.map(found ->
                            () -> TimedPath.of(found.run(), found.missed(), subject, options.showsSilentSteps(false))),
                    options,
                    budget);
        };
    }

    private Supplier<Finding> bisimilarity(Claim.Related related) {
        boolean weak = related.relation().ignoresSilentSteps();
        ZoneBisimulation check = new ZoneBisimulation(
                locations, system.start(related.left()), system.start(related.right()), weak, budget);
        Sides sides = Subjects.sides(related.left(), related.right());
        return () -> finding(
                related,
                check.refutation().map(play -> () -> TimedPlay.of(play, sides, options.showsSilentSteps(weak))));
    }

    private Supplier<Finding> untimed(Claim.Related related) {
        UntimedCheck check = new UntimedCheck(system, locations, related, options.showsSilentSteps(true), budget);
        return () -> finding(related, check.refutation());
    }

    private Finding finding(Claim.Related related, Optional<Supplier<Play>> refutation) {
        leavesDetailsToTicks = refutation.isPresent()
                ? options.detail() != Options.Detail.STATUS && !related.untimed()
                : options.detail() == Options.Detail.WITNESS;
        return () -> {
            Verdict verdict = Verdict.of(
                    refutation.isEmpty() ? Status.HOLDS : Status.FAILS,
                    RelationReport.statement(related, refutation.isEmpty()));
            if (refutation.isPresent()) {
                return Explained.with(verdict, refutation.get(), options, budget);
            }
            return options.detail() == Options.Detail.WITNESS
                    ? verdict.withWitness(List.of(RelationReport.TOO_LARGE_TO_LIST))
                    : verdict;
        };
    }
}

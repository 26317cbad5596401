package org.tempi.lts.zonegraph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.Composition;
import org.tempi.lts.timer.Locations;
import org.tempi.lts.timer.NotCovered;
import org.tempi.lts.timer.SoleProcess;
import org.tempi.lts.timer.TickRun;
import org.tempi.lts.timer.TimedNetwork;

/** Decides a formula on zones. What they do not cover throws {@link NotCovered}. */
public final class ZoneFormula {
    /** A run that has been replayed on ticks, and what its last state does not satisfy. */
    public record Refutation(TickRun run, Formula missed) {}

    private final Locations locations;
    private final int start;
    private final Formula formula;
    private final ZoneGraph graph;

    /** @param composition the parts of the start state, if its labels carry no names */
    public ZoneFormula(
            Locations locations, int start, Optional<Composition> composition, Formula formula, Budget budget) {
        this.locations = locations;
        this.start = start;
        this.formula = formula;
        Alphabet alphabet = locations.system().alphabet();
        List<Formula.Modal> modalities = modalities(formula).toList();
        Tuple written = new Tuple(modalities.stream()
                .flatMap(modal -> visible(modal.actions()))
                .flatMapToInt(pattern -> written(pattern, alphabet))
                .toArray());
        List<LabelTest> tests =
                modalities.stream().map(modal -> new LabelTest(modal, alphabet)).toList();
        BiPredicate<Integer, Integer> alike =
                (one, other) -> tests.stream().allMatch(test -> test.test(one) == test.test(other));
        graph = new ZoneGraph(
                composition.isPresent()
                        ? new TimedNetwork(
                                locations, composition.get(), alike, new Invariants(alphabet).suffice(formula))
                        : new SoleProcess(locations, start, written),
                budget);
    }

    private static Stream<Formula.Modal> modalities(Formula formula) {
        Stream<Formula.Modal> inner = formula.parts().stream().flatMap(ZoneFormula::modalities);
        return formula instanceof Formula.Modal modal ? Stream.concat(Stream.of(modal), inner) : inner;
    }

    private static Stream<Formula.Visible> visible(List<Formula.Pattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> pattern instanceof Formula.Except except
                        ? visible(except.excluded())
                        : pattern instanceof Formula.Visible visible ? Stream.of(visible) : Stream.empty());
    }

    private static IntStream written(Formula.Visible pattern, Alphabet alphabet) {
        if (!pattern.binds().isEmpty()) {
            throw new NotCovered("the formula binds a name");
        }
        return Arrays.stream(pattern.written(alphabet, List.of()));
    }

    /** Nothing if the formula is true. If the budget cuts this short, the next call goes on from there. */
    public Optional<Refutation> refutation() {
        return graph.settle(this::judge).get();
    }

    /** The answer, if this much of the graph has it. Finding the run is left until it is asked for, and so is not cut short. */
    private Optional<Supplier<Optional<Refutation>>> judge(Snapshot snapshot) {
        if (!snapshot.isComplete()) {
            return judge(snapshot, Optional.empty());
        }
        Assumptions assumptions = new Assumptions(snapshot);
        Optional<Supplier<Optional<Refutation>>> answer = judge(snapshot, Optional.of(assumptions));
        Optional<Snapshot> doubted = assumptions.doubt();
        return doubted.isEmpty() ? answer : judge(doubted.get()).or(() -> judge(snapshot, Optional.empty()));
    }

    private Optional<Supplier<Optional<Refutation>>> judge(Snapshot snapshot, Optional<Assumptions> assumptions) {
        Facts facts = new Facts(snapshot, locations, assumptions);
        Optional<Fact> falsity = facts.atStart(formula, true);
        if (falsity.isEmpty()) {
            return snapshot.isComplete() || facts.atStart(formula, false).isPresent()
                    ? Optional.of(Optional::empty)
                    : Optional.empty();
        }
        return Optional.of(() -> {
            Walk walk = new Walk(snapshot, false);
            Fact last = walk.follow(falsity.get());
            Formula missed = facts.denied(last);
            if (missed instanceof Formula.Eventually) {
                walk.stayIn(last);
            }
            return Optional.of(new Refutation(walk.replayed(locations.system(), start), missed));
        });
    }
}

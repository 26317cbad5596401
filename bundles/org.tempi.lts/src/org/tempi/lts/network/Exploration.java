package org.tempi.lts.network;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.lts.explicit.Lts;

/**
 * Explores some networks up to a {@link Reduction}. Exploring them as they are takes turns with {@link Aggregation}, since either can
 * be out of reach where the other is quick: a part of a network may have far more states than its context lets it visit.
 */
public final class Exploration {

    private static final long FIRST_EFFORT = 200_000;
    private static final long LAST_EFFORT = 20_000_000;
    private static final int GROWTH = 2;

    /** Exploring gets this many times the effort of aggregating, whose work is slower. */
    private static final int EXPLORING_SHARE = 8;

    /**
     * The states of the prelude, and then those of each network, in one system.
     *
     * @param starts the state of each process
     * @param firsts the first state of each network
     * @param origins that of each network
     */
    public record Space(Lts lts, List<Integer> starts, List<Integer> firsts, List<Component.Origin> origins) {}

    private final Prelude prelude;
    private final List<Network> written;
    private final List<Aggregation> aggregations;
    private final IntUnaryOperator labels;
    private final boolean confluence;
    private final Budget budget;
    private JointSpace space;
    private double savingAtStart;

    /** @param labels the label of the system for each action that is not restricted */
    public Exploration(
            Prelude prelude, List<Network> networks, IntUnaryOperator labels, Reduction reduction, Budget budget) {
        this.prelude = prelude;
        written = networks;
        this.labels = labels;
        this.budget = budget;
        confluence = reduction.skipsSilentSteps();
        aggregations = reduction == Reduction.NONE
                ? List.of()
                : networks.stream()
                        .map(network -> new Aggregation(network, reduction, budget))
                        .toList();
    }

    /** Aggregates without exploring. */
    public void aggregate(long effort) {
        aggregations.forEach(aggregation -> aggregation.proceed(effort));
    }

    /** Can be given up by the budget and called again, which keeps what has been aggregated. */
    public Space explore() {
        try {
            return budget.onTheSide(this::takeTurns);
        } finally {
            space = null;
        }
    }

    private Space takeTurns() {
        restart();
        boolean overflowed = false;
        for (long effort = FIRST_EFFORT; ; effort = Math.min(Budget.ANY_EFFORT / EXPLORING_SHARE, effort * GROWTH)) {
            try {
                Optional<Space> whole = space.proceed(effort * EXPLORING_SHARE);
                if (whole.isPresent()) {
                    return whole.get();
                }
                aggregate(effort);
            } catch (LimitReached limit) {
                if (limit.kind() != LimitReached.Kind.STATES || overflowed) {
                    throw limit;
                }
                // One more chance, which must leave the caller time for other means.
                overflowed = true;
                space = null;
                aggregate(Math.max(LAST_EFFORT, effort));
                if (!hasHalved()) {
                    throw limit;
                }
            }
            if (hasHalved()) {
                restart();
            }
        }
    }

    /** Whether aggregating has saved enough to be worth exploring again from the start. */
    private boolean hasHalved() {
        return saving() >= savingAtStart + 1;
    }

    private double saving() {
        return aggregations.stream().mapToDouble(Aggregation::saving).sum();
    }

    private void restart() {
        List<Network> networks = aggregations.isEmpty()
                ? written
                : aggregations.stream().map(Aggregation::network).toList();
        space = new JointSpace(prelude, networks, labels, confluence, budget);
        savingAtStart = saving();
        budget.renewStates();
    }
}

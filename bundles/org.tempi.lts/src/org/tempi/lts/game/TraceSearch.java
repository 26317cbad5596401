package org.tempi.lts.game;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;

/**
 * Solves a {@link TraceGame}, in which the defender has no choice, by searching breadth first for a trace that it lacks; after
 * Abdulla et al., "When Simulation Meets Antichains". A position is passed over if one of the defender's states simulates the
 * attacker's, or if the search has another with the same attacker and only some of the defender's states. A trace that wins
 * from the first wins from that one too.
 */
public final class TraceSearch {
    private static final long FIRST_EFFORT = 4_000;

    /** The search is sure to end with the answer and simulation is not, so it gets this many times the effort. */
    private static final int SHARE = 2;

    /**
     * @param game the trace game or, if that proves the relation, the simulation game
     * @param ranking where positions were passed over on the way to a proof, it knows no more than was known before
     */
    public record Result(boolean related, Game game, Ranking ranking) {}

    private final TraceGame game;
    private final Game simulation;
    private final Simulations simulations;
    private final Ranking known;
    private final Budget budget;
    private final SetTrie sets;
    private final List<Position> positions = new ArrayList<>();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList depths = new IntArrayList();
    private boolean skipped;

    private TraceSearch(TraceGame game, Ranking known) {
        this.game = game;
        this.known = known;
        budget = game.cache().budget();
        simulation = game.simulation();
        simulations = new Simulations(simulation, known);
        sets = new SetTrie(budget);
    }

    /**
     * Nothing if some challenge had too many answers to list.
     *
     * @param known says only which positions are safe because the attacker's state is bisimilar to one of the defender's
     */
    public static Optional<Result> solve(TraceGame game, Ranking known, Position start) {
        return new TraceSearch(game, known).search(start);
    }

    private Optional<Result> search(Position start) {
        add(start, -1);
        long effort = FIRST_EFFORT;
        long pause = budget.work();
        for (int next = 0; next < positions.size(); next++) {
            if (budget.work() >= pause) {
                simulations.allow(effort);
                if (simulations.prove(start)) {
                    return Optional.of(new Result(true, simulation, simulations));
                }
                pause = budget.work() + SHARE * effort;
                effort *= 2;
            }
            if (!isPassedOver(next) && !expand(next)) {
                return Optional.of(new Result(false, game, refutation(next)));
            }
        }
        return skipped ? Optional.empty() : Optional.of(new Result(true, game, known));
    }

    private void add(Position position, int parent) {
        if (known.rank(position) != Ranking.SAFE && sets.add(key(position), defenders(position), positions.size())) {
            positions.add(position);
            parents.add(parent);
            depths.add(parent < 0 ? 0 : depths.getInt(parent) + 1);
        }
    }

    private static long key(Position position) {
        return Steps.of(position.phase(), position.states().get(0));
    }

    /** Renaming fresh names can have put them out of order. */
    private static int[] defenders(Position position) {
        int[] defenders = Arrays.copyOfRange(
                position.states().values(), 1, position.states().size());
        Arrays.sort(defenders);
        return defenders;
    }

    /** Only for one that is no deeper, so that the trace found is a shortest one. */
    private boolean isPassedOver(int number) {
        Position position = positions.get(number);
        int[] defenders = defenders(position);
        if (sets.findsSubset(
                key(position), defenders, other -> other != number && depths.getInt(other) <= depths.getInt(number))) {
            return true;
        }
        // The start may ask for both directions, and has been tried as it is.
        for (int i = 0; number > 0 && i < defenders.length && simulations.hasAllowance(); i++) {
            budget.spend(1);
            if (simulations.prove(simulation.canonical(game.pair(position, defenders[i])))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the defender has an answer to each challenge. */
    private boolean expand(int number) {
        game.takeSkipped();
        List<Challenge> challenges = game.challenges(positions.get(number));
        skipped |= game.takeSkipped();
        if (challenges.stream().anyMatch(challenge -> challenge.answers().isEmpty())) {
            return false;
        }
        challenges.forEach(challenge -> add(game.canonical(challenge.answers().get(0)), number));
        return true;
    }

    private Ranking refutation(int lost) {
        Map<Position, Integer> ranks = new HashMap<>();
        for (int number = lost; number >= 0; number = parents.getInt(number)) {
            ranks.put(positions.get(number), ranks.size() + 1);
        }
        Ranking otherwise = known;
        return position -> ranks.containsKey(position) ? ranks.get(position) : otherwise.rank(position);
    }
}

package org.tempi.lts.game;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tempi.lts.explicit.Classes;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.explicit.SilentCycles;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Position;

/**
 * Divergence-preserving branching bisimilarity: a state on a silent cycle is answered by silent steps to a related state on one. A run
 * can also be endless without a cycle, but then silent steps reach too many states to list, and the game stays open.
 */
public final class DivergenceGame extends BranchingGame {
    private final BitSet searched = new BitSet();
    private final BitSet onCycle = new BitSet();

    public DivergenceGame(Moves.Cache cache) {
        super(cache);
    }

    @Override
    protected void addChallenges(Position position, Moves moves, List<Challenge> challenges) {
        super.addChallenges(position, moves, challenges);
        for (boolean byLeft : isPair(position) ? List.of(true, false) : List.<Boolean>of()) {
            int attacker = statesOf(position, byLeft)[0];
            if (unlessTooMany(() -> isOnSilentCycle(moves, attacker)).orElse(false)) {
                offer(() -> divergence(moves, byLeft, attacker, statesOf(position, !byLeft)[0]), challenges);
            }
        }
    }

    /** Whether one or more silent steps lead a state back to itself. */
    public boolean isOnSilentCycle(Moves moves, int state) {
        if (!searched.get(state)) {
            // A state that has been searched shares no cycle with one that has not.
            search(
                    moves,
                    Arrays.stream(moves.closure(state))
                            .filter(later -> !searched.get(later))
                            .toArray());
        }
        return onCycle.get(state);
    }

    /** All at once, since a search from each state would take the square of their number. */
    private void search(Moves moves, int[] states) {
        Int2IntMap numbers = new Int2IntOpenHashMap();
        Arrays.stream(states).forEach(state -> numbers.put(state, numbers.size()));
        Lts.Builder builder = new Lts.Builder();
        for (int state : states) {
            Arrays.stream(moves.targets(state, Label.TAU))
                    .filter(numbers::containsKey)
                    .forEach(target -> builder.addStep(Label.TAU, numbers.get(target)));
            builder.endState(false);
        }
        Lts silent = builder.build();
        Classes cycles = SilentCycles.of(silent, cache().budget());
        for (int number = 0; number < states.length; number++) {
            onCycle.set(states[number], silent.staysWithin(number, cycles));
            searched.set(states[number]);
        }
    }

    private Challenge divergence(Moves moves, boolean byLeft, int attacker, int defender) {
        List<Position> answers = Arrays.stream(moves.closure(defender))
                .filter(reply -> isOnSilentCycle(moves, reply))
                .mapToObj(reply -> byLeft ? Position.of(PAIR, attacker, reply) : Position.of(PAIR, reply, attacker))
                .toList();
        return new Challenge(Challenge.Kind.DIVERGENCE, byLeft, Label.TAU, attacker, 1, answers);
    }
}

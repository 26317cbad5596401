package org.tempi.lts.game;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Position;

/**
 * Solves a game on the fly, in the manner of Liu and Smolka, "Simple Linear-Time Algorithms for Minimal Fixed Points". Each
 * challenge tries one answer at a time, and moves on only when that one is lost. The shallowest positions are looked at first,
 * so a refutation is found even if the game is infinite.
 */
public final class Solver implements Ranking {
    /** A challenge, and the answer that the defender is trying. */
    private static final class Defence {
        private final int owner;
        private final List<Position> answers;
        private int tried;
        private int worstRank;
        private Defence nextWaiting;

        Defence(int owner, List<Position> answers) {
            this.owner = owner;
            this.answers = answers;
        }
    }

    private final Game game;
    private final Ranking known;
    private final Budget budget;
    private final Numbering<Position> positions = new Numbering<>();
    private final IntArrayList ranks = new IntArrayList();
    private final IntArrayList depths = new IntArrayList();
    private final List<Defence> waiting = new ArrayList<>();
    private final IntArrayList lost = new IntArrayList();
    private final LongHeapPriorityQueue unexpanded = new LongHeapPriorityQueue();
    private boolean complete;

    /** @param known what is settled beforehand */
    public Solver(Game game, Ranking known, Position start) {
        this.game = game;
        this.known = known;
        budget = game.cache().budget();
        game.takeSkipped();
        if (known.rank(start) == OPEN) {
            int root = discover(start, 0);
            while (!unexpanded.isEmpty() && ranks.getInt(root) == OPEN) {
                expand((int) unexpanded.dequeueLong());
                propagateLosses();
            }
        }
        complete = unexpanded.isEmpty() && !game.takeSkipped();
    }

    @Override
    public int rank(Position position) {
        int number = positions.find(position);
        if (number < 0) {
            return known.rank(position);
        }
        return ranks.getInt(number) == OPEN && complete ? SAFE : ranks.getInt(number);
    }

    /** Gives each position that this solver has found to be won or lost, with its rank. */
    void forEachSettled(ObjIntConsumer<Position> action) {
        for (int number = 0; number < ranks.size(); number++) {
            if (complete || ranks.getInt(number) != OPEN) {
                action.accept(positions.get(number), ranks.getInt(number) == OPEN ? SAFE : ranks.getInt(number));
            }
        }
    }

    private int discover(Position position, int depth) {
        int number = positions.number(position);
        if (number == ranks.size()) {
            ranks.add(OPEN);
            depths.add(depth);
            waiting.add(null);
            unexpanded.enqueue((long) depth << 32 | number);
        }
        return number;
    }

    private void expand(int number) {
        List<Challenge> challenges = game.challenges(positions.get(number));
        for (Challenge challenge : challenges) {
            if (challenge.answers().isEmpty()) {
                lose(number, 1);
                return;
            }
        }
        for (Challenge challenge : challenges) {
            if (ranks.getInt(number) == OPEN && !anyKnownSafe(challenge.answers())) {
                defend(new Defence(number, challenge.answers()));
            }
        }
    }

    private boolean anyKnownSafe(List<Position> answers) {
        for (int i = 0; i < answers.size(); i++) {
            budget.spend(1);
            if (known.rank(answers.get(i)) == SAFE) {
                return true;
            }
        }
        return false;
    }

    private void defend(Defence defence) {
        for (; defence.tried < defence.answers.size(); defence.tried++) {
            budget.spend(2);
            Position answer = game.canonical(defence.answers.get(defence.tried));
            int rank = known.rank(answer);
            if (rank == SAFE) {
                return;
            }
            if (rank == OPEN) {
                int number = discover(answer, depths.getInt(defence.owner) + 1);
                rank = ranks.getInt(number);
                if (rank == OPEN) {
                    defence.nextWaiting = waiting.set(number, defence);
                    return;
                }
            }
            defence.worstRank = Math.max(defence.worstRank, rank);
        }
        lose(defence.owner, defence.worstRank + 1);
    }

    private void lose(int number, int rank) {
        ranks.set(number, rank);
        lost.add(number);
    }

    private void propagateLosses() {
        for (int i = 0; i < lost.size(); i++) {
            Defence defence = waiting.set(lost.getInt(i), null);
            while (defence != null) {
                Defence next = defence.nextWaiting;
                if (ranks.getInt(defence.owner) == OPEN) {
                    defend(defence);
                }
                defence = next;
            }
        }
        lost.clear();
    }
}

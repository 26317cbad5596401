package org.tempi.process.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tempi.core.text.Phrases;
import org.tempi.lts.game.Challenge;
import org.tempi.lts.game.Game;
import org.tempi.lts.game.Ranking;
import org.tempi.lts.game.StateEquivalence;
import org.tempi.lts.game.Strategy;
import org.tempi.lts.system.Position;

/** Lists a relation that holds: the pairs that the defender keeps to, whatever the attacker does. */
public final class Witness {
    private static final int MOST_PAIRS = 10_000;

    private Witness() {}

    public static List<String> of(Strategy strategy, Position start) {
        Game game = strategy.game();
        List<String> lines = new ArrayList<>();
        Set<Position> seen = new HashSet<>(Set.of(start));
        Deque<Scene> pending = new ArrayDeque<>(List.of(Scene.start(game, start)));
        boolean leaps = false;
        while (!pending.isEmpty() && lines.size() < MOST_PAIRS) {
            Scene scene = pending.remove();
            if (game.isPair(scene.position())) {
                lines.add(scene.side(true, Integer.MAX_VALUE) + "  with  " + scene.side(false, Integer.MAX_VALUE));
            }
            if (game.isSafe(scene.position(), StateEquivalence.IDENTITY)) {
                continue;
            }
            for (Challenge challenge : game.challenges(scene.position())) {
                leaps |= challenge.count() > 1;
                List<Scene> safe = challenge.answers().stream()
                        .filter(answer -> strategy.rank(answer) == Ranking.SAFE)
                        .map(answer -> scene.next(challenge, answer))
                        .toList();
                if (safe.stream().noneMatch(next -> seen.contains(next.position()))) {
                    seen.add(safe.get(0).position());
                    pending.add(safe.get(0));
                }
            }
        }
        lines.add(
                pending.isEmpty()
                        ? "and every process with itself"
                                + (leaps ? ", and the pairs that these pass while both sides only wait" : "")
                        : "and more: the list stops at " + Phrases.count(MOST_PAIRS, "pair"));
        return lines;
    }
}

package org.tempi.lts.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;

/**
 * Shrinks a network by composing two components at a time, hiding what only they share, and minimising the result; after Crouzen
 * and Lang, "Smart Reduction". The smallest component goes first.
 */
final class Aggregation {
    /** A composition this small is kept even if it saves nothing, since the next one may. */
    private static final int FEW_STATES = 64;

    /** How much larger a partner may be, and still be preferred for promising a saving. */
    private static final int PROMISE = 16;

    /** @param number tells pieces apart and orders those of one size */
    private record Piece(int number, Component component, int[] actions) {
        int states() {
            return component.lts().states();
        }
    }

    private final Reduction reduction;
    private final Budget budget;
    private final SortedMap<Integer, Piece> pieces = new TreeMap<>();
    private final Int2ObjectMap<IntSet> owners = new Int2ObjectOpenHashMap<>();
    private final SortedSet<Piece> untried =
            new TreeSet<>(Comparator.comparingInt(Piece::states).thenComparingInt(Piece::number));
    private int numbered;
    private double saving;

    Aggregation(Network network, Reduction reduction, Budget budget) {
        this.reduction = reduction;
        this.budget = budget;
        network.components().forEach(this::add);
    }

    Network network() {
        return new Network(pieces.values().stream().map(Piece::component).toList());
    }

    /** How often minimising has halved the states so far. */
    double saving() {
        return saving;
    }

    /** Goes on as far as the effort and the limit of states allow. The last two components are left to the caller. */
    void proceed(long effort) {
        budget.attempt(effort, () -> {
            while (pieces.size() > 2 && !untried.isEmpty()) {
                Piece smallest = untried.first();
                partnerOf(smallest).ifPresent(partner -> compose(smallest, partner));
                untried.remove(smallest);
            }
            return pieces.size();
        });
    }

    private void add(Component component) {
        Piece piece = new Piece(numbered++, component, component.actions());
        pieces.put(piece.number(), piece);
        untried.add(piece);
        for (int action : piece.actions()) {
            owners.computeIfAbsent(action, unseen -> new IntLinkedOpenHashSet()).add(piece.number());
        }
    }

    private void remove(Piece piece) {
        pieces.remove(piece.number());
        untried.remove(piece);
        for (int action : piece.actions()) {
            owners.get(action).remove(piece.number());
        }
    }

    private IntSet ownersOf(int action) {
        return owners.getOrDefault(action, IntSet.of());
    }

    /** A saving is likely with the only other user of a restricted channel, and with a component that has the same actions. */
    private Optional<Piece> partnerOf(Piece piece) {
        Optional<Piece> best = Optional.empty();
        long least = Long.MAX_VALUE;
        for (int action : piece.actions()) {
            for (int shared : new int[] {action ^ 1, action}) {
                budget.spend(1 + ownersOf(shared).size());
                for (int number : ownersOf(shared)) {
                    Piece other = pieces.get(number);
                    boolean promising = Arrays.equals(piece.actions(), other.actions())
                            || !isNeededOutside(action, piece, other) && !isNeededOutside(action ^ 1, piece, other);
                    long cost = (long) other.states() * (promising ? 1 : PROMISE);
                    if (other != piece && (promising || shared != action) && cost < least) {
                        best = Optional.of(other);
                        least = cost;
                    }
                }
            }
        }
        return best;
    }

    /** Whether the environment or a third component could answer an action. */
    private boolean isNeededOutside(int action, Piece one, Piece other) {
        IntSet partners = ownersOf(action ^ 1);
        int inside = (partners.contains(one.number()) ? 1 : 0) + (partners.contains(other.number()) ? 1 : 0);
        return action < Network.HIDDEN || partners.size() > inside;
    }

    private void compose(Piece one, Piece other) {
        Component whole = budget.onTheSide(() -> {
            Lts.Builder lts = new Lts.Builder();
            Product product = new Product(
                    new Network(List.of(one.component(), other.component())),
                    action -> isNeededOutside(action, one, other) ? action : -1,
                    reduction.skipsSilentSteps(),
                    lts,
                    budget);
            product.exploreUntil(Long.MAX_VALUE);
            return new Component(lts.build(), product.entries(), product.origin());
        });
        Component least = reduction.minimise(whole, budget);
        int states = least.lts().states();
        if (states <= FEW_STATES || states < (long) one.states() * other.states()) {
            saving += Math.log((double) whole.lts().states() / states) / Math.log(2);
            remove(one);
            remove(other);
            add(least);
        }
    }
}

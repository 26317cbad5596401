package org.tempi.lts.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;

/** The state spaces of a prelude and its networks side by side, in one system. */
final class JointSpace {
    private final Prelude prelude;
    private final List<Network> networks;
    private final IntUnaryOperator labels;
    private final boolean confluence;
    private final Budget budget;
    private final Lts.Builder lts = new Lts.Builder();
    private final List<Product> products = new ArrayList<>();
    private int counted;

    /** @param labels the label of the system for each action that is not restricted */
    JointSpace(Prelude prelude, List<Network> networks, IntUnaryOperator labels, boolean confluence, Budget budget) {
        this.prelude = prelude;
        this.networks = networks;
        this.labels = action -> action < Network.HIDDEN ? labels.applyAsInt(action) : -1;
        this.confluence = confluence;
        this.budget = budget;
        lts.append(prelude.lts());
    }

    /** Goes on for about so much work, and gives the system if that finishes it. An exception ends it for good. */
    Optional<Exploration.Space> proceed(long effort) {
        for (; counted < prelude.lts().states(); counted++) {
            budget.addState();
        }
        long pause = budget.work() + effort;
        while (products.isEmpty() || products.get(products.size() - 1).exploreUntil(pause)) {
            if (products.size() == networks.size()) {
                return Optional.of(finish());
            }
            products.add(new Product(networks.get(products.size()), labels, confluence, lts, budget));
        }
        return Optional.empty();
    }

    private Exploration.Space finish() {
        Lts whole = lts.build();
        List<Integer> starts = prelude.connect(whole, number -> {
            Prelude.Door door = prelude.doors().get(number);
            return products.get(door.network()).entries()[door.entry()];
        });
        return new Exploration.Space(
                whole,
                starts,
                products.stream().map(Product::start).toList(),
                products.stream().map(Product::origin).toList());
    }
}

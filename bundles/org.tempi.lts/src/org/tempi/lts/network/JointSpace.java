package org.tempi.lts.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;

/** The state spaces of some networks side by side, in one system. */
final class JointSpace {
    private final List<Network> networks;
    private final IntUnaryOperator labels;
    private final boolean confluence;
    private final Budget budget;
    private final Lts.Builder lts = new Lts.Builder();
    private final List<Product> products = new ArrayList<>();

    /** @param labels the label of the system for each action that is not restricted */
    JointSpace(List<Network> networks, IntUnaryOperator labels, boolean confluence, Budget budget) {
        this.networks = networks;
        this.labels = action -> action < Network.HIDDEN ? labels.applyAsInt(action) : -1;
        this.confluence = confluence;
        this.budget = budget;
    }

    /** Goes on for about so much work, and gives the system if that finishes it. An exception ends it for good. */
    Optional<Exploration.Space> proceed(long effort) {
        long pause = budget.work() + effort;
        while (products.isEmpty() || products.get(products.size() - 1).exploreUntil(pause)) {
            if (products.size() == networks.size()) {
                return Optional.of(new Exploration.Space(
                        lts.build(),
                        products.stream().map(Product::start).toList(),
                        products.stream().map(Product::origin).toList()));
            }
            products.add(new Product(networks.get(products.size()), labels, confluence, lts, budget));
        }
        return Optional.empty();
    }
}

package org.tempi.lts.network;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Classes;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;

/**
 * What some processes do until they have become networks. A <em>place</em> is one of its states, or else the complement
 * {@code ~d} of the number of a door.
 *
 * @param lts with the labels of the whole system, and places for targets
 * @param starts the place of each process
 */
public record Prelude(Lts lts, List<Door> doors, List<Integer> starts) {
    /** An entry of one of the networks. */
    public record Door(int network, int entry) {}

    /**
     * Whether the first two processes are equivalent without exploring the networks: they are strongly bisimilar up to doors
     * whose components can be paired off as equivalent.
     */
    public boolean matchesPartByPart(List<Network> networks, Reduction reduction, Budget budget) {
        if (reduction == Reduction.NONE || startUnequal(networks)) {
            return false;
        }
        int[] kinds = kindsOfDoors(networks, reduction, budget);
        Lts.Builder closed = new Lts.Builder();
        closed.append(lts);
        for (int door = 0; door < kinds.length; door++) {
            closed.addStep(Network.HIDDEN + kinds[door], lts.states() + door);
            closed.endState(false);
        }
        Lts whole = closed.build();
        List<Integer> states = connect(whole, door -> lts.states() + door);
        return Bisimilarity.STRONG.partition(whole, budget).relates(states.get(0), states.get(1));
    }

    /** Networks with different numbers of components cannot be paired off, and large components are costly to compare. */
    private boolean startUnequal(List<Network> networks) {
        IntUnaryOperator size =
                place -> networks.get(doors.get(~place).network()).components().size();
        return starts.get(0) < 0
                && starts.get(1) < 0
                && size.applyAsInt(starts.get(0)) != size.applyAsInt(starts.get(1));
    }

    private int[] kindsOfDoors(List<Network> networks, Reduction reduction, Budget budget) {
        Lts.Builder all = new Lts.Builder();
        List<int[]> firsts = networks.stream()
                .map(network -> network.components().stream()
                        .mapToInt(component -> all.append(component.lts()))
                        .toArray())
                .toList();
        Classes classes = reduction.classes(all.build(), budget);
        Numbering<Tuple> kinds = new Numbering<>();
        return doors.stream()
                .mapToInt(door -> {
                    List<Component> components = networks.get(door.network()).components();
                    budget.spend(components.size());
                    return kinds.number(new Tuple(IntStream.range(0, components.size())
                            .map(i -> firsts.get(door.network())[i]
                                    + components.get(i).entries()[door.entry()])
                            .map(classes::of)
                            .sorted()
                            .toArray()));
                })
                .toArray();
    }

    /** In a system that begins with this one, leads the steps through the doors. Gives the state of each process. */
    List<Integer> connect(Lts whole, IntUnaryOperator behindDoor) {
        IntUnaryOperator state = place -> place >= 0 ? place : behindDoor.applyAsInt(~place);
        for (int step = 0; step < lts.transitions(); step++) {
            whole.targets()[step] = state.applyAsInt(lts.targets()[step]);
        }
        return starts.stream().map(state::applyAsInt).toList();
    }
}

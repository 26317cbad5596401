package org.tempi.lts.timer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.tempi.core.budget.Budget;

/** Finds the steps of two parts of a network that meet on a channel, in time linear in what the parts offer. */
final class Handshakes {
    interface Visitor {
        /** @return whether to go on */
        boolean meet(int sender, Locations.Step output, int receiver, Locations.Step input);
    }

    private final Automata automata;
    private final Budget budget;

    /** Four numbers for each output on offer: its wire, part and step, and where the one before it on that wire stands. */
    private final IntArrayList outputs = new IntArrayList();

    /** For each wire, where its last output stands. What is left from other vectors points to another wire, or nowhere. */
    private int[] lastOutputs = {};

    Handshakes(Automata automata, Budget budget) {
        this.automata = automata;
        this.budget = budget;
    }

    /** Whether the visitor saw them all. */
    boolean visit(int[] vector, Visitor visitor) {
        outputs.clear();
        int offered = 0;
        for (int part = 0; part < vector.length; part++) {
            int[] ports = automata.offer(part, vector[part]).ports();
            offered += ports.length;
            for (int step = 0; step < ports.length; step++) {
                if (ports[step] % 2 == 1) {
                    addOutput(ports[step] / 2, part, step);
                }
            }
        }
        budget.spend(1 + (vector.length + offered) / 16);
        for (int part = 0; part < vector.length; part++) {
            Automata.Offer offer = automata.offer(part, vector[part]);
            for (int step = 0; step < offer.ports().length; step++) {
                int port = offer.ports()[step];
                for (int at = port % 2 == 0 ? lastOutput(port / 2) : -1; at >= 0; at = outputs.getInt(at + 3)) {
                    int sender = outputs.getInt(at + 1);
                    Locations.Step output =
                            automata.offer(sender, vector[sender]).steps().get(outputs.getInt(at + 2));
                    if (sender != part
                            && !visitor.meet(sender, output, part, offer.steps().get(step))) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private void addOutput(int wire, int part, int step) {
        int earlier = lastOutput(wire);
        lastOutputs = IntArrays.grow(lastOutputs, wire + 1);
        lastOutputs[wire] = outputs.size();
        outputs.add(wire);
        outputs.add(part);
        outputs.add(step);
        outputs.add(earlier);
    }

    private int lastOutput(int wire) {
        int at = wire < lastOutputs.length ? lastOutputs[wire] : outputs.size();
        return at < outputs.size() && outputs.getInt(at) == wire ? at : -1;
    }
}

package org.tempi.process.pi;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/** Numbers agents up to structural congruence: garbage is collected, and private names are numbered canonically. */
final class StateTable {
    private record Renaming(int state, Tuple images) {}

    private final Numbering<Agent> agents = new Numbering<>();
    private final List<Tuple> freshNames = new ArrayList<>();
    private final Map<Renaming, Integer> renamed = new HashMap<>();
    private final Budget budget;

    StateTable(Budget budget) {
        this.budget = budget;
    }

    Agent agent(int state) {
        return agents.get(state);
    }

    int state(Agent raw) {
        Agent agent = Garbage.collect(raw);
        Int2IntMap numbers = new Int2IntOpenHashMap();
        int privateNames = 0;
        IntArrayList fresh = new IntArrayList();
        for (int name : NameOrder.of(agent, budget)) {
            if (Names.isFresh(name)) {
                fresh.add(name);
            } else if (name != Names.privateName(privateNames++)) {
                numbers.put(name, Names.privateName(privateNames - 1));
            }
        }
        return store(
                numbers.isEmpty() ? agent : agent.rename(name -> numbers.getOrDefault(name, name)),
                new Tuple(fresh.toIntArray()));
    }

    private int store(Agent agent, Tuple fresh) {
        int state = agents.numberState(agent, budget);
        if (state == freshNames.size()) {
            freshNames.add(fresh);
        }
        return state;
    }

    /** The names of a position that are not private, in order. */
    Tuple publicNames(Position position) {
        IntArrayList names = new IntArrayList(position.names().values());
        for (int state : position.states().values()) {
            agent(state).addNames(names);
        }
        int[] all = names.elements();
        Arrays.sort(all, 0, names.size());
        int kept = 0;
        for (int i = 0; i < names.size(); i++) {
            if (!Names.isPrivate(all[i]) && (kept == 0 || all[kept - 1] != all[i])) {
                all[kept++] = all[i];
            }
        }
        return new Tuple(Arrays.copyOf(all, kept));
    }

    TransitionSystem.Canonical canonical(Position position) {
        IntArrayList former = new IntArrayList();
        IntConsumer meet = name -> {
            if (Names.isFresh(name) && !former.contains(name)) {
                former.add(name);
            }
        };
        for (int state : position.states().values()) {
            for (int name : freshNames.get(state).values()) {
                meet.accept(name);
            }
        }
        for (int name : position.names().values()) {
            meet.accept(name);
        }
        if (former.isEmpty()) {
            return new TransitionSystem.Canonical(position, Tuple.EMPTY);
        }
        IntUnaryOperator renaming = name -> Names.isFresh(name) ? Names.fresh(former.indexOf(name)) : name;
        Position result = new Position(
                position.phase(),
                position.states().map(state -> permute(state, renaming)),
                position.names().map(renaming));
        return new TransitionSystem.Canonical(result, new Tuple(former.toIntArray()));
    }

    private int permute(int state, IntUnaryOperator renaming) {
        Tuple images = freshNames.get(state).map(renaming);
        if (images.equals(freshNames.get(state))) {
            return state;
        }
        return renamed.computeIfAbsent(
                new Renaming(state, images), key -> store(agent(state).rename(renaming), images));
    }
}

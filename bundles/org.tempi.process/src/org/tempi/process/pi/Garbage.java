package org.tempi.process.pi;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.tempi.lts.system.Names;

/** Removes components that make no difference to any relation, so that more processes have finitely many states. */
final class Garbage {
    private Garbage() {}

    static Agent collect(Agent agent) {
        List<Agent> parts = absorbCopies(agent.components());
        int before;
        do {
            before = parts.size();
            parts = dropUnreachable(parts);
        } while (parts.size() < before);
        return parts.size() == agent.components().size() ? agent : Agent.group(false, parts);
    }

    /** {@code P | !P} and {@code !P | !P} are {@code !P}. */
    private static List<Agent> absorbCopies(List<Agent> parts) {
        Set<Agent> copies = new HashSet<>();
        for (Agent part : parts) {
            if (part instanceof Agent.Task task && task.is(Code.Kind.REPLICATE)) {
                copies.add(copyOf(task));
            }
        }
        if (copies.isEmpty()) {
            return parts;
        }
        Set<Agent> replications = new HashSet<>();
        return parts.stream()
                .filter(part -> !copies.contains(part))
                .filter(part ->
                        !(part instanceof Agent.Task task && task.is(Code.Kind.REPLICATE)) || replications.add(part))
                .toList();
    }

    private static Agent.Task copyOf(Agent.Task replication) {
        Code.Link body = replication.code().body();
        return new Agent.Task(body.code(), body.names(replication.names()), 0);
    }

    private static List<Agent> dropUnreachable(List<Agent> parts) {
        Int2IntMap soleUser = new Int2IntOpenHashMap();
        for (int i = 0; i < parts.size(); i++) {
            for (int name : parts.get(i).allNames()) {
                if (Names.isPrivate(name)) {
                    soleUser.put(name, soleUser.getOrDefault(name, i) == i ? i : -1);
                }
            }
        }
        if (soleUser.values().intStream().allMatch(user -> user < 0)) {
            return parts;
        }
        List<Agent> kept = new ArrayList<>(parts.size());
        for (Agent part : parts) {
            if (!(part instanceof Agent.Task task && waitsOnlyOn(task, name -> soleUser.getOrDefault(name, -1) >= 0))) {
                kept.add(part);
            }
        }
        return kept;
    }

    private static boolean waitsOnlyOn(Agent.Task task, IntPredicate channels) {
        if (task.is(Code.Kind.INPUT) || task.is(Code.Kind.OUTPUT)) {
            return channels.test(task.operand(0));
        }
        if (task.is(Code.Kind.REPLICATE)) {
            // Two copies of anything more than a prefix could talk to each other.
            return task.code().body().code().isPrefix() && waitsOnlyOn(copyOf(task), channels);
        }
        return task.is(Code.Kind.SUM)
                && task.code().parts().stream()
                        .allMatch(part ->
                                waitsOnlyOn(new Agent.Task(part.code(), part.names(task.names()), 0), channels));
    }
}

package org.tempi.process.pi;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.tempi.core.budget.Budget;

/** Replaces what the running delays of one agent hold. */
final class AgentTimers {
    private static final int BLANK = -2;

    private final Agent agent;
    private final Spawner spawner;

    /** A number for each unspelled name, which depends neither on its own nor on the timers. */
    private final Int2IntMap ranks = new Int2IntOpenHashMap();

    AgentTimers(Agent agent, Spawner spawner, Budget budget) {
        this.agent = agent;
        this.spawner = spawner;
        for (int name : NameOrder.of(blank(agent), budget)) {
            ranks.put(name, -1 - ranks.size());
        }
    }

    private static Agent blank(Agent part) {
        return part.mapTasks(task -> task.remaining() == 0 ? task : new Agent.Task(task.code(), task.names(), BLANK));
    }

    /** See {@link TimerSystem#retime}. */
    Agent retime(IntUnaryOperator replacement) {
        return retime(agent, replacement);
    }

    private Agent retime(Agent part, IntUnaryOperator replacement) {
        if (part instanceof Agent.Task task && task.remaining() != 0) {
            int ticks = replacement.applyAsInt(task.remaining());
            return ticks == 0
                    ? spawner.start(task.code(), task.names())
                    : new Agent.Task(task.code(), task.names(), ticks);
        }
        if (!(part instanceof Agent.Group group)) {
            return part;
        }
        Map<Agent, Integer> shapes = new HashMap<>();
        group.parts().forEach(inner -> shapes.put(inner, shape(inner)));
        List<Agent> parts = new ArrayList<>(group.parts());
        parts.sort(Comparator.comparing(shapes::get));
        parts.replaceAll(inner -> retime(inner, replacement));
        return Agent.group(group.choice(), parts);
    }

    private int shape(Agent part) {
        return blank(part).rename(name -> ranks.getOrDefault(name, name)).hashCode();
    }
}

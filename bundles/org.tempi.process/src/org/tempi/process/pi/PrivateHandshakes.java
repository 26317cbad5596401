package org.tempi.process.pi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Names;
import org.tempi.process.pi.Commitments.Commitment;

/**
 * Takes the handshakes that nothing can disturb: those between two parallel prefixes on a private channel that no one else
 * knows. Every other step stays possible afterwards, so the result is branching bisimilar to the agent.
 */
final class PrivateHandshakes {
    /** Handshakes can go on for ever, and stopping anywhere is sound. */
    private static final int MOST_IN_A_ROW = 64;

    private final Commitments commitments;
    private final Budget budget;
    private boolean anyTaken;

    PrivateHandshakes(Commitments commitments, Budget budget) {
        this.commitments = commitments;
        this.budget = budget;
    }

    boolean anyTaken() {
        return anyTaken;
    }

    Agent settle(Agent agent) {
        Agent settled = agent;
        for (int taken = 0; taken < MOST_IN_A_ROW; taken++) {
            Optional<Agent> next = takeOne(settled.components());
            if (next.isEmpty()) {
                break;
            }
            settled = next.get();
            anyTaken = true;
        }
        return settled;
    }

    private Optional<Agent> takeOne(List<Agent> parts) {
        budget.spend(parts.size());
        for (int sender = 0; sender < parts.size(); sender++) {
            if (parts.get(sender) instanceof Agent.Task output
                    && output.is(Code.Kind.OUTPUT)
                    && Names.isPrivate(output.operand(0))) {
                int receiver = onlyOtherThatKnows(output.operand(0), parts, sender);
                if (receiver >= 0
                        && parts.get(receiver) instanceof Agent.Task input
                        && input.is(Code.Kind.INPUT)
                        && Commitment.of(input).answers(Commitment.of(output))) {
                    Commitment sending = Commitment.of(output);
                    List<Agent> after = new ArrayList<>(parts);
                    after.set(sender, commitments.fire(sending));
                    after.set(receiver, commitments.fire(Commitment.of(input), sending.values()));
                    // Becoming inoperable takes the other steps away.
                    return Optional.of(Agent.group(false, after)).filter(agent -> agent != Agent.INOPERABLE);
                }
            }
        }
        return Optional.empty();
    }

    /** The index of that part, or -1 if there is none or more than one. */
    private int onlyOtherThatKnows(int name, List<Agent> parts, int except) {
        budget.spend(1 + parts.size() / 8);
        int found = -1;
        for (int i = 0; i < parts.size(); i++) {
            if (i != except && knows(parts.get(i), name)) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    private static boolean knows(Agent agent, int name) {
        return agent instanceof Agent.Task task
                ? task.names().indexOf(name) >= 0
                : agent instanceof Agent.Group group && group.parts().stream().anyMatch(part -> knows(part, name));
    }
}

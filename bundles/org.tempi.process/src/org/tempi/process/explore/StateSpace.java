package org.tempi.process.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.Classes;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.explicit.Explorer;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.process.ccs.FaultRun;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
import org.tempi.process.check.Checker;
import org.tempi.process.explain.Spelling;
import org.tempi.process.semantics.TermSystem;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/**
 * A whole state space, whose initial state is 0.
 *
 * @param labels the spelling of each label
 * @param terms the description of each state
 */
public record StateSpace(Lts lts, IntFunction<String> labels, IntFunction<String> terms) implements Graph {
    /** After so much work on terms, a CCS process is tried as a network of components. */
    private static final long FIRST_EFFORT = 50_000;

    private static final long NETWORK_EFFORT = 500_000;

    /** No labels say faithfully what the process does. The message goes on from its name. */
    public static final class Unfaithful extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unfaithful(String reason) {
            super(reason, null, false, false);
        }
    }

    /** For people to read. Where names pass to or from the environment, a label means something only together with its state. */
    public static StateSpace shown(Program program, Term term, Budget budget) {
        return withoutNames(program, term, Optional.empty(), budget)
                .orElseGet(() -> withNames(new LiveGraph(program, term, false, budget)));
    }

    /**
     * With labels that say all: two processes are bisimilar exactly if such spaces of theirs are.
     *
     * @param reduction what the space is going to be reduced by, which allows skipping states
     * @throws Unfaithful if there are no such labels
     */
    public static StateSpace comparable(Program program, Term term, Optional<Bisimilarity> reduction, Budget budget) {
        return withoutNames(program, term, reduction, budget)
                .orElseGet(() -> new AgedNames(program, term, budget).explore());
    }

    private static Optional<StateSpace> withoutNames(
            Program program, Term term, Optional<Bisimilarity> reduction, Budget budget) {
        return FaultRun.explaining(program, List.of(term), budget, () -> search(program, term, reduction, budget));
    }

    private static Optional<StateSpace> search(
            Program program, Term term, Optional<Bisimilarity> reduction, Budget budget) {
        TermSystem system = Checker.systemOf(program.reachableFrom(List.of(term)), budget);
        Explorer explorer = new Explorer(system, budget, system.start(term));
        NetworkCompiler compiler = new NetworkCompiler(program, List.of(term), budget);
        Optional<ExplicitSystem> network = budget.attempt(FIRST_EFFORT, explorer::explore)
                        .or(() -> compiler.race(system, FIRST_EFFORT, explorer::explore))
                        .isPresent()
                ? Optional.empty()
                : compiler.compile(reduction.map(Reduction::within).orElse(Reduction.NONE), NETWORK_EFFORT)
                        .filter(networks -> reduction.isPresent() || !networks.mayRepeatTerms())
                        .flatMap(networks -> explore(networks, reduction.isPresent()));
        return network.map(explicit -> of(explicit.lts(), explicit, state -> state))
                .or(() -> explorer.explore().map(lts -> of(lts, system, explorer::state)));
    }

    private static Optional<ExplicitSystem> explore(Networks networks, boolean reduces) {
        if (!networks.hasCopies()) {
            return Optional.of(networks.explore());
        }
        return reduces ? networks.exploreWithin(Networks.EFFORT_ON_COPIES) : Optional.empty();
    }

    private static StateSpace of(Lts lts, TransitionSystem system, IntUnaryOperator states) {
        Spelling spelling = Spelling.of(system);
        return new StateSpace(
                lts, spelling::label, state -> spelling.state(states.applyAsInt(state), LiveGraph.TERM_WIDTH));
    }

    private static StateSpace withNames(LiveGraph graph) {
        Numbering<String> labels = AutFile.newLabels();
        Lts.Builder lts = new Lts.Builder();
        for (int state = 0; state < graph.states(); state++) {
            graph.arcs(state).forEach(arc -> lts.addStep(labels.number(arc.label()), arc.target()));
            lts.endState(graph.isInoperable(state));
        }
        return new StateSpace(lts.build(), labels::get, graph::describe);
    }

    /** The quotient of a {@link #comparable} space, in which each class is described by its first state. */
    public StateSpace reduce(Bisimilarity bisimilarity, Budget budget) {
        Classes classes = bisimilarity.partition(lts, budget).classes().inOrderFrom(0);
        int[] first = classes.firstMembers();
        return new StateSpace(bisimilarity.quotient(lts, classes, budget), labels, state -> terms.apply(first[state]));
    }

    @Override
    public List<Arc> arcs(int state) {
        return IntStream.range(lts.offsets()[state], lts.offsets()[state + 1])
                .mapToObj(i ->
                        new Arc(labels.apply(lts.labels()[i]), lts.labels()[i] == Label.TICK ? 1 : 0, lts.targets()[i]))
                .toList();
    }

    @Override
    public String describe(int state) {
        return terms.apply(state);
    }
}

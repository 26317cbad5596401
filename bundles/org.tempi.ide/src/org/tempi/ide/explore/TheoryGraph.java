package org.tempi.ide.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.aut.AutFile;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Numbering;
import org.tempi.process.explore.Graph;
import org.tempi.process.explore.StateSpace;
import org.tempi.rewriting.search.Move;
import org.tempi.rewriting.search.Search;
import org.tempi.rewriting.search.Transitions;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;

/** The normal forms that transitions lead to, computed as they are asked for. */
final class TheoryGraph implements Graph, Marks {
    private static final int TERM_WIDTH = 400;

    private final Budget budget;
    private final Transitions transitions;
    private final RuleLabels labels;
    private final Optional<Search> search;
    private final Numbering<Term> states = new Numbering<>();
    private final List<Integer> path = new ArrayList<>();
    private final Map<Integer, Arc> alongPath = new HashMap<>();

    TheoryGraph(Subject.OfTheory subject, Budget budget) {
        this.budget = budget;
        transitions = new Transitions(subject.theory(), budget);
        labels = new RuleLabels(subject.theory());
        search = subject.search().map(claim -> new Search(transitions, claim, budget));
        states.numberState(transitions.normalise(subject.start()), budget);
    }

    /** Marks the path that the check itself finds, if it finds one with so much work. */
    TheoryGraph withPath(long effort) {
        search.flatMap(present -> budget.onTheSide(() -> budget.attempt(effort, present::run)))
                .flatMap(found -> found)
                .ifPresent(moves -> {
                    path.add(0);
                    for (Move move : moves) {
                        Arc arc = arcOf(move);
                        alongPath.put(path.get(path.size() - 1), arc);
                        path.add(arc.target());
                    }
                });
        return this;
    }

    private Arc arcOf(Move move) {
        return new Arc(labels.of(move.rule()), 0, states.numberState(move.target(), budget));
    }

    /** All states, under the numbers that they have here. */
    StateSpace explore() {
        Numbering<String> numbers = AutFile.newLabels();
        Lts.Builder lts = new Lts.Builder();
        for (int state = 0; state < states.size(); state++) {
            arcs(state).forEach(arc -> lts.addStep(numbers.number(arc.label()), arc.target()));
            lts.endState(false);
        }
        return new StateSpace(lts.build(), numbers::get, this::describe);
    }

    /** All states with their marks. What is left to ask of it draws on no budget, so that no output breaks off. */
    Subject.Whole whole() {
        StateSpace space = explore();
        withPath(Budget.ANY_EFFORT);
        BitSet goals = new BitSet();
        IntStream.range(0, states.size()).filter(this::isGoal).forEach(goals::set);
        return new Subject.Whole(new Explored(space, goals, this), states.size());
    }

    private record Explored(StateSpace space, BitSet goals, Marks marks) implements Graph, Marks {
        @Override
        public List<Arc> arcs(int state) {
            // A transition that is labelled tick takes no time.
            return space.arcs(state).stream()
                    .map(arc -> new Arc(arc.label(), 0, arc.target()))
                    .toList();
        }

        @Override
        public String describe(int state) {
            return space.describe(state);
        }

        @Override
        public boolean isGoal(int state) {
            return goals.get(state);
        }

        @Override
        public List<Integer> path() {
            return marks.path();
        }

        @Override
        public boolean isOnPath(int source, Arc arc) {
            return marks.isOnPath(source, arc);
        }
    }

    @Override
    public List<Arc> arcs(int state) {
        List<Move> moves = transitions.from(states.get(state));
        budget.spend(1 + moves.size());
        return moves.stream().map(this::arcOf).distinct().toList();
    }

    @Override
    public String describe(int state) {
        return TermPrinter.brief(states.get(state), TERM_WIDTH);
    }

    @Override
    public boolean isGoal(int state) {
        return search.flatMap(present -> present.match(states.get(state))).isPresent();
    }

    @Override
    public List<Integer> path() {
        return Collections.unmodifiableList(path);
    }

    @Override
    public boolean isOnPath(int source, Arc arc) {
        return arc.equals(alongPath.get(source));
    }
}

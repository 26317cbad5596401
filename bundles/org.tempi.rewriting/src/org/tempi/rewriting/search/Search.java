package org.tempi.rewriting.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.reduce.Applier;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.TheoryClaim;

/** A breadth-first search for an instance of a pattern. */
public final class Search {
    private final Transitions transitions;
    private final Budget budget;
    private final Term start;
    private final Applier goal;
    private final Visited visited = new Visited();
    private int expanding;

    public Search(Transitions transitions, TheoryClaim.Reaches claim, Budget budget) {
        this.transitions = transitions;
        this.budget = budget;
        start = transitions.normalise(claim.start());
        Rule wanted = new Rule(Rule.Kind.TRANSITION, "", claim.pattern(), claim.start(), claim.condition(), false);
        goal = transitions.reducer().wholeApplier(transitions.patterns().prepare(wanted));
    }

    /** The normal form of the first term. */
    public Term start() {
        return start;
    }

    /** The values of the pattern's variables, if a state is an instance that meets the condition. */
    public Optional<Map<Variable, Term>> match(Term state) {
        return goal.firstMatch(state);
    }

    /** A shortest path, or nothing if no reachable state matches. To be called once. */
    public Optional<List<Move>> run() {
        BiPredicate<Rule, Term> arrives = (rule, target) -> isNewGoal(target);
        boolean found = isNewGoal(start);
        for (; !found && expanding < visited.size(); expanding++) {
            found = transitions.anyMove(visited.state(expanding), arrives);
        }
        return found ? Optional.of(pathTo(visited.size() - 1)) : Optional.empty();
    }

    private boolean isNewGoal(Term state) {
        budget.spend(1);
        if (!visited.add(state, expanding)) {
            return false;
        }
        budget.addState();
        return match(state).isPresent();
    }

    private List<Move> pathTo(int last) {
        List<Move> path = new ArrayList<>();
        for (int index = last; index > 0; index = visited.parent(index)) {
            Term target = visited.state(index);
            transitions.anyMove(
                    visited.state(visited.parent(index)),
                    (rule, result) -> result.equals(target) && path.add(new Move(transitions.written(rule), target)));
        }
        Collections.reverse(path);
        return path;
    }

    public int states() {
        return visited.size();
    }

    /** Why a search that found nothing may have missed an instance. */
    public Optional<String> doubt() {
        return transitions
                .doubt()
                .or(() -> goal.stuckCondition().map(condition -> "the condition is stuck at " + condition))
                .or(() -> transitions.reducer().sawStuckTerm() ? stuckState() : Optional.empty());
    }

    private Optional<String> stuckState() {
        Constructors constructors = transitions.reducer().constructors();
        for (int index = 0; index < visited.size(); index++) {
            Term state = visited.state(index);
            Optional<Term> stuck = Terms.find(state, part -> {
                budget.spend(1);
                return constructors.isStuck(part);
            });
            if (stuck.isPresent()) {
                return Optional.of("in the state " + state + ", no equation gives " + stuck.get() + " a value");
            }
        }
        return Optional.empty();
    }
}

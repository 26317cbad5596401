package org.tempi.ide.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.text.Phrases;
import org.tempi.ide.assist.Highlight;
import org.tempi.ide.assist.Role;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.process.explore.Simulation;
import org.tempi.rewriting.search.Move;
import org.tempi.rewriting.search.Search;
import org.tempi.rewriting.search.Transitions;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;

/** A run along the transitions of a theory. For a search, the shortest path lies ahead at the start. */
final class TheoryRun implements Run {
    private static final int TERM_WIDTH = 2_000;

    private record Point(Simulation.Moment moment, Term state) {}

    private final Budget budget;
    private final Signature signature;
    private final Transitions transitions;
    private final RuleLabels labels;
    private final Optional<Search> search;
    private final List<Point> history = new ArrayList<>();
    private List<Point> path = List.of();
    private Optional<String> noPath = Optional.empty();
    private List<Point> successors;
    private int present;

    TheoryRun(Subject.OfTheory subject, Budget budget) {
        this.budget = budget;
        signature = subject.theory().signature();
        transitions = new Transitions(subject.theory(), budget);
        labels = new RuleLabels(subject.theory());
        search = subject.search().map(claim -> new Search(transitions, claim, budget));
        history.add(point("", 0, transitions.normalise(subject.start())));
        subject.search().ifPresent(claim -> findPath(new Search(transitions, claim, budget)));
    }

    /** @param once a search that is let go afterwards, with all the states that it has seen */
    private void findPath(Search once) {
        try {
            Optional<List<Move>> moves = once.run();
            if (moves.isEmpty()) {
                noPath = Optional.of(once.doubt()
                        .map(doubt -> "no path to the pattern was found, but " + doubt)
                        .orElse("no path leads to the pattern"));
                return;
            }
            moves.get().forEach(move -> history.add(after(move, history.size())));
            path = List.copyOf(history);
        } catch (LimitReached limit) {
            noPath = Optional.of("no path to the pattern was found: " + limit.getMessage());
        }
    }

    private Point after(Move move, int steps) {
        return point(labels.of(move.rule()), steps, move.target());
    }

    private static Point point(String step, int steps, Term state) {
        return new Point(new Simulation.Moment(step, steps, TermPrinter.brief(state, TERM_WIDTH)), state);
    }

    private List<Point> next() {
        if (successors == null) {
            budget.renew();
            successors =
                    DeepStack.call(() -> transitions.from(history.get(present).state()).stream()
                            .map(move -> after(move, present + 1))
                            .distinct()
                            .toList());
        }
        return successors;
    }

    @Override
    public List<Simulation.Moment> timeline() {
        return history.stream().map(Point::moment).toList();
    }

    @Override
    public Simulation.Moment now() {
        return history.get(present).moment();
    }

    @Override
    public int present() {
        return present;
    }

    @Override
    public List<Simulation.Choice> choices() {
        return next().stream()
                .map(later -> new Simulation.Choice(
                        later.moment().step(), later.moment().term(), 0))
                .toList();
    }

    /** Whenever the run is on the shortest path, the rest of that lies ahead. */
    @Override
    public void take(int choice) {
        Point chosen = next().get(choice);
        history.subList(present + 1, history.size()).clear();
        history.add(chosen);
        goTo(present + 1);
        if (isOnPath()) {
            history.addAll(path.subList(present + 1, path.size()));
        }
    }

    private boolean isOnPath() {
        return present < path.size()
                && path.get(present).state().equals(history.get(present).state());
    }

    @Override
    public boolean goTo(int moment) {
        boolean exists = moment >= 0 && moment < history.size();
        if (exists && moment != present) {
            present = moment;
            successors = null;
        }
        return exists;
    }

    @Override
    public String clock() {
        return "step";
    }

    @Override
    public Optional<String> remark() {
        budget.renew();
        if (DeepStack.call(() ->
                search.flatMap(goal -> goal.match(history.get(present).state())).isPresent())) {
            return Optional.of("this state matches the pattern");
        }
        if (isOnPath() && history.subList(present + 1, history.size()).equals(path.subList(present + 1, path.size()))) {
            return Optional.of("forward follows the shortest path to the pattern, "
                    + Phrases.count(path.size() - 1 - present, "step") + " from here");
        }
        return noPath.filter(unused -> present == 0);
    }

    @Override
    public Optional<List<Highlight>> highlights(String term) {
        return Optional.of(Scanner.tokens(term).stream()
                .filter(token -> token.isWord() || token.kind() == Lexeme.Kind.NUMBER)
                .map(token -> new Highlight(token.span(), roleOf(token)))
                .toList());
    }

    private Role roleOf(Lexeme token) {
        List<Operation> named = signature.named(token.name());
        if (named.isEmpty()) {
            return token.isWord() ? Role.KEYWORD : Role.NUMBER;
        }
        return named.stream().flatMap(operation -> operation.ranks().stream()).anyMatch(Rank::constructor)
                ? Role.CONSTRUCTOR
                : Role.OPERATION;
    }
}

package org.tempi.lts.logic;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tempi.core.budget.LimitReached;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Moves;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.Steps;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;

/**
 * Decides whether a state satisfies a formula. The parity game is built breadth first and solved now and then, so an answer
 * that depends on a finite part of an infinite system is found.
 */
public final class ModelChecker {
    private static final int FIRST_CHECKPOINT = 64;

    /** A step of the process, or a run of ticks, from a canonical position to one in the same numbering. */
    public record Move(Position from, int label, int count, Position to) {}

    /**
     * Why a formula fails: the refuter's moves, and what the state that they reach does not satisfy.
     *
     * @param loopsFrom the move from which the path repeats for ever, if it does
     * @param awaited what would have ended the recursion, but is false in the loop, or else in the last state
     * @param isOneOfAll whether a single run would have made the formula true, so that this one only stands for them all
     */
    public record Counterexample(
            List<Move> moves,
            Position last,
            Formula missed,
            OptionalInt loopsFrom,
            Optional<Formula> awaited,
            boolean isOneOfAll) {}

    /** An edge of the game. {@code count} is 0 where the process does not move. */
    private record Edge(Goal goal, int state, Tuple bound, int label, int count) {}

    private final Moves.Cache cache;
    private final TransitionSystem system;
    private final Goals goals;
    private final PatternMatcher matcher;
    private final int[] writtenValues;
    private final ParityGame game;
    private final Numbering<Position> withNames = new Numbering<>();
    private final VertexTable vertexOfKey = new VertexTable();
    private final LongArrayList keys = LongArrayList.of(0, 0);
    private final OptionalInt margin;
    private final int root;
    private ParityGame.Solution solution;

    /** @param names the values of the formula's names that have no spelling in the alphabet */
    public ModelChecker(Moves.Cache cache, int state, Formula formula, Map<String, Integer> names) {
        this.cache = cache;
        system = cache.system();
        List<String> spellings = List.copyOf(names.keySet());
        goals = new Goals(formula, spellings, system.alphabet());
        matcher = new PatternMatcher(system.alphabet());
        writtenValues = goals.writtenValues();
        margin = cache.leaps() ? IdleTime.margin(formula) : OptionalInt.empty();
        game = new ParityGame(cache.budget());
        root = vertex(new Edge(
                goals.root(),
                state,
                new Tuple(spellings.stream().mapToInt(names::get).toArray()),
                0,
                0));
        decide();
    }

    public TransitionSystem system() {
        return system;
    }

    public boolean holds() {
        return !solution.refuted().get(root);
    }

    /** Whether more values from the environment could overturn the answer. */
    public boolean dependsOnAllInputs() {
        return goals.rangesOverInputs(holds());
    }

    private void decide() {
        IntList successors = new IntArrayList();
        for (long checkpoint = FIRST_CHECKPOINT; ; checkpoint *= 4) {
            try {
                while (game.expanded() < Math.min(checkpoint, game.vertices())) {
                    successors.clear();
                    for (Edge edge : edges(game.expanded())) {
                        successors.add(vertex(edge));
                    }
                    game.expand(successors);
                }
            } catch (LimitReached limit) {
                if (limit.kind() == LimitReached.Kind.STATES && isSettled()) {
                    return;
                }
                throw limit;
            }
            if (isSettled()) {
                return;
            }
        }
    }

    private boolean isSettled() {
        solution = game.solve(ParityGame.TRUE);
        if (!holds() || game.expanded() == game.vertices()) {
            return true;
        }
        solution = game.solve(ParityGame.FALSE);
        return holds();
    }

    private Position position(Edge edge) {
        // Going back to a fixed point forgets the names that were bound within it.
        Tuple bound = edge.bound().size() == edge.goal().boundNames().size()
                ? edge.bound()
                : new Tuple(Arrays.copyOf(
                        edge.bound().values(), edge.goal().boundNames().size()));
        return new Position(0, Tuple.of(edge.state()), bound);
    }

    private int vertex(Edge edge) {
        cache.budget().spend(1);
        Position position = system.canonical(position(edge)).position();
        int context = position.names().size() == 0 ? position.left() : -1 - withNames.number(position);
        long key = (long) edge.goal().number() << 32 | context & 0xFFFFFFFFL;
        int vertex = vertexOfKey.get(key);
        if (vertex == VertexTable.NONE) {
            vertex = game.addVertex(
                    refuterChooses(edge.goal(), position.left()), edge.goal().priority());
            vertexOfKey.put(key, vertex);
            keys.add(key);
        }
        return vertex;
    }

    /** A test has no edges, so it is lost by whoever must choose. */
    private boolean refuterChooses(Goal goal, int state) {
        return goal.kind() == Goal.Kind.OPERABILITY ? goal.universal() != system.isInoperable(state) : goal.universal();
    }

    private Goal goalAt(int vertex) {
        return goals.get((int) (keys.getLong(vertex) >> 32));
    }

    private Position positionAt(int vertex) {
        int context = (int) keys.getLong(vertex);
        return context >= 0 ? Position.of(0, context) : withNames.get(-1 - context);
    }

    private List<Edge> edges(int vertex) {
        Goal goal = goalAt(vertex);
        Position position = positionAt(vertex);
        int state = position.left();
        List<Edge> edges = new ArrayList<>();
        if (goal.kind() == Goal.Kind.JUNCTION || goal.kind() == Goal.Kind.SILENCE) {
            for (Goal part : goal.parts()) {
                edges.add(new Edge(part, state, position.names(), 0, 0));
            }
        }
        if (goal.kind() == Goal.Kind.SILENCE) {
            for (int target : moves(position).targets(state, Label.TAU)) {
                edges.add(new Edge(goal, target, position.names(), Label.TAU, 1));
            }
        } else if (goal.kind() == Goal.Kind.TICKS) {
            int wanted = ((Formula.Ticks) goal.modality().actions().get(0)).count();
            int ticks = Math.min(wanted, system.steadyTicks(state));
            if (ticks > 0) {
                edges.add(new Edge(
                        goals.withTicksLeft(goal, wanted - ticks),
                        system.afterTicks(state, ticks),
                        position.names(),
                        Label.TICK,
                        ticks));
            }
        } else if (goal.kind() == Goal.Kind.COUNTDOWN) {
            countDown(goal.stage().orElseThrow(), position, edges);
            for (long step :
                    goal.parts().isEmpty() ? Steps.NONE : moves(position).steps(state)) {
                if (Steps.label(step) != Label.TICK) {
                    edges.add(
                            new Edge(goal.parts().get(0), Steps.target(step), position.names(), Steps.label(step), 1));
                }
            }
        } else if (goal.kind() == Goal.Kind.STEP) {
            Moves moves = moves(position);
            int leap = leap(state, moves, margin);
            for (long step : moves.steps(state)) {
                int label = Steps.label(step);
                int count = label == Label.TICK ? leap : 1;
                for (Tuple bound : matcher.matches(goal, label, position.names())) {
                    int target = count > 1 ? system.afterTicks(state, count) : Steps.target(step);
                    edges.add(new Edge(goal.parts().get(0), target, bound, label, count));
                }
            }
        }
        return edges;
    }

    private void countDown(Countdown.Stage stage, Position position, List<Edge> edges) {
        int state = position.left();
        Moves moves = moves(position);
        int[] targets = moves.targets(state, Label.TICK);
        for (int target : targets) {
            // Where time changes nothing, all that is left of it passes at once.
            boolean stays = target == state && targets.length == 1 && moves.targets(state, Label.TAU).length == 0;
            int leap = stays
                    ? Integer.MAX_VALUE
                    : cache.leaps() ? leap(state, moves, stage.countdown().margin()) : 1;
            int ticks = (int) Math.min(leap, stage.left());
            int later = stays || ticks == 1 ? target : system.afterTicks(state, ticks);
            edges.add(new Edge(stage.after(ticks), later, position.names(), Label.TICK, ticks));
        }
    }

    /** How many ticks can pass at once, since a formula with this margin is equally true before and after them. */
    private int leap(int state, Moves moves, OptionalInt lastTicks) {
        int steady = lastTicks.isPresent() ? system.steadyTicks(state) : 0;
        int leap = steady == Integer.MAX_VALUE ? 1 : steady - lastTicks.orElse(0);
        return leap > 1 && moves.offersTheSameThroughout(state) ? leap : 1;
    }

    private Moves moves(Position position) {
        if (writtenValues.length == 0) {
            return cache.at(position);
        }
        int bound = position.names().size();
        int[] names = Arrays.copyOf(position.names().values(), bound + writtenValues.length);
        System.arraycopy(writtenValues, 0, names, bound, writtenValues.length);
        return cache.at(new Position(0, position.states(), new Tuple(names)));
    }

    /**
     * Follows the refuter as long as one path shows the failure, and a recursion wherever it leads. Every move that changes the position
     * is listed, with count 0 if the state stays.
     */
    public Counterexample counterexample() {
        List<Move> path = new ArrayList<>();
        Int2IntMap visited = new Int2IntOpenHashMap();
        Optional<Formula> awaited = Optional.empty();
        int awaitedAt = 0;
        boolean isOneOfAll = false;
        int vertex = root;
        while (true) {
            Goal goal = goalAt(vertex);
            boolean loops = visited.containsKey(vertex);
            Optional<Edge> next = loops || goals.hazard(goal).isPresent() ? Optional.empty() : refutingEdge(vertex);
            if (next.isEmpty()) {
                Formula missed = goals.hazard(goal).orElse(goal.source());
                boolean stillAwaited = loops
                        ? awaitedAt >= visited.get(vertex)
                        : path.stream().skip(awaitedAt).allMatch(move -> move.count() == 0);
                return new Counterexample(
                        path,
                        positionAt(vertex),
                        missed,
                        loops ? OptionalInt.of(visited.get(vertex)) : OptionalInt.empty(),
                        stillAwaited ? awaited : Optional.empty(),
                        isOneOfAll);
            }
            if (!goal.universal() && goal.recurs()) {
                isOneOfAll |= goal.kind() != Goal.Kind.JUNCTION;
                if (goal.exit().isPresent()) {
                    awaited = goal.exit();
                    awaitedAt = path.size();
                }
            }
            visited.put(vertex, path.size());
            path.add(new Move(positionAt(vertex), next.get().label(), next.get().count(), position(next.get())));
            vertex = vertex(next.get());
        }
    }

    private Optional<Edge> refutingEdge(int vertex) {
        Goal goal = goalAt(vertex);
        if (vertex >= game.expanded()) {
            return Optional.empty();
        }
        List<Edge> edges = edges(vertex);
        if (goal.universal()) {
            return edges.stream()
                    .filter(edge -> vertex(edge) == solution.moves()[vertex])
                    .findFirst();
        }
        if (goal.kind() == Goal.Kind.JUNCTION && goal.stage().isPresent()) {
            // What a deadline waits for is false here. The run that goes on shows why that is too late.
            return Optional.of(edges.get(1));
        }
        if (goal.recurs()) {
            // Every way on fails. A step shows more than staying put, and a recursion more than what it waits for.
            return edges.stream()
                    .filter(edge -> edge.count() > 0 || goal.leadsBack(edge.goal()))
                    .max(Comparator.comparing(edge -> edge.count() > 0 || goesOn(vertex(edge))));
        }
        if (isImplication(goal.source())) {
            return Optional.of(edges.get(edges.size() - 1));
        }
        // Every operand of a disjunction fails. Where just one makes a claim about all paths, that is the one to show.
        List<Edge> telling = edges.stream()
                .filter(edge -> goal.kind() == Goal.Kind.JUNCTION
                        && edge.goal().universal()
                        && !edge.goal().parts().isEmpty())
                .toList();
        return telling.size() == 1 ? Optional.of(telling.get(0)) : Optional.empty();
    }

    /** Its premises are true where it fails, so what is left to show is why its conclusion is false. */
    private static boolean isImplication(Formula formula) {
        return formula instanceof Formula.Junction junction
                && junction.operands().size() > 1
                && junction.operands().stream()
                        .limit(junction.operands().size() - 1)
                        .allMatch(Formula.Not.class::isInstance)
                && junction.operands().get(junction.operands().size() - 1) != Formula.Atom.FF;
    }

    private boolean goesOn(int vertex) {
        return !edges(vertex).isEmpty();
    }
}

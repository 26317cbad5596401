package org.tempi.algebra.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.proof.ActionKinds;
import org.tempi.core.budget.Budget;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Values for the variables of a law, smallest first: processes that act, wait, time out, diverge and talk to each other. */
final class Instances {
    private static final int SYSTEMATIC = 3_000;
    private static final int RANDOM = 2_000;
    private static final int MOST_TIME_TUPLES = 20_000;
    private static final int COLLIDING_TIMES = 12;
    private static final int MOST_MESSAGES = 12;

    private final Claim.Law law;
    private final Calculus calculus;
    private final TypedChannels typed;
    private final List<Channel> channels;
    private final List<Term> processes;
    private final List<Action> actions;
    private final List<Bindings> times;

    /** @param others terms whose names are worth trying besides those of the law */
    Instances(Program program, Claim.Law law, List<Term> others, Budget budget) {
        this.law = law;
        calculus = program.calculus();
        typed = new TypedChannels(program, law);
        List<Channel> mentioned = ActionKinds.mentioned(law, law.equation(), program).stream()
                .filter(channel -> !channel.isGiven() && !channel.equals(Channel.SILENT))
                .map(channel -> channel.isFamily()
                        ? Channel.of(channel.name(), 0)
                        : Channel.of(
                                channel.name(),
                                channel.indices().stream()
                                        .map(index -> index.isKnown() ? index : Expr.of(0))
                                        .toList()))
                .toList();
        Set<Channel> known = new LinkedHashSet<>(mentioned);
        known.removeIf(typed::contains);
        if (calculus.passesNames()) {
            program.subtermsFrom(
                            Stream.concat(law.terms().stream(), others.stream()).toList())
                    .flatMap(term -> Stream.concat(
                            term.boundNames().stream(),
                            term.expressions().stream().flatMap(Expr::names)))
                    .forEach(name -> known.add(Channel.of(name)));
        }
        Stream.concat(
                        Stream.of("a", "b", "c", "d", "e"),
                        IntStream.range(1, 100).mapToObj(number -> "c" + number))
                .map(Channel::of)
                .filter(channel -> !typed.contains(channel))
                .filter(channel ->
                        !known.contains(channel) && !law.actions().contains(new Action.Variable(channel.name())))
                .limit(known.isEmpty() ? 3 : 2)
                .toList()
                .forEach(known::add);
        channels = List.copyOf(known);
        actions = actions();
        if (!calculus.passesNames()) {
            Stream<Action> examples = mentioned.stream()
                    .filter(typed::contains)
                    .distinct()
                    .flatMap(channel -> typed.output(channel, budget).stream());
            Stream.concat(messagesIn(program), examples)
                    .flatMap(Instances::bothEnds)
                    .distinct()
                    .limit(MOST_MESSAGES)
                    .forEach(actions::add);
        }
        processes = processes();
        times = times(program);
    }

    /** The actions with messages that are written out, and those on typed channels that carry nothing. */
    private Stream<Action> messagesIn(Program program) {
        return program.subtermsFrom(law.terms())
                .filter(Term.Prefix.class::isInstance)
                .map(term -> new Term.Prefix(((Term.Prefix) term).action(), Term.NIL))
                .filter(prefix ->
                        DataUse.isIn(program, prefix) || prefix.usedChannels().anyMatch(typed::contains))
                .filter(prefix -> prefix.expressions().stream().allMatch(Expr::isKnown))
                .map(Term.Prefix::action);
    }

    private static Stream<Action> bothEnds(Action action) {
        Channel channel = action.subject().orElseThrow();
        List<Expr> values = action instanceof Action.Output output ? output.values() : List.of();
        if (action instanceof Action.Receive receive) {
            if (!receive.patterns().stream().allMatch(Pattern.Equal.class::isInstance)) {
                return Stream.empty();
            }
            values = receive.patterns().stream()
                    .map(pattern -> ((Pattern.Equal) pattern).value())
                    .toList();
        }
        return Stream.of(
                values.isEmpty()
                        ? Action.input(channel)
                        : new Action.Receive(
                                channel,
                                values.stream().<Pattern>map(Pattern.Equal::new).toList()),
                new Action.Output(channel, values));
    }

    private List<Action> actions() {
        List<Action> all = new ArrayList<>();
        channels.forEach(channel -> all.addAll(List.of(Action.input(channel), Action.output(channel))));
        all.add(2, Action.TAU);
        for (Channel channel : calculus.passesNames() ? channels : List.<Channel>of()) {
            Channel other = channels.get((channels.indexOf(channel) + 1) % channels.size());
            all.addAll(List.of(
                    new Action.Output(channel, List.of(new Expr.Name(other.name()))),
                    new Action.Input(channel, List.of(other.name()))));
        }
        return all;
    }

    private List<Term> processes() {
        List<Term> all = new ArrayList<>(List.of(Term.NIL));
        actions.forEach(action -> all.add(new Term.Prefix(action, Term.NIL)));
        Term one = all.get(1);
        Term other = all.get(4);
        Term silent = all.get(3);
        if (calculus.isTimed()) {
            all.addAll(List.of(
                    new Term.Delay(Expr.of(1), one),
                    new Term.Delay(Expr.of(1), silent),
                    new Term.Delay(Expr.of(2), other)));
        }
        if (calculus == Calculus.RTCCS) {
            all.addAll(List.of(new Term.Timeout(one, Term.NIL, Expr.of(1)), new Term.Timeout(one, other, Expr.of(2))));
        }
        all.addAll(List.of(
                silent.withChildren(List.of(one)),
                one.withChildren(List.of(other)),
                Term.sum(List.of(one, other)),
                Term.sum(List.of(silent, one)),
                Term.sum(List.of(one, all.get(2))),
                Term.parallel(List.of(one, all.get(5))),
                forever(silent),
                forever(one)));
        if (calculus.passesNames()) {
            all.add(new Term.Match(
                    true,
                    new Expr.Name(channels.get(0).name()),
                    new Expr.Name(channels.get(1).name()),
                    silent));
        }
        if (calculus == Calculus.TIMED_PI) {
            all.add(new Term.Delay(
                    new Expr.Name(channels.get(channels.size() - 1).name()), Term.NIL));
        }
        return all;
    }

    private Term forever(Term prefix) {
        return calculus.passesNames()
                ? new Term.Replicate(prefix)
                : new Term.Rec("X", prefix.withChildren(List.of(new Term.Variable("X"))));
    }

    /** The tuples of times that the condition may admit, by their sum: small numbers, and those around the written ones. */
    private List<Bindings> times(Program program) {
        TreeSet<Integer> values = new TreeSet<>(List.of(0, 1, 2, 3, 4, 5));
        Consumer<Expr> note = expression -> writtenIn(expression)
                .forEach(written -> IntStream.rangeClosed(-1, 2)
                        .map(offset -> written + offset)
                        .filter(value -> value >= 0)
                        .forEach(values::add));
        program.subtermsFrom(law.terms()).forEach(term -> term.expressions().forEach(note));
        law.condition().mapExpressions(expression -> {
            note.accept(expression);
            return expression;
        });
        List<Bindings> tuples = List.of(Bindings.NONE);
        for (Expr.TimeVariable name : law.times()) {
            tuples = tuples.stream()
                    .flatMap(start -> values.stream().map(value -> start.with(name, Expr.of(value))))
                    .limit(MOST_TIME_TUPLES)
                    .toList();
        }
        return tuples.stream()
                .filter(this::mayBeAdmitted)
                .sorted(Comparator.comparingLong(tuple -> tuple.times().values().stream()
                        .mapToLong(Valuation.EMPTY::of)
                        .sum()))
                .toList();
    }

    private boolean mayBeAdmitted(Bindings tuple) {
        return hasFresh(law.condition())
                || Valuation.EMPTY.holds(law.condition().mapExpressions(tuple::applyTo));
    }

    private static boolean hasFresh(Condition condition) {
        return condition instanceof Condition.Fresh
                || condition.parts().stream().anyMatch(Instances::hasFresh);
    }

    private static IntStream writtenIn(Expr expression) {
        if (expression.isClosed()) {
            return IntStream.of(Valuation.EMPTY.of(expression));
        }
        return expression instanceof Expr.Binary binary
                ? IntStream.concat(writtenIn(binary.left()), writtenIn(binary.right()))
                : IntStream.empty();
    }

    /** First the combinations of simple values in order of size, then larger ones at random, with a fixed seed. */
    Set<Bindings> all() {
        Set<Bindings> found = new LinkedHashSet<>();
        int[] sizes = Stream.of(
                        Stream.of(times.size()),
                        law.actions().stream().map(name -> actions.size()),
                        law.processes().stream().map(name -> processes.size()))
                .flatMap(part -> part)
                .mapToInt(size -> size)
                .toArray();
        for (int total = 0; total <= Arrays.stream(sizes).sum() && found.size() < SYSTEMATIC; total++) {
            enumerate(new int[sizes.length], 0, total, sizes, found);
        }
        Random random = new Random(1);
        for (int i = 0; i < RANDOM && !times.isEmpty(); i++) {
            Bindings values = at(Arrays.stream(sizes).map(random::nextInt).toArray());
            for (Term.ProcessVariable name : law.processes()) {
                values = values.with(name, grow(values.processes().get(name), random, i * 4 / RANDOM));
            }
            found.add(values);
        }
        return found;
    }

    /**
     * Values that coincide: times that are 0 or equal, and every simple action and process for all variables at once, or with its
     * neighbour for the next variable. Neighbours are partners in a handshake, and there are some on each name that is bound anywhere.
     */
    Set<Bindings> colliding() {
        int[] tuples = IntStream.concat(
                        IntStream.range(0, times.size())
                                .filter(i -> Set.copyOf(times.get(i).times().values())
                                                .size()
                                        == 1)
                                .limit(COLLIDING_TIMES / 2),
                        IntStream.range(0, times.size()))
                .distinct()
                .limit(COLLIDING_TIMES)
                .toArray();
        Set<Bindings> found = new LinkedHashSet<>();
        for (int first = 0; tuples.length > 0 && first < processes.size(); first++) {
            for (int apart = 0; apart < 2; apart++) {
                int[] choice =
                        new int[1 + law.actions().size() + law.processes().size()];
                choice[0] = tuples[(first + apart * (1 + first / tuples.length)) % tuples.length];
                for (int i = 1; i < choice.length; i++) {
                    // The process that is just an action comes one later in its list.
                    choice[i] = i <= law.actions().size()
                            ? (first + apart * (i - 1)) % actions.size()
                            : (first + 1 + apart * (i - 1)) % processes.size();
                }
                found.add(at(choice));
            }
        }
        return found;
    }

    private void enumerate(int[] choice, int dimension, int left, int[] sizes, Set<Bindings> found) {
        if (dimension == sizes.length) {
            found.add(at(choice));
            return;
        }
        int reachable = Arrays.stream(sizes, dimension + 1, sizes.length)
                .map(size -> size - 1)
                .sum();
        for (choice[dimension] = Math.max(0, left - reachable);
                choice[dimension] <= Math.min(left, sizes[dimension] - 1) && found.size() < SYSTEMATIC;
                choice[dimension]++) {
            enumerate(choice, dimension + 1, left - choice[dimension], sizes, found);
        }
    }

    private Bindings at(int[] choice) {
        Bindings values = times.get(choice[0]);
        int dimension = 1;
        for (Action.Variable name : law.actions()) {
            values = values.with(name, actions.get(choice[dimension++]));
        }
        for (Term.ProcessVariable name : law.processes()) {
            values = values.with(name, processes.get(choice[dimension++]));
        }
        return values;
    }

    private Term grow(Term term, Random random, int operators) {
        if (operators == 0) {
            return term;
        }
        Term other = processes.get(random.nextInt(processes.size()));
        Expr ticks = Expr.of(1 + random.nextInt(3));
        Term larger =
                switch (random.nextInt(calculus == Calculus.RTCCS ? 5 : calculus.isTimed() ? 4 : 3)) {
                    case 0 -> new Term.Prefix(actions.get(random.nextInt(actions.size())), term);
                    case 1 -> Term.sum(List.of(term, other));
                    case 2 -> Term.parallel(List.of(term, other));
                    case 3 -> new Term.Delay(ticks, term);
                    default -> new Term.Timeout(term, other, ticks);
                };
        return grow(larger, random, operators - 1);
    }
}

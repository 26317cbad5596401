package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Message;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Seeded random models with finitely many states, and near-equal variants of them. */
public final class RandomTerms {
    private static final List<String> CHANNELS = List.of("a", "b", "c");

    private final Random random;
    private final Calculus calculus;
    private final List<Program.Procedure> definitions = new ArrayList<>();
    private int binders;
    private boolean replicates;
    private boolean mismatches = true;

    public RandomTerms(Calculus calculus, long seed) {
        this.calculus = calculus;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Adds recursive definitions for later terms to call. In π it also adds replication, so spaces can be infinite there. */
    public RandomTerms withRecursion() {
        List<String> parameters = calculus.passesNames() ? List.of("x", "y") : List.of();
        List<String> names = calculus.passesNames() ? parameters : CHANNELS;
        for (String name : List.of("A", "B", "C")) {
            definitions.add(new Program.Procedure(name, parameters, Term.NIL));
        }
        definitions.replaceAll(
                empty -> new Program.Procedure(empty.name(), parameters, sequential(1 + random.nextInt(3), names)));
        replicates = calculus.passesNames();
        return this;
    }

    public RandomTerms withoutMismatch() {
        mismatches = false;
        return this;
    }

    public Program program() {
        return Program.of(calculus, definitions);
    }

    public Random random() {
        return random;
    }

    public <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    public Term term(int size) {
        return term(size, calculus.passesNames() ? List.of("a", "b") : CHANNELS);
    }

    /** A prefix and what follows it. */
    public Term.Prefix guarded(int size) {
        return (Term.Prefix) prefix(List.of("a", "b"), names -> term(size, names));
    }

    /** A restriction, relabelling, {@code new} or match like a given one, with other names. */
    public Term operatorLike(Term like, Term body) {
        Supplier<String> name = () -> pick(List.of("a", "b"));
        if (like instanceof Term.Restrict) {
            return new Term.Restrict(body, ChannelSet.of(List.of(Channel.of(name.get()))));
        }
        if (like instanceof Term.Relabel) {
            return new Term.Relabel(
                    body, List.of(new Term.Renaming(Channel.of(pick(CHANNELS)), Channel.of(name.get()))));
        }
        return like instanceof Term.New
                ? new Term.New(List.of(name.get()), body)
                : new Term.Match(random.nextBoolean(), new Expr.Name(name.get()), new Expr.Name(name.get()), body);
    }

    /** Calls in parallel, under restrictions and relabellings at several levels. */
    public Term network(int size) {
        if (size == 1) {
            return random.nextInt(4) == 0 ? term(2) : call(CHANNELS);
        }
        int left = 1 + random.nextInt(size - 1);
        Term parts = new Term.Parallel(List.of(network(left), network(size - left)));
        return switch (random.nextInt(5)) {
            case 0 -> parts;
            case 1 ->
                new Term.Relabel(
                        parts,
                        List.of(new Term.Renaming(
                                Channel.of(pick(List.of("a", "d", "e"))), Channel.of(pick(CHANNELS)))));
            default ->
                new Term.Restrict(
                        parts, ChannelSet.of(List.of(Channel.of(pick(CHANNELS)), Channel.of(pick(CHANNELS)))));
        };
    }

    /** Parallel π prefixes around one private channel, often with a handshake on it ready. */
    public Term privateNetwork(int size) {
        List<String> names = List.of("a", "b", "p", "p");
        Channel channel = Channel.of("p");
        List<Term> parts = new ArrayList<>();
        parts.add(new Term.Prefix(new Action.Output(channel, List.of(new Expr.Name(pick(names)))), term(size, names)));
        parts.add(new Term.Prefix(new Action.Input(channel, List.of("got")), term(size, with(names, List.of("got")))));
        parts.add(term(1 + random.nextInt(2), random.nextBoolean() ? names : List.of("a", "b")));
        return new Term.New(List.of("p"), new Term.Parallel(parts));
    }

    /** An input, and a π term that may use what it receives. */
    public Term receiver(int size) {
        return new Term.Prefix(new Action.Input(Channel.of("a"), List.of("got")), term(size, List.of("a", "b", "got")));
    }

    private Term sequential(int size, List<String> names) {
        if (size > 1 && random.nextBoolean()) {
            List<Term> operands = List.of(sequential(size / 2, names), sequential(size - size / 2, names));
            return calculus == Calculus.RTCCS && random.nextInt(3) == 0
                    ? new Term.Timeout(operands.get(0), operands.get(1), ticks())
                    : new Term.Sum(operands);
        }
        Term prefix = prefix(names, inner -> size <= 1 ? call(inner) : sequential(size - 1, inner));
        return calculus.isTimed() && random.nextInt(4) == 0 ? new Term.Delay(ticks(), prefix) : prefix;
    }

    private Term call(List<String> names) {
        Program.Procedure definition = pick(definitions);
        return new Term.Call(
                definition.name(),
                definition.parameters().stream()
                        .<Expr>map(parameter -> new Expr.Name(pick(names)))
                        .toList());
    }

    private Expr ticks() {
        return Expr.of(random.nextInt(3));
    }

    private Term term(int size, List<String> names) {
        if (size <= 0) {
            return definitions.isEmpty() || random.nextBoolean() ? Term.NIL : call(names);
        }
        int left = random.nextInt(size);
        return switch (random.nextInt(11)) {
            case 0, 1 -> new Term.Sum(List.of(term(Math.max(1, left), names), term(size - 1 - left, names)));
            case 2, 3 -> new Term.Parallel(List.of(term(Math.max(1, left), names), term(size - 1 - left, names)));
            case 4 ->
                calculus.isTimed()
                        ? new Term.Delay(ticks(), term(size - 1, names))
                        : new Term.Prefix(Action.TAU, term(size - 1, names));
            case 5 -> restriction(size, names);
            case 6 ->
                calculus.passesNames()
                        ? piOperator(size, names)
                        : calculus.isTimed() && random.nextInt(4) > 0
                                ? new Term.Timeout(term(left, names), term(size - 1 - left, names), ticks())
                                : new Term.Relabel(
                                        term(size - 1, names),
                                        List.of(new Term.Renaming(Channel.of(pick(names)), Channel.of(pick(names)))));
            default -> prefix(names, inner -> term(size - 1, inner));
        };
    }

    private Term restriction(int size, List<String> names) {
        if (!calculus.passesNames()) {
            return new Term.Restrict(term(size - 1, names), ChannelSet.of(List.of(Channel.of(pick(names)))));
        }
        String name = "n" + binders++;
        return new Term.New(List.of(name), term(size - 1, with(with(names, List.of(name)), List.of(name))));
    }

    private Term piOperator(int size, List<String> names) {
        if (replicates && random.nextBoolean()) {
            return new Term.Replicate(prefix(names, inner -> term(size / 2, inner)));
        }
        return new Term.Match(
                !mismatches || random.nextInt(3) > 0,
                new Expr.Name(pick(names)),
                new Expr.Name(pick(names)),
                term(size - 1, names));
    }

    private Term prefix(List<String> names, Function<List<String>, Term> body) {
        Channel channel = Channel.of(pick(names));
        int arity = calculus.passesNames() ? pick(List.of(0, 0, 1, 1, 1, 1, 1, 2)) : 0;
        return switch (random.nextInt(5)) {
            case 0 -> new Term.Prefix(Action.TAU, body.apply(names));
            case 1, 2 ->
                new Term.Prefix(
                        new Action.Output(
                                channel,
                                Stream.<Expr>generate(() -> new Expr.Name(pick(names)))
                                        .limit(arity)
                                        .toList()),
                        body.apply(names));
            default -> {
                List<String> received =
                        Stream.generate(() -> "r" + binders++).limit(arity).toList();
                yield new Term.Prefix(new Action.Input(channel, received), body.apply(with(names, received)));
            }
        };
    }

    private static List<String> with(List<String> names, List<String> more) {
        return Stream.concat(names.stream(), more.stream()).toList();
    }

    /** The term changed at one or two places, in ways that some relations forgive and others do not. */
    public Term near(Term term) {
        Term changed = changeSomewhere(term);
        return random.nextInt(3) == 0 ? changeSomewhere(changed) : changed;
    }

    private Term changeSomewhere(Term term) {
        if (term.children().isEmpty() || random.nextInt(3) == 0) {
            return change(term);
        }
        List<Term> children = new ArrayList<>(term.children());
        int index = random.nextInt(children.size());
        // Below a replication, only what follows the prefix changes, so that it cannot come to start with a delay.
        children.set(
                index,
                term instanceof Term.Replicate
                        ? children.get(index).mapChildren(this::changeSomewhere)
                        : changeSomewhere(children.get(index)));
        return term.withChildren(children);
    }

    private Term change(Term term) {
        Term silent = new Term.Prefix(Action.TAU, term);
        return switch (random.nextInt(10)) {
            case 0 -> silent;
            case 1 -> new Term.Sum(List.of(term, silent));
            case 2 -> new Term.Sum(List.of(term, term));
            case 3 -> new Term.Sum(List.of(term, changeSomewhere(term)));
            case 4 ->
                calculus.isTimed()
                        ? new Term.Delay(Expr.of(1), term)
                        : new Term.Parallel(List.of(term, new Term.Prefix(Action.TAU, Term.NIL)));
            case 5 ->
                term instanceof Term.Prefix prefix && prefix.body() instanceof Term.Sum sum
                        ? Term.sum(sum.operands().stream()
                                .map(operand -> term.withChildren(List.of(operand)))
                                .toList())
                        : silent;
            case 6 ->
                term instanceof Term.Parallel parallel && parallel.operands().size() == 2
                        ? interleaving(
                                parallel.operands().get(0), parallel.operands().get(1))
                        : shuffled(term);
            case 7 ->
                term.boundNames().isEmpty() && !term.children().isEmpty()
                        ? term.children().get(0)
                        : term;
            case 8 -> new Term.Sum(List.of(term, term(1)));
            default -> shuffled(term);
        };
    }

    /** The expansion of two prefixes without their handshake. */
    private static Term interleaving(Term left, Term right) {
        if (!(left instanceof Term.Prefix && right instanceof Term.Prefix)) {
            return new Term.Sum(List.of(left, right));
        }
        return new Term.Sum(List.of(
                left.mapChildren(next -> new Term.Parallel(List.of(next, right))),
                right.mapChildren(next -> new Term.Parallel(List.of(left, next)))));
    }

    /** The operands of every {@code +} and {@code |} in another order. */
    public Term shuffled(Term term) {
        List<Term> children = new ArrayList<>(term.mapChildren(this::shuffled).children());
        if (term instanceof Term.Sum || term instanceof Term.Parallel) {
            Collections.shuffle(children, random);
        }
        return term.withChildren(children);
    }

    /** Every bound name of a π term spelled anew. */
    public Term renamed(Term term) {
        Term inner = term.mapChildren(this::renamed);
        if (term.boundNames().isEmpty()) {
            return inner;
        }
        Map<String, String> spelling = new LinkedHashMap<>();
        term.boundNames().forEach(name -> spelling.put(name, "z" + binders++));
        return NaiveRules.rebind(inner, spelling);
    }

    public Formula formula(int size, List<String> variables) {
        if (size <= 0) {
            return variables.isEmpty() || random.nextInt(4) == 0
                    ? pick(List.of(Formula.Atom.TT, Formula.Atom.FF))
                    : new Formula.Variable(pick(variables));
        }
        return switch (random.nextInt(8)) {
            case 0, 1 ->
                new Formula.Junction(
                        random.nextBoolean(), List.of(formula(size / 2, variables), formula(size / 2, variables)));
            case 2, 3 ->
                new Formula.Fixpoint(
                        random.nextBoolean(), "X" + size, formula(size - 1, with(variables, List.of("X" + size))));
            case 4 -> new Formula.Not(formula(size - 1, List.of()));
            default ->
                new Formula.Modal(
                        random.nextBoolean(), random.nextInt(3) == 0, patterns(), formula(size - 1, variables));
        };
    }

    private List<Formula.Pattern> patterns() {
        if (calculus.isTimed() && random.nextInt(8) == 0) {
            return List.of(new Formula.Ticks(random.nextInt(4)));
        }
        Supplier<Formula.Pattern> pattern = () -> pick(List.of(
                new Formula.AnyAction(),
                new Formula.Tau(),
                calculus.isTimed() ? new Formula.Ticks(1) : new Formula.AnyAction(),
                new Message(random.nextBoolean(), Channel.of(pick(CHANNELS)), List.of())));
        return Stream.generate(pattern).limit(1 + random.nextInt(2)).toList();
    }
}

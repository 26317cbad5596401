package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Message;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Seeded timed models in which several timers run at once. Their constants are so small that ties are the rule. */
final class RandomNetworks {
    private static final List<String> HIDDEN = List.of("p", "q");
    private static final List<String> VISIBLE = List.of("a", "b");

    private final Calculus calculus;
    private final Random random;
    private final List<Program.Procedure> definitions = new ArrayList<>();
    private int members;

    RandomNetworks(Calculus calculus, long seed) {
        this.calculus = calculus;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    Program program() {
        return Program.of(calculus, definitions);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Two or three loops, some of them copies, that meet on hidden channels. */
    Term network() {
        List<Term> parts = new ArrayList<>();
        for (int count = 2 + random.nextInt(2); count > 0; count--) {
            parts.add(!parts.isEmpty() && random.nextInt(4) == 0 ? pick(parts) : loop(this::plainChannel));
        }
        Term all = Term.parallel(parts);
        return calculus.passesNames()
                ? new Term.New(HIDDEN, all)
                : new Term.Restrict(
                        all, ChannelSet.of(HIDDEN.stream().map(Channel::of).toList()));
    }

    private Channel plainChannel() {
        return Channel.of(pick(random.nextInt(3) == 0 ? VISIBLE : HIDDEN));
    }

    private Term loop(Supplier<Channel> channels) {
        Term.Call call = new Term.Call("P" + definitions.size(), List.of());
        definitions.add(new Program.Procedure(call.name(), List.of(), body(2 + random.nextInt(4), call, channels)));
        return call;
    }

    /** Members that differ only in an index, beside a lock that remembers one. Now and then a member is one tick off. */
    Term family() {
        members = 2 + random.nextInt(2);
        Expr index = new Expr.Variable("i");
        Supplier<Channel> channels = () -> random.nextInt(4) == 0
                ? plainChannel()
                : new Channel(pick(List.of("put", "get", "show")), Optional.of(index));
        Term body = body(3 + random.nextInt(3), new Term.Call("Member", List.of(index)), channels);
        definitions.add(new Program.Procedure("Member", List.of("i"), body));
        List<Term> parts = new ArrayList<>(List.of(new Term.Call("Lock", List.of(Expr.of(random.nextInt(2))))));
        List<Term> lock = new ArrayList<>(List.of(new Term.Prefix(
                Action.output(new Channel("get", Optional.of(index))), new Term.Call("Lock", List.of(index)))));
        List<Channel> hidden = new ArrayList<>(HIDDEN.stream().map(Channel::of).toList());
        for (int i = 1; i <= members; i++) {
            Term member = new Term.Call("Member", List.of(Expr.of(i)));
            parts.add(random.nextInt(8) == 0 ? new Term.Delay(Expr.of(1), member) : member);
            for (Action put : List.of(Action.input(Channel.of("put", i)), Action.output(Channel.of("put", i)))) {
                lock.add(new Term.Prefix(put, new Term.Call("Lock", List.of(Expr.of(i)))));
            }
            hidden.addAll(List.of(Channel.of("put", i), Channel.of("get", i)));
        }
        definitions.add(new Program.Procedure("Lock", List.of("i"), Term.sum(lock)));
        return new Term.Restrict(Term.parallel(parts), ChannelSet.of(hidden));
    }

    private Term body(int size, Term again, Supplier<Channel> channels) {
        if (size <= 1) {
            return prefix(channels.get(), random.nextInt(8) == 0 ? Term.NIL : again);
        }
        Supplier<Term> rest = () -> body(size - 1, again, channels);
        Supplier<Term> half = () -> body(size / 2, again, channels);
        int least = random.nextInt(3);
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> new Term.Delay(Expr.of(1 + random.nextInt(4)), rest.get());
            case 3, 4 -> new Term.Interval(Expr.of(least), Expr.of(least + random.nextInt(3)), rest.get());
            case 5, 6 ->
                calculus.passesNames()
                        ? new Term.Sum(List.of(half.get(), new Term.Delay(Expr.of(1 + least), half.get())))
                        : new Term.Timeout(rest.get(), half.get(), Expr.of(1 + random.nextInt(4)));
            case 7 -> new Term.Sum(List.of(half.get(), half.get()));
            default -> prefix(channels.get(), rest.get());
        };
    }

    private Term prefix(Channel channel, Term body) {
        return new Term.Prefix(random.nextBoolean() ? Action.input(channel) : Action.output(channel), body);
    }

    /** The same network over copies of its definitions, with one of them changed in one place, or not at all. */
    Term near(Term network) {
        List<Program.Procedure> originals = List.copyOf(definitions);
        Program.Procedure changed = pick(originals);
        for (Program.Procedure original : originals) {
            Term body = renamed(original.body());
            definitions.add(new Program.Procedure(
                    original.name() + "b", original.parameters(), original == changed ? change(body) : body));
        }
        return renamed(network);
    }

    private static Term renamed(Term term) {
        return term instanceof Term.Call call
                ? new Term.Call(call.name() + "b", call.arguments())
                : term.mapChildren(RandomNetworks::renamed);
    }

    private Term change(Term term) {
        if (!term.children().isEmpty() && random.nextInt(3) > 0) {
            List<Term> children = new ArrayList<>(term.children());
            int index = random.nextInt(children.size());
            children.set(index, change(children.get(index)));
            return term.withChildren(children);
        }
        Expr one = Expr.of(1);
        if (term instanceof Term.Delay delay && random.nextBoolean()) {
            return new Term.Delay(
                    one, new Term.Delay(Expr.of(Valuation.EMPTY.of(delay.ticks()) - random.nextInt(2)), delay.body()));
        }
        if (term instanceof Term.Interval interval && random.nextBoolean()) {
            Term shorter = new Term.Interval(interval.from(), interval.from(), interval.body());
            return random.nextBoolean() ? new Term.Sum(List.of(term, shorter)) : shorter;
        }
        return pick(List.of(
                new Term.Prefix(Action.TAU, term),
                new Term.Delay(one, term),
                new Term.Interval(Expr.of(0), one, term),
                term));
    }

    /** The formulas for which a network need not try its parts' own silent steps in every order. */
    Formula invariant() {
        Formula never = new Formula.Reach(
                true, new Formula.Modal(true, random.nextBoolean(), List.of(pattern()), Formula.Atom.FF));
        return pick(List.of(never, never, never.negate(), Formula.Atom.DEADLOCK_FREE, Formula.Atom.TIMELOCK_FREE));
    }

    /** Mostly the formulas that users write, nested, and in several spellings. */
    Formula formula(int size) {
        boolean universal = random.nextBoolean();
        if (size <= 0) {
            return random.nextInt(6) == 0
                    ? pick(List.of(Formula.Atom.DEADLOCK_FREE, Formula.Atom.TIMELOCK_FREE))
                    : new Formula.Modal(
                            universal, false, List.of(pattern()), universal ? Formula.Atom.FF : Formula.Atom.TT);
        }
        Formula body = formula(size - 1);
        int least = random.nextInt(4);
        return switch (random.nextInt(11)) {
            case 0, 1, 2 -> new Formula.Reach(universal, body);
            case 3, 4 -> new Formula.Within(random.nextInt(8), body);
            case 5 -> new Formula.Eventually(body);
            case 6 -> new Formula.Junction(universal, List.of(body, formula(size / 2)));
            case 7 ->
                new Formula.Modal(
                        universal,
                        random.nextBoolean(),
                        List.of(new Formula.TickRange(least, least + random.nextInt(3))),
                        body);
            case 8 -> until(universal, body, formula(0));
            default -> new Formula.Modal(universal, random.nextInt(3) == 0, List.of(pattern()), body);
        };
    }

    private Formula until(boolean greatest, Formula goal, Formula meanwhile) {
        Formula again = new Formula.Variable("X");
        boolean weak = random.nextInt(3) == 0;
        boolean universal = weak ? greatest : random.nextBoolean();
        Formula onwards = new Formula.Junction(
                universal,
                List.of(
                        new Formula.Modal(universal, weak, List.of(new Formula.Ticks(1)), again),
                        new Formula.Modal(universal, weak, List.of(pattern()), again)));
        return new Formula.Fixpoint(
                greatest,
                "X",
                new Formula.Junction(
                        greatest, List.of(goal, new Formula.Junction(!greatest, List.of(meanwhile, onwards)))));
    }

    private Formula.Pattern pattern() {
        Channel channel = members > 0 && random.nextInt(3) == 0
                ? Channel.of("show", 1 + random.nextInt(members))
                : Channel.of(pick(VISIBLE));
        Formula.Pattern message = new Message(random.nextBoolean(), channel, List.of());
        return pick(List.of(
                message,
                message,
                message,
                new Formula.Tau(),
                new Formula.AnyAction(),
                new Formula.Ticks(1),
                new Formula.Except(List.of(random.nextBoolean() ? message : new Formula.Tau()))));
    }
}

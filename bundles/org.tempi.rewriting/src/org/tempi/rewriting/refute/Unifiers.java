package org.tempi.rewriting.refute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Ways to make two terms the same, modulo the attributes and subsorts. With {@code assoc} there may be no end of them, so it finds the first. */
final class Unifiers {
    private static final int MOST = 24;
    private static final int MOST_STEPS = 4_000;
    private static final int MOST_CUTS = 6;

    /** Two terms to be made the same, or two rows of arguments of an associative operation. */
    private record Task(Optional<Operation> join, List<Term> these, List<Term> those) {
        static Task of(Term one, Term other) {
            return new Task(Optional.empty(), List.of(one), List.of(other));
        }

        static Task of(Operation join, List<Term> these, List<Term> those) {
            return new Task(Optional.of(join), these, those);
        }
    }

    /** @param cuts how often a variable was cut in two */
    private record State(Map<Variable, Term> values, List<Task> tasks, int cuts) {
        State then(Task... first) {
            return new State(
                    values, Stream.concat(Stream.of(first), tasks.stream()).toList(), cuts);
        }

        State with(Variable variable, Term value) {
            Map<Variable, Term> more = new HashMap<>(values);
            more.replaceAll((known, term) -> Terms.substitute(term, Map.of(variable, value)));
            more.put(variable, value);
            return new State(more, tasks, cuts);
        }

        State cut() {
            return new State(values, tasks, cuts + 1);
        }
    }

    private final Signature signature;
    private final Names names;
    private final Effort effort;
    private final List<Map<Variable, Term>> found = new ArrayList<>();
    private int steps;

    private Unifiers(Signature signature, Names names, Effort effort) {
        this.signature = signature;
        this.names = names;
        this.effort = effort;
    }

    /** @param names gives variables that neither term has */
    static List<Map<Variable, Term>> of(Term one, Term other, Signature signature, Names names, Effort effort) {
        Unifiers search = new Unifiers(signature, names, effort);
        search.solve(new State(Map.of(), List.of(Task.of(one, other)), 0));
        return search.found;
    }

    private void solve(State state) {
        if (found.size() >= MOST || state.cuts() > MOST_CUTS) {
            return;
        } else if (state.tasks().isEmpty()) {
            found.add(state.values());
            return;
        }
        Task task = state.tasks().get(0);
        State rest =
                new State(state.values(), state.tasks().subList(1, state.tasks().size()), state.cuts());
        List<Term> these = under(state, task.these());
        List<Term> those = under(state, task.those());
        if (task.join().isEmpty()) {
            terms(these.get(0), those.get(0), rest);
        } else if (steps++ < MOST_STEPS) {
            effort.spend(1);
            Operation join = task.join().get();
            rows(join, row(join, these), row(join, those), rest);
        }
    }

    private static List<Term> under(State state, List<Term> terms) {
        return terms.stream()
                .map(term -> Terms.substitute(term, state.values()))
                .toList();
    }

    private static List<Term> row(Operation join, List<Term> terms) {
        List<Term> row = new ArrayList<>();
        terms.forEach(term -> row.addAll(term.tag() == join.index() ? term.arguments() : List.of(term)));
        join.unit().ifPresent(unit -> row.removeIf(unit::equals));
        return row;
    }

    private static boolean takes(Term variable, Term value) {
        return variable instanceof Variable own && own.sort().holds(value) && !Terms.contains(value, own::equals);
    }

    private void terms(Term one, Term other, State state) {
        if (one.equals(other)) {
            solve(state);
        } else if (takes(one, other)) {
            solve(state.with((Variable) one, other));
        } else if (takes(other, one)) {
            solve(state.with((Variable) other, one));
        } else if (one instanceof Variable mine && other instanceof Variable yours) {
            for (Sort common : greatestBelow(mine.sort(), yours.sort())) {
                Variable both = names.fresh(common);
                solve(state.with(mine, both).with(yours, both));
            }
        } else if (one instanceof Application call && one.tag() == other.tag()) {
            arguments(call, other, state);
        } else {
            narrow(one, other, state);
            narrow(other, one, state);
            collapse(one, other, state);
            collapse(other, one, state);
        }
    }

    private List<Sort> greatestBelow(Sort one, Sort other) {
        List<Sort> common = signature.sorts().stream()
                .filter(sort -> sort.isWithin(one) && sort.isWithin(other))
                .toList();
        return common.stream()
                .filter(sort -> common.stream().noneMatch(upper -> upper != sort && sort.isWithin(upper)))
                .toList();
    }

    private void arguments(Application one, Term other, State state) {
        Operation top = one.operation();
        List<Term> those = other.arguments();
        if (top.isAssociative()) {
            solve(state.then(Task.of(top, one.arguments(), those)));
            return;
        }
        for (int turn = 0; turn < (top.isCommutative() ? 2 : 1); turn++) {
            Task[] tasks = new Task[those.size()];
            for (int i = 0; i < tasks.length; i++) {
                tasks[i] = Task.of(one.argument(i), those.get(turn == 0 ? i : 1 - i));
            }
            if (turn == 0 || steps++ < MOST_STEPS) {
                solve(state.then(tasks));
            }
        }
        collapse(one, other, state);
        collapse(other, one, state);
    }

    /** With arguments of lesser sorts, a term of an overloaded operation may suit a variable. */
    private void narrow(Term one, Term other, State state) {
        if (one instanceof Variable variable
                && other instanceof Application call
                && !Terms.contains(other, one::equals)) {
            for (Rank rank : call.operation().ranks()) {
                if (rank.result().isWithin(variable.sort()) && steps++ < MOST_STEPS) {
                    Term shape = call.operation()
                            .apply(rank.arguments().stream().map(names::fresh).toList());
                    solve(state.with(variable, shape).cut().then(Task.of(shape, other)));
                }
            }
        }
    }

    /** Units may take the operation off the top. */
    private void collapse(Term one, Term other, State state) {
        if (!(one instanceof Application call) || call.operation().unit().isEmpty() || steps++ >= MOST_STEPS) {
            return;
        }
        Term unit = call.operation().unit().orElseThrow();
        for (int kept = 0; kept < call.arity(); kept++) {
            State next = state;
            for (int i = 0; i < call.arity(); i++) {
                next = next.then(Task.of(call.argument(i), i == kept ? other : unit));
            }
            solve(next);
        }
    }

    private void rows(Operation join, List<Term> these, List<Term> those, State state) {
        if (join.isCommutative()) {
            these.removeIf(those::remove);
        }
        if (these.isEmpty() || those.isEmpty()) {
            vanish(join, these.isEmpty() ? those : these, state);
        } else if (these.size() == 1 && takes(these.get(0), join.apply(those))) {
            solve(state.with((Variable) these.get(0), join.apply(those)));
        } else if (those.size() == 1 && takes(those.get(0), join.apply(these))) {
            solve(state.with((Variable) those.get(0), join.apply(these)));
        } else if (!join.isCommutative()) {
            pair(join, these.get(0), these, those.get(0), those, state);
        } else {
            // A part that cannot be cut lies within just one part of the other row.
            Term single = Stream.concat(these.stream(), those.stream())
                    .filter(part -> !collects(join, part))
                    .findFirst()
                    .orElse(these.get(0));
            List<Term> own = these.contains(single) ? these : those;
            List<Term> others = own == these ? those : these;
            others.stream().distinct().forEach(other -> pair(join, single, own, other, others, state));
        }
    }

    private void vanish(Operation join, List<Term> parts, State state) {
        if (parts.isEmpty() || join.unit().isPresent()) {
            solve(state.then(parts.stream()
                    .map(part -> Task.of(part, join.unit().orElseThrow()))
                    .toArray(Task[]::new)));
        }
    }

    private static boolean collects(Operation join, Term part) {
        return part instanceof Variable variable
                && join.ranks().stream().anyMatch(rank -> rank.result().isWithin(variable.sort()));
    }

    private static boolean mayVanish(Operation join, Term part) {
        return join.unit().filter(unit -> takes(part, unit)).isPresent();
    }

    private static List<Term> without(Term part, List<Term> row) {
        List<Term> rest = new ArrayList<>(row);
        rest.remove(part);
        return rest;
    }

    /** The two parts are the same, or one begins with the other, or one is the unit. */
    private void pair(Operation join, Term one, List<Term> these, Term other, List<Term> those, State state) {
        boolean oneAbsorbs = collects(join, one) && mayVanish(join, one) && takes(one, other);
        boolean otherAbsorbs = collects(join, other) && mayVanish(join, other) && takes(other, one);
        if (!oneAbsorbs && !otherAbsorbs) {
            solve(state.then(Task.of(one, other), Task.of(join, without(one, these), without(other, those))));
        }
        if (!one.equals(other)) {
            beginWith(join, one, these, other, those, state);
            beginWith(join, other, those, one, these, state);
            if (!otherAbsorbs && mayVanish(join, one)) {
                solve(state.then(Task.of(one, join.unit().orElseThrow()), Task.of(join, these, those)));
            }
            if (!oneAbsorbs && !join.isCommutative() && mayVanish(join, other)) {
                solve(state.then(Task.of(other, join.unit().orElseThrow()), Task.of(join, these, those)));
            }
        }
    }

    private void beginWith(Operation join, Term whole, List<Term> these, Term first, List<Term> those, State state) {
        if (collects(join, whole)) {
            Variable rest = names.fresh(((Variable) whole).sort());
            Term value = join.apply(first, rest);
            if (takes(whole, value)) {
                List<Term> remaining = without(whole, these);
                remaining.add(0, rest);
                solve(state.with((Variable) whole, value).cut().then(Task.of(join, remaining, without(first, those))));
            }
        }
    }
}

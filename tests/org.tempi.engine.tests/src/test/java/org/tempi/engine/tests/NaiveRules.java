package org.tempi.engine.tests;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Expr;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** The operational rules, straight on terms and with no thought of speed. π definitions must have no free names. */
public final class NaiveRules {
    public static final String TAU = "tau";
    public static final String TICK = "tick";

    /** What a term is ready to do. Names that it binds or extrudes are spelled like no other. */
    public record Offer(Action action, List<String> extruded, Term next) {
        Offer within(UnaryOperator<Term> context) {
            return new Offer(action, extruded, context.apply(next));
        }
    }

    public record Step(String label, Term target) {}

    private final Program program;
    private final Map<Term, List<Offer>> offers = new HashMap<>();
    private final boolean untimed;
    private int renamings;

    public NaiveRules(Program program) {
        this(program, false);
    }

    /** @param untimed whether a tick is a silent step */
    public NaiveRules(Program program, boolean untimed) {
        this.program = program;
        this.untimed = untimed;
    }

    /** Replaces free names by names that no binder of the term has. */
    static Term substitute(Term term, Map<String, String> mapping) {
        Term own = term.mapExpressions(value -> value instanceof Expr.Name name && mapping.containsKey(name.name())
                ? new Expr.Name(mapping.get(name.name()))
                : value);
        if (own instanceof Term.Prefix prefix) {
            own = new Term.Prefix(
                    prefix.action()
                            .mapSubject(channel -> Channel.of(mapping.getOrDefault(channel.name(), channel.name()))),
                    prefix.body());
        }
        Map<String, String> inner = new HashMap<>(mapping);
        term.boundNames().forEach(inner::remove);
        return own.mapChildren(child -> substitute(child, inner));
    }

    /** An input or a restriction with other bound names. */
    static Term rebind(Term binder, Map<String, String> spelling) {
        Term body = substitute(binder.children().get(0), spelling);
        List<String> names = binder.boundNames().stream().map(spelling::get).toList();
        return binder instanceof Term.Prefix prefix
                ? new Term.Prefix(new Action.Input(prefix.action().subject().orElseThrow(), names), body)
                : new Term.New(names, body);
    }

    private Term freshened(Term term) {
        Term inner = term.mapChildren(this::freshened);
        return term.boundNames().isEmpty()
                ? inner
                : rebind(
                        inner,
                        term.boundNames().stream().collect(Collectors.toMap(name -> name, name -> "_" + renamings++)));
    }

    public static Set<String> freeNames(Term term) {
        Set<String> names = new TreeSet<>();
        term.children().forEach(child -> names.addAll(freeNames(child)));
        term.boundNames().forEach(names::remove);
        term.usedChannels().forEach(channel -> names.add(channel.name()));
        term.expressions().forEach(value -> value.names().forEach(names::add));
        return names;
    }

    static Map<String, String> zip(List<String> names, List<String> values) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, values::get));
    }

    private static List<String> spelled(List<Expr> values) {
        return values.stream().map(ExprPrinter::print).toList();
    }

    private static int ticks(Term term) {
        return Valuation.EMPTY.of(term.expressions().get(0));
    }

    /** What a call, an expired timer or a match comes to. */
    private Optional<Term> meaning(Term term) {
        if (term instanceof Term.Call call) {
            Program.Procedure definition = program.definitionOf(call);
            return Optional.of(
                    call.arguments().isEmpty()
                            ? definition.body()
                            : substitute(
                                    freshened(definition.body()),
                                    zip(definition.parameters(), spelled(call.arguments()))));
        }
        if (term instanceof Term.Match match) {
            return Optional.of(match.left().equals(match.right()) == match.equal() ? match.body() : Term.NIL);
        }
        if (term instanceof Term.Interval interval) {
            return Optional.of(Term.sum(IntStream.rangeClosed(ticks(term), Valuation.EMPTY.of(interval.to()))
                    .<Term>mapToObj(i -> new Term.Prefix(Action.TAU, new Term.Delay(Expr.of(i), interval.body())))
                    .toList()));
        }
        boolean expired = (term instanceof Term.Delay || term instanceof Term.Timeout) && ticks(term) == 0;
        return expired ? Optional.of(term.children().get(term.children().size() - 1)) : Optional.empty();
    }

    public List<Offer> offers(Term term) {
        if (!offers.containsKey(term)) {
            offers.put(term, derive(program.calculus().passesNames() ? freshened(term) : term));
        }
        return offers.get(term);
    }

    private List<Offer> derive(Term term) {
        Optional<Term> meaning = meaning(term);
        if (meaning.isPresent()) {
            return derive(meaning.get());
        }
        if (term instanceof Term.Prefix prefix) {
            return List.of(new Offer(prefix.action(), List.of(), prefix.body()));
        }
        if (term instanceof Term.Sum sum) {
            return sum.operands().stream()
                    .flatMap(operand -> derive(operand).stream())
                    .toList();
        }
        if (term instanceof Term.Timeout timeout) {
            return derive(timeout.body());
        }
        if (term instanceof Term.Parallel parallel) {
            return parallel(
                    parallel.operands().get(0),
                    Term.parallel(
                            parallel.operands().subList(1, parallel.operands().size())));
        }
        if (term instanceof Term.Replicate replicate) {
            return parallel(freshened(replicate.body()), freshened(replicate.body())).stream()
                    .map(offer -> offer.within(next -> new Term.Parallel(List.of(next, term))))
                    .toList();
        }
        List<Offer> found = new ArrayList<>();
        for (Offer offer : term instanceof Term.Delay || term instanceof Term.Nil
                ? List.<Offer>of()
                : derive(term.children().get(0))) {
            Optional<Channel> subject = offer.action().subject();
            if (term instanceof Term.Relabel relabel) {
                Action action = offer.action()
                        .mapSubject(channel -> Valuation.EMPTY.of(relabel).getOrDefault(channel, channel));
                found.add(new Offer(action, List.of(), term.withChildren(List.of(offer.next()))));
            } else if (term instanceof Term.Restrict restrict
                    && Valuation.EMPTY
                            .of(restrict.channels())
                            .noneMatch(channel -> subject.equals(Optional.of(channel)))) {
                found.add(offer.within(next -> term.withChildren(List.of(next))));
            } else if (term instanceof Term.New scope
                    && subject.filter(channel -> scope.names().contains(channel.name()))
                            .isEmpty()) {
                List<String> sent =
                        offer.action() instanceof Action.Output output ? spelled(output.values()) : List.of();
                found.add(new Offer(
                        offer.action(),
                        Stream.concat(
                                        offer.extruded().stream(),
                                        scope.names().stream().filter(sent::contains))
                                .toList(),
                        restrict(
                                scope.names().stream()
                                        .filter(name -> !sent.contains(name))
                                        .toList(),
                                offer.next())));
            }
        }
        return found;
    }

    private static Term restrict(List<String> names, Term body) {
        return names.isEmpty() ? body : new Term.New(names, body);
    }

    private List<Offer> parallel(Term left, Term right) {
        List<Offer> found = new ArrayList<>();
        List<Offer> rights = derive(right);
        rights.forEach(offer -> found.add(offer.within(next -> new Term.Parallel(List.of(left, next)))));
        for (Offer one : derive(left)) {
            found.add(one.within(next -> new Term.Parallel(List.of(next, right))));
            for (Offer other : rights) {
                handshake(one, other, (sent, received) -> new Term.Parallel(List.of(sent, received)))
                        .ifPresent(found::add);
                handshake(other, one, (sent, received) -> new Term.Parallel(List.of(received, sent)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private static Optional<Offer> handshake(Offer sender, Offer receiver, BinaryOperator<Term> join) {
        if (sender.action() instanceof Action.Output output
                && receiver.action() instanceof Action.Input input
                && output.channel().equals(input.channel())
                && output.values().size() == input.names().size()) {
            Term received = substitute(receiver.next(), zip(input.names(), spelled(output.values())));
            return Optional.of(
                    new Offer(Action.TAU, List.of(), restrict(sender.extruded(), join.apply(sender.next(), received))));
        }
        return Optional.empty();
    }

    private Term tick(Term term) {
        if (term instanceof Term.Prefix || term instanceof Term.Replicate) {
            return term;
        }
        Optional<Term> meaning = meaning(term);
        if (meaning.isPresent()) {
            Term later = tick(meaning.get());
            return later.equals(meaning.get()) ? term : later;
        }
        if (term instanceof Term.Delay delay) {
            return new Term.Delay(Expr.of(ticks(term) - 1), delay.body());
        }
        return term instanceof Term.Timeout timeout
                ? new Term.Timeout(tick(timeout.body()), timeout.fallback(), Expr.of(ticks(term) - 1))
                : term.mapChildren(this::tick);
    }

    /** So many names that are not among the known ones. */
    public static List<String> newNames(int count, Set<String> known) {
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> "f" + i)
                .filter(name -> !known.contains(name))
                .limit(count)
                .toList();
    }

    /** All lists of some length over some names. */
    public static List<List<String>> tuples(int length, Collection<String> names) {
        if (length == 0) {
            return List.of(List.of());
        }
        return tuples(length - 1, names).stream()
                .flatMap(start -> names.stream()
                        .map(name ->
                                Stream.concat(start.stream(), Stream.of(name)).toList()))
                .toList();
    }

    /** What the environment can send: known names and new ones. */
    public static List<List<String>> messages(int arity, Set<String> known) {
        return tuples(
                arity,
                Stream.concat(known.stream(), newNames(arity, known).stream()).toList());
    }

    public static String label(boolean output, String channel, List<String> values) {
        return (output ? "'" : "") + channel + values;
    }

    /** The early steps of a term, the tick among them. */
    public List<Step> steps(Term term, Set<String> known) {
        List<Step> steps = new ArrayList<>();
        for (Offer offer : offers(term)) {
            if (offer.action() instanceof Action.Input input) {
                messages(input.names().size(), known)
                        .forEach(values -> steps.add(new Step(
                                label(false, input.channel().name(), values),
                                substitute(offer.next(), zip(input.names(), values)))));
            } else if (offer.action() instanceof Action.Output output) {
                List<String> extruded = spelled(output.values()).stream()
                        .filter(offer.extruded()::contains)
                        .distinct()
                        .toList();
                Map<String, String> opened = zip(extruded, newNames(extruded.size(), known));
                steps.add(new Step(
                        label(
                                true,
                                output.channel().name(),
                                spelled(output.values()).stream()
                                        .map(name -> opened.getOrDefault(name, name))
                                        .toList()),
                        substitute(offer.next(), opened)));
            } else {
                steps.add(new Step(TAU, offer.next()));
            }
        }
        if (program.calculus().isTimed()
                && steps.stream().noneMatch(step -> step.label().equals(TAU))) {
            steps.add(new Step(untimed ? TAU : TICK, tick(term)));
        }
        return steps;
    }

    /** The terms that one step with a label reaches, or one weak step. */
    public Set<Term> after(Term term, String label, Set<String> known, boolean weak) {
        if (!weak) {
            return steps(term, known).stream()
                    .filter(step -> step.label().equals(label))
                    .map(Step::target)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
        Set<Term> silent = closure(Set.of(term), from -> after(from, TAU, Set.of(), false));
        return label.equals(TAU)
                ? silent
                : closure(
                        image(silent, from -> after(from, label, known, false)),
                        from -> after(from, TAU, Set.of(), false));
    }

    public static <T> Set<T> image(Collection<T> items, Function<T, Set<T>> successors) {
        return items.stream()
                .flatMap(item -> successors.apply(item).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Thrown where the naive way would take too long; the test then skips that case. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public static <T> Set<T> closure(Set<T> start, Function<T, Set<T>> successors) {
        Set<T> all = new LinkedHashSet<>(start);
        for (Set<T> frontier = start; !frontier.isEmpty(); all.addAll(frontier)) {
            frontier = image(frontier, successors);
            frontier.removeAll(all);
            if (all.size() + frontier.size() > 200) {
                throw new TooLarge();
            }
        }
        return all;
    }
}

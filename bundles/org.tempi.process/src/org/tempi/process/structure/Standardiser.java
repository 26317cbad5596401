package org.tempi.process.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Numbering;
import org.tempi.process.data.Interpreter;
import org.tempi.process.semantics.Unfolding;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Expr;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** Brings terms to standard form, one level of prefixes at a time. A CCS restriction binds its channels as {@code new} does. */
final class Standardiser {
    private record RecBinding(int name, Term.Rec rec, Map<Channel, Integer> names) {}

    private record Context(Valuation values, Map<Channel, Integer> names, Map<String, RecBinding> recs) {
        Context binding(List<Channel> channels, List<Integer> numbers) {
            Map<Channel, Integer> extended = new HashMap<>(names);
            for (int i = 0; i < channels.size(); i++) {
                extended.put(channels.get(i), numbers.get(i));
            }
            return new Context(values, extended, recs);
        }
    }

    private record Activation(Term.Call call, Valuation values) {}

    /** A longer interval is compared by its bounds, and not with a sum that spells it out. */
    private static final int LONGEST_INTERVAL_SPELLED_OUT = 64;

    private final Program program;
    private final Budget budget;
    private final Optional<NameUse> freeNames;
    private final Numbering<Channel> free = new Numbering<>();
    private final Unfolding<Activation> unfolding =
            new Unfolding<>(Activation::call, active -> active.call().name());
    private final Numbering<Term> inputs = new Numbering<>();
    private final Numbering<List<Value>> messages = new Numbering<>();
    private final Interpreter interpreter;
    private final boolean overestimatesNames;
    /** Whether restricted channels keep their names, since types, families or arguments may depend on those. */
    private final boolean rigid;

    private int lastBound;
    private boolean doubtful;

    Standardiser(Program program, List<Term> roots, Budget budget) {
        this.program = program;
        this.budget = budget;
        interpreter = new Interpreter(program.data(), budget);
        rigid = DataUse.reaches(program, roots) && program.subtermsFrom(roots).anyMatch(this::dependsOnSpelling);
        freeNames = program.calculus().passesNames()
                ? Optional.of(new NameUse(program, NameUse.Role.ANY))
                : Optional.empty();
        overestimatesNames = program.subtermsFrom(roots)
                .anyMatch(term -> term instanceof Term.Match
                        || term instanceof Term.If
                        || term instanceof Term.Indexed
                        || term instanceof Term.Each
                        || term instanceof Term.Timeout
                        || term instanceof Term.Restrict);
    }

    private boolean dependsOnSpelling(Term term) {
        if (term instanceof Term.Restrict restrict) {
            return restrict.channels().ranges().stream()
                    .map(ChannelSet.Range::first)
                    .anyMatch(channel ->
                            channel.isFamily() || program.data().channels().containsKey(channel.name()));
        }
        return term instanceof Term.Relabel
                || term instanceof Term.Call && term.usedChannels().findAny().isPresent();
    }

    /** Whether congruent terms may have got forms that do not match. */
    boolean isDoubtful() {
        return doubtful;
    }

    /** Notes that a conclusion was drawn from a name's being in use, which is only estimated in some programs. */
    void reliedOnNamesInUse() {
        doubtful |= overestimatesNames;
    }

    Soup standardise(Term term) {
        return soup(term, new Context(interpreter.valuation(), Map.of(), Map.of()));
    }

    private Soup soup(Term term, Context context) {
        Set<Integer> bound = new HashSet<>();
        List<Soup.Item> items = new ArrayList<>();
        pour(term, context, new Soup(bound, items));
        return absorb(new Soup(bound, items));
    }

    private void pour(Term term, Context context, Soup into) {
        budget.spend(4);
        if (term instanceof Term.Parallel
                || term instanceof Term.Indexed indexed && indexed.parallel()
                || term instanceof Term.Each each && each.parallel()) {
            forEachOperand(term, context, (operand, inner) -> pour(operand, inner, into));
        } else if (term instanceof Term.Sum || term instanceof Term.Indexed || term instanceof Term.Each) {
            pourSum(term, context, into);
        } else if (term instanceof Term.New || term instanceof Term.Restrict && !rigid) {
            List<Channel> channels = term instanceof Term.Restrict restrict
                    ? context.values()
                            .of(restrict.channels())
                            .peek(channel -> budget.spend(1))
                            .toList()
                    : binders(term);
            List<Integer> numbers = newNames(channels.size());
            into.bound().addAll(numbers);
            pour(term.children().get(0), context.binding(channels, numbers), into);
        } else if (term instanceof Term.Call call) {
            Context inner = enter(call, context);
            unfolding.unfold(new Activation(call, inner.values()), () -> {
                pour(program.definitionOf(call).bodyFor(inner.values()), inner, into);
                return into;
            });
        } else if (!(term instanceof Term.Nil)) {
            meaning(term, context)
                    .ifPresentOrElse(
                            same -> pour(same, context, into),
                            () -> into.items().add(item(term, context)));
        }
    }

    /** The operand that a term simply is, if there is one. */
    private Optional<Term> meaning(Term term, Context context) {
        if (term instanceof Term.If choice) {
            return Optional.of(
                    context.values().holds(choice.condition()) ? choice.consequence() : choice.alternative());
        }
        if (term instanceof Term.Match match
                && match.equal()
                && name(match.left(), context) == name(match.right(), context)) {
            return Optional.of(match.body());
        }
        if (term instanceof Term.Delay delay && duration(delay.ticks(), context) == free.number(Channel.of("0"))) {
            return Optional.of(delay.body());
        }
        if (term instanceof Term.Interval interval) {
            return summands(interval, context);
        }
        return term instanceof Term.Timeout timeout && context.values().duration(timeout.ticks()) == 0
                ? Optional.of(timeout.fallback())
                : Optional.empty();
    }

    private Optional<Term> summands(Term.Interval interval, Context context) {
        List<Expr> bounds = interval.expressions().stream()
                .map(bound -> duration(bound, context))
                .filter(name -> name >= 0 && NameUse.isNumeral(free.get(name).name()))
                .map(name -> NameUse.value(free.get(name).name()))
                .toList();
        int least = bounds.size() < 2 ? 0 : Valuation.EMPTY.of(bounds.get(0));
        int most = bounds.size() < 2 ? Integer.MAX_VALUE : Valuation.EMPTY.of(bounds.get(1));
        if (least > most) {
            throw ModelError.emptyInterval(interval, least, most, "");
        }
        if (most - least >= LONGEST_INTERVAL_SPELLED_OUT) {
            doubtful = true;
            return Optional.empty();
        }
        return Optional.of(Term.sum(IntStream.rangeClosed(least, most)
                .<Term>mapToObj(ticks -> new Term.Prefix(Action.TAU, new Term.Delay(Expr.of(ticks), interval.body())))
                .toList()));
    }

    private void forEachOperand(Term term, Context context, BiConsumer<Term, Context> visitor) {
        if (term instanceof Term.Indexed indexed) {
            IntStream.rangeClosed(
                            context.values().of(indexed.from()),
                            context.values().of(indexed.to()))
                    .forEach(i -> visitor.accept(
                            indexed.body(),
                            new Context(
                                    context.values().with(indexed.variable(), i), context.names(), context.recs())));
        } else if (term instanceof Term.Each each) {
            for (Value value : interpreter.domains().valuesOf(each.type())) {
                visitor.accept(
                        each.body(),
                        new Context(context.values().with(each.variable(), value), context.names(), context.recs()));
            }
        } else {
            term.children().forEach(operand -> visitor.accept(operand, context));
        }
    }

    private void pourSum(Term term, Context context, Soup into) {
        List<Soup> alternatives = new ArrayList<>();
        forEachOperand(term, context, (operand, inner) -> {
            Soup alternative = soup(operand, inner);
            boolean isSum = alternative.items().size() == 1
                    && alternative.items().get(0).operator().equals(Soup.SUM);
            if (isSum
                    && (alternative.bound().isEmpty()
                            || alternative.items().get(0).allNames().noneMatch(alternative.bound()::contains))) {
                alternative.items().get(0).parts().forEach(part -> alternatives.add(((Soup.Ready) part).soup()));
            } else if (!alternative.items().isEmpty()) {
                if (isSum) {
                    reliedOnNamesInUse();
                }
                alternatives.add(alternative);
            }
        });
        if (alternatives.size() == 1) {
            into.bound().addAll(alternatives.get(0).bound());
            into.items().addAll(alternatives.get(0).items());
        } else if (!alternatives.isEmpty()) {
            into.items()
                    .add(new Soup.Item(
                            Soup.SUM,
                            List.of(),
                            List.of(),
                            alternatives.stream()
                                    .<Soup.Part>map(Soup.Ready::new)
                                    .toList()));
        }
    }

    private Context enter(Term.Call call, Context context) {
        List<String> parameters = program.definitionOf(call).parameters();
        if (freeNames.isPresent()) {
            return context.binding(
                    parameters.stream().map(Channel::of).toList(),
                    call.arguments().stream()
                            .map(argument -> name(argument, context))
                            .toList());
        }
        return new Context(program.definitionOf(call).valuation(call, context.values()), context.names(), Map.of());
    }

    /** What needs a value before it can be taken apart, or has to keep its names, is compared as it is written. */
    private Soup.Item verbatim(Term term, Context context) {
        doubtful = true;
        Term canonical = Inputs.canonical(term, context.values());
        boolean givesChannels = context.values().values().values().stream().anyMatch(Value.Link.class::isInstance);
        if (term instanceof Term.Restrict restrict && !givesChannels) {
            Set<String> channels = context.values()
                    .of(restrict.channels())
                    .peek(channel -> budget.spend(1))
                    .map(Channel::toString)
                    .collect(Collectors.toCollection(TreeSet::new));
            return new Soup.Item("\\" + channels, List.of(), List.of(), List.of(pending(restrict.body(), context)));
        }
        // Once written in, a channel that was passed looks like one that a restriction within captures.
        boolean mayCapture = givesChannels && term.subterms().stream().anyMatch(Term.Restrict.class::isInstance);
        Term whole = mayCapture ? new Term.Sum(List.of(canonical, term)) : canonical;
        return new Soup.Item("?" + inputs.number(whole), namesIn(term, context), List.of(), List.of());
    }

    private Soup.Item item(Term term, Context context) {
        if (term instanceof Term.Restrict || DataUse.listens(term)) {
            return verbatim(term, context);
        }
        List<Integer> names = new ArrayList<>();
        List<Integer> binds = newNames(term.boundNames().size());
        Context inner = context.binding(binders(term), binds);
        String operator = term.getClass().getSimpleName();
        if (term instanceof Term.Prefix prefix) {
            operator = prefix.action().getClass().getSimpleName();
            prefix.action()
                    .subject()
                    .ifPresent(channel -> names.add(name(context.values().of(channel), context.names())));
            if (prefix.action() instanceof Action.Output output && freeNames.isPresent()) {
                output.values().forEach(value -> names.add(name(value, context)));
            } else if (prefix.action() instanceof Action.Output output) {
                operator += messages.number(context.values().values(output.values()));
            } else if (prefix.action() instanceof Action.Receive receive) {
                operator += messages.number(Pattern.onlyMatch(receive.patterns(), context.values()));
            }
        } else if (term instanceof Term.Delay || term instanceof Term.Timeout || term instanceof Term.Interval) {
            term.expressions().forEach(ticks -> names.add(duration(ticks, context)));
        } else if (term instanceof Term.Match match) {
            operator += match.equal();
            names.addAll(List.of(name(match.left(), context), name(match.right(), context)));
        } else if (term instanceof Term.Replicate) {
            operator = Soup.REPLICATION;
        } else if (term instanceof Term.Relabel relabel) {
            List<Soup.Item> pairs = context.values().of(relabel).entrySet().stream()
                    .map(pair -> new Soup.Item(
                            "/",
                            List.of(name(pair.getValue(), context.names()), name(pair.getKey(), context.names())),
                            List.of(),
                            List.of()))
                    .toList();
            return new Soup.Item(
                    operator,
                    names,
                    binds,
                    List.of(new Soup.Ready(new Soup(Set.of(), pairs)), pending(relabel.body(), context)));
        } else if (term instanceof Term.Rec rec) {
            List<Integer> variable = newNames(1);
            Map<String, RecBinding> recs = new HashMap<>(context.recs());
            recs.put(rec.variable(), new RecBinding(variable.get(0), rec, context.names()));
            return new Soup.Item(
                    operator,
                    names,
                    variable,
                    List.of(pending(rec.body(), new Context(context.values(), context.names(), recs))));
        } else if (term instanceof Term.Variable variable) {
            names.addAll(namesOf(context.recs().get(variable.name()), context));
        }
        return new Soup.Item(
                operator,
                names,
                binds,
                term.children().stream().map(child -> pending(child, inner)).toList());
    }

    /** A {@code rec} variable, and each channel of its body that a restriction has captured since, before and after. */
    private List<Integer> namesOf(RecBinding binding, Context context) {
        List<Integer> names = new ArrayList<>(List.of(binding.name()));
        List<Term> bodies =
                context.recs().values().stream().<Term>map(RecBinding::rec).toList();
        for (Channel channel : boundChannelsIn(bodies, context)) {
            if (name(channel, binding.names()) != name(channel, context.names())) {
                names.addAll(List.of(name(channel, binding.names()), name(channel, context.names())));
                doubtful = true;
            }
        }
        return names;
    }

    private Soup.Part pending(Term term, Context context) {
        return new Soup.Pending(term, context.values(), () -> namesIn(term, context), () -> soup(term, context));
    }

    private List<Integer> namesIn(Term term, Context context) {
        List<Term> subterms = term.subterms();
        budget.spend(1 + subterms.size() / 8);
        if (freeNames.isPresent()) {
            return freeNames.get().in(term).stream()
                    .map(symbol -> name(Channel.of(symbol), context.names()))
                    .toList();
        }
        List<Integer> names = new ArrayList<>();
        for (Channel channel : boundChannelsIn(List.of(term), context)) {
            names.addAll(List.of(free.number(channel), name(channel, context.names())));
        }
        for (Term inner : subterms) {
            if (inner instanceof Term.Variable variable && context.recs().containsKey(variable.name())) {
                names.addAll(namesOf(context.recs().get(variable.name()), context));
            }
        }
        return names;
    }

    /** The restricted channels that the terms may use, going by their families. */
    private List<Channel> boundChannelsIn(List<Term> terms, Context context) {
        if (context.names().isEmpty()) {
            return List.of();
        }
        Set<String> families = program.subtermsFrom(terms)
                .flatMap(Term::usedChannels)
                .map(Channel::name)
                .collect(Collectors.toSet());
        return context.names().keySet().stream()
                .filter(channel -> families.contains(channel.name()))
                .sorted(Comparator.comparing(Channel::toString))
                .toList();
    }

    /** Removes every copy of P that stands beside {@code !P}. */
    private Soup absorb(Soup soup) {
        Soup rest = soup;
        for (Soup.Item item : soup.items()) {
            if (!item.operator().equals(Soup.REPLICATION)
                    || rest.items().stream().noneMatch(kept -> kept == item)) {
                continue;
            }
            Soup body = ((Soup.Pending) item.parts().get(0)).soup().get();
            // Otherwise a copy can be put together from parts that other replications supply.
            doubtful |= body.items().size() > 1
                    || body.items().stream().anyMatch(inner -> inner.operator().equals(Soup.REPLICATION));
            for (Optional<Soup> less = Optional.of(rest);
                    less.isPresent();
                    less = new Matcher(this, budget).remove(body, rest)) {
                rest = less.get();
            }
        }
        return rest;
    }

    private static List<Channel> binders(Term term) {
        return term.boundNames().stream().map(Channel::of).toList();
    }

    private List<Integer> newNames(int count) {
        return Stream.generate(() -> --lastBound).limit(count).toList();
    }

    private int duration(Expr ticks, Context context) {
        return freeNames.isPresent()
                ? name(ticks, context)
                : free.number(Channel.of(Integer.toString(context.values().duration(ticks))));
    }

    private int name(Expr value, Context context) {
        return name(Channel.of(NameUse.symbol(value)), context.names());
    }

    private int name(Channel channel, Map<Channel, Integer> bound) {
        return bound.containsKey(channel) ? bound.get(channel) : free.number(channel);
    }

    /** Notes that a search was cut short. */
    void doubt() {
        doubtful = true;
    }
}

package org.tempi.process.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.result.ModelError;

/** The channels on which a process may meet its environment, as far as its text shows. */
public final class FreeChannels {
    private static final int MOST_INSTANCES = 2_000;
    private static final int LONGEST_RANGE = 200;

    /** The index of a family's member that is not known. */
    private static final Expr SOME = new Expr.Variable("..");

    private final Program program;
    private final Map<Term.Call, Set<Channel>> ofCall = new LinkedHashMap<>();
    private boolean grew = true;

    private FreeChannels(Program program) {
        this.program = program;
    }

    public static List<String> of(Program program, Program.Procedure definition) {
        if (program.calculus().passesNames()) {
            return new NameUse(program.reachableFrom(List.of(definition.body())), NameUse.Role.CHANNEL)
                    .in(definition.body()).stream()
                            .filter(name -> !NameUse.isNumeral(name))
                            .sorted()
                            .toList();
        }
        FreeChannels channels = new FreeChannels(program);
        Set<Channel> free = Set.of();
        while (channels.grew) {
            channels.grew = false;
            free = channels.in(definition.body());
            List<Term.Call> calls = new ArrayList<>(channels.ofCall.keySet());
            for (int i = 0; i < calls.size(); i++) {
                int known = channels.ofCall.size();
                channels.grew |= channels.ofCall.get(calls.get(i)).addAll(channels.in(channels.bodyOf(calls.get(i))));
                channels.ofCall.keySet().stream().skip(known).forEach(calls::add);
            }
        }
        return free.stream().map(Channel::toString).sorted().toList();
    }

    private static Expr known(Expr expression) {
        try {
            return expression.isClosed() ? Expr.of(Valuation.EMPTY.of(expression)) : SOME;
        } catch (ModelError faulty) {
            return SOME;
        }
    }

    private Term bodyOf(Term.Call call) {
        Program.Procedure definition = program.definitionOf(call);
        Map<String, Integer> values = new HashMap<>();
        IntStream.range(0, call.arguments().size())
                .filter(i -> call.arguments().get(i) != SOME)
                .forEach(i -> values.put(
                        definition.parameters().get(i),
                        Valuation.EMPTY.of(call.arguments().get(i))));
        return Valuation.ofIntegers(values).applyTo(definition.body());
    }

    private Set<Channel> in(Term written) {
        Term term = written.mapExpressions(FreeChannels::known);
        boolean decided = !term.expressions().contains(SOME);
        if (term instanceof Term.Call call) {
            Term.Call instance = ofCall.size() < MOST_INSTANCES || ofCall.containsKey(call)
                    ? call
                    : (Term.Call) call.mapExpressions(argument -> SOME);
            Set<Channel> free = new HashSet<>(ofCall.computeIfAbsent(instance, unseen -> new HashSet<>()));
            written.usedChannels().forEach(passed -> free.add(passed.mapIndex(FreeChannels::known)));
            return free;
        }
        List<Term> children = term.children();
        if (term instanceof Term.If choice && decided) {
            children = List.of(Valuation.EMPTY.holds(choice.condition()) ? choice.consequence() : choice.alternative());
        } else if (term instanceof Term.Indexed indexed
                && decided
                && (long) Valuation.EMPTY.of(indexed.to()) - Valuation.EMPTY.of(indexed.from()) < LONGEST_RANGE) {
            children = IntStream.rangeClosed(Valuation.EMPTY.of(indexed.from()), Valuation.EMPTY.of(indexed.to()))
                    .mapToObj(i -> Valuation.EMPTY.with(indexed.variable(), i).applyTo(indexed.body()))
                    .toList();
        }
        Set<Channel> free = new HashSet<>();
        children.forEach(child -> free.addAll(in(child)));
        if (term instanceof Term.Restrict restrict) {
            free.removeIf(channel -> restrict.channels().ranges().stream()
                    .anyMatch(range -> range.mayContain(channel)
                            && (range.first().isFamily()
                                    || !channel.index().equals(Optional.of(SOME))
                                            && !range.first().index().equals(Optional.of(SOME))
                                            && !range.last().equals(Optional.of(SOME)))));
        } else if (term instanceof Term.Relabel relabel) {
            return free.stream()
                    .map(channel -> image(channel, relabel))
                    .filter(channel -> !channel.isGiven() && !channel.equals(Channel.SILENT))
                    .collect(Collectors.toSet());
        }
        term.usedChannels().filter(channel -> !channel.isGiven()).forEach(free::add);
        return free;
    }

    private static Channel image(Channel channel, Term.Relabel relabel) {
        return Stream.of(channel, channel.index().isPresent() ? Channel.family(channel.name()) : channel)
                .flatMap(original ->
                        relabel.pairs().stream().filter(pair -> pair.original().equals(original)))
                .map(Term.Renaming::replacement)
                .map(image -> image.isFamily() ? new Channel(image.name(), channel.index()) : image)
                .findFirst()
                .orElse(channel);
    }
}

package org.tempi.lang.tests.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A well-typed network: recursive agents, a definition that composes them, and the whole. */
final class RandomModel {
    private static final List<String> NAMES = List.of("x", "y", "z");
    private static final List<Domain> SMALL = List.of(Domain.BIT, Domain.COLOUR, Domain.BOOL, Domain.HIGH);

    /** @param recs the variables of the {@code rec}s around */
    private record Place(Map<String, Domain> values, List<String> channels, List<String> recs) {
        Place with(String name, Domain domain) {
            Map<String, Domain> more = new HashMap<>(values);
            more.put(name, domain);
            return new Place(more, channels, recs);
        }
    }

    private final Dice dice;
    private final boolean timed;
    private final List<Wire> wires;
    private final RandomExpressions expressions;
    private final List<Proc.Heading> agents = new ArrayList<>();
    private final Map<Proc.Heading, Proc> definitions = new LinkedHashMap<>();
    private final String function;
    private final Proc.Heading group;
    private final Proc open;

    /** @param wires the first may be passed as an argument */
    RandomModel(String name, Dice dice, List<Wire> wires, boolean timed, boolean risky) {
        this.dice = dice;
        this.timed = timed;
        this.wires = wires;
        expressions = new RandomExpressions(dice, risky);
        function = dice.apart(() -> expressions.declare("of" + name));
        for (int i = 0; i < 2; i++) {
            agents.add(heading(name + i));
        }
        agents.forEach(agent -> definitions.put(agent, dice.apart(() -> guarded(inside(agent), 2 + dice.roll(2)))));
        group = heading(name + "Group");
        Function<Place, Proc> parts = place -> mapped(network(place, 1), place);
        definitions.put(
                group,
                dice.oneIn(4) ? prefix(inside(group), place -> prefix(place, parts)) : parts.apply(inside(group)));
        Proc.Heading whole = new Proc.Heading(name, List.of(), List.of());
        Place top = inside(whole);
        Proc body = dice.oneIn(3) ? network(top, 2) : new Proc.Both(true, call(group, top), network(top, 0));
        open = dice.oneIn(2) ? mapped(body, top) : body;
        definitions.put(whole, closed(open));
    }

    private Proc closed(Proc body) {
        List<Proc.Port> closed = wires.stream()
                .distinct()
                .filter(wire -> wire.use == Wire.Use.PRIVATE)
                .map(RandomModel::all)
                .toList();
        return closed.isEmpty() ? body : new Proc.Restrict(body, closed);
    }

    /** So few that components meet on them. */
    static List<Wire> wires(Dice dice) {
        List<Wire> all = List.of(Wire.values());
        Wire first = dice.pick(
                all.stream().filter(wire -> wire.use != Wire.Use.EXACT).toList());
        return List.of(
                first,
                dice.pick(all.stream()
                        .filter(wire -> wire.universe().equals(first.universe()))
                        .toList()),
                dice.pick(all.stream()
                        .filter(wire -> wire.use != Wire.Use.PRIVATE)
                        .toList()));
    }

    Model model() {
        return new Model(function, definitions);
    }

    /** A model that shares this one's agents, and puts them together in nearly the same way. */
    Model rearranged(String name) {
        Proc.Heading copy = new Proc.Heading(name + "Group", group.channels(), group.parameters());
        Rearranger rearranger = new Rearranger(dice, called -> called.equals(group) && !dice.oneIn(4) ? copy : called);
        Map<Proc.Heading, Proc> moved = new LinkedHashMap<>();
        moved.put(copy, rearranger.of(definitions.get(group)));
        moved.put(new Proc.Heading(name, List.of(), List.of()), closed(rearranger.of(open)));
        return new Model("", moved);
    }

    private Proc.Heading heading(String name) {
        return dice.apart(() -> new Proc.Heading(
                name,
                List.of("i", "j").subList(0, dice.pick(List.of(0, 0, 1, 2))),
                NAMES.subList(0, dice.roll(3)).stream()
                        .map(parameter -> new Proc.Parameter(parameter, domain(), dice.oneIn(3)))
                        .toList()));
    }

    private Domain domain() {
        List<Domain> carried = dice.pick(wires).carries;
        return carried.isEmpty() || dice.oneIn(3)
                ? dice.pick(List.of(Domain.BIT, Domain.COLOUR, Domain.QUEUE))
                : dice.pick(carried);
    }

    private static Place inside(Proc.Heading heading) {
        return new Place(
                heading.parameters().stream().collect(Collectors.toMap(Proc.Parameter::name, Proc.Parameter::domain)),
                heading.channels(),
                List.of());
    }

    private Proc network(Place place, int depth) {
        return dice.apart(() -> switch (dice.roll(depth == 0 ? 3 : 10)) {
            case 0, 1 -> call(dice.pick(agents), place);
            case 2 -> guarded(place, 2);
            case 3 -> mapped(network(place, depth - 1), place);
            case 4 -> each(true, place, inner -> network(inner, 0));
            case 5 -> prefix(place, inner -> mapped(new Proc.Both(true, network(inner, 0), network(inner, 0)), inner));
            case 6 -> new Proc.Both(true, mapped(network(place, depth - 1), place), network(place, 0));
            default -> new Proc.Both(true, network(place, depth - 1), network(place, 0));
        });
    }

    private Proc each(boolean parallel, Place place, Function<Place, Proc> body) {
        String name = dice.pick(NAMES);
        Domain domain = !parallel && dice.oneIn(3) ? dice.pick(List.of(Domain.FRAME, Domain.WIDE)) : dice.pick(SMALL);
        return new Proc.Each(parallel, name, domain, body.apply(place.with(name, domain)));
    }

    /** A term that reaches no call before a prefix. */
    private Proc guarded(Place place, int depth) {
        return dice.apart(() -> switch (dice.roll(depth <= 1 ? 1 : timed ? 14 : 11)) {
            case 3, 4, 5, 6 -> new Proc.Both(false, guarded(place, depth - 1), guarded(place, depth - dice.roll(2)));
            case 7, 8 ->
                new Proc.If(
                        expressions.condition(place.values(), 1), guarded(place, depth - 1), guarded(place, depth - 1));
            case 9 -> each(false, place, inner -> guarded(inner, depth - 1));
            case 10 -> {
                List<String> recs = new ArrayList<>(place.recs());
                recs.add(dice.pick(List.of("X", "Y")));
                yield new Proc.Rec(
                        recs.get(recs.size() - 1), guarded(new Place(place.values(), place.channels(), recs), depth));
            }
            case 11, 12, 13 -> timer(place, depth - 1);
            default -> prefix(place, inner -> next(inner, depth - 1));
        });
    }

    private Proc next(Place place, int depth) {
        return dice.apart(() -> {
            if (timed && dice.oneIn(4)) {
                return timer(place, depth);
            }
            if (depth > 0 && !dice.oneIn(4)) {
                return guarded(place, depth);
            }
            if (!place.recs().isEmpty() && !dice.oneIn(3)) {
                return new Proc.Word(dice.pick(place.recs()));
            }
            return switch (dice.roll(16)) {
                case 0, 1 -> new Proc.Word("0");
                case 2 -> new Proc.Restrict(call(dice.pick(agents), place), List.of(some(dice.pick(wires), place)));
                default -> call(dice.pick(agents), place);
            };
        });
    }

    private Proc timer(Place place, int depth) {
        Expression ticks = expressions.meantFor(Domain.TRI, place.values());
        return switch (dice.roll(4)) {
            case 0 -> new Proc.Timeout(guarded(place, depth), guarded(place, depth), ticks);
            case 1 ->
                new Proc.Wait(
                        List.of(ticks, Expression.of("+", ticks, expressions.meantFor(Domain.BIT, place.values()))),
                        guarded(place, depth));
            default -> new Proc.Wait(List.of(ticks), guarded(place, depth));
        };
    }

    private Proc prefix(Place place, Function<Place, Proc> next) {
        boolean passed = !place.channels().isEmpty() && dice.oneIn(2);
        Wire wire = passed ? wires.get(0) : dice.pick(wires);
        Proc.Port port = passed ? new Proc.Passed(dice.pick(place.channels())) : member(wire, place);
        int kind = dice.roll(11);
        if (kind == 0) {
            return new Proc.Silent(next.apply(place));
        }
        if (kind <= 5) {
            return new Proc.Output(
                    port,
                    wire.carries.stream()
                            .map(domain -> expressions.meantFor(domain, place.values()))
                            .toList(),
                    next.apply(place));
        }
        Map<String, Domain> scope = new HashMap<>(place.values());
        List<String> unused = new ArrayList<>(NAMES);
        // What is received is known to be in the declared type, unless the channel is some other one.
        List<Domain> domains = wire.use == Wire.Use.DECLARED && !passed ? wire.carries : wire.universe();
        List<Shape> shapes = domains.stream()
                .map(domain -> dice.apart(() -> shape(domain, wire.use != Wire.Use.EXACT, scope, unused)))
                .toList();
        return new Proc.Input(port, shapes, next.apply(new Place(scope, place.channels(), place.recs())));
    }

    private Shape shape(Domain domain, boolean binds, Map<String, Domain> scope, List<String> unused) {
        int kind = dice.roll(binds ? 8 : 2);
        Datum constant = dice.pick(domain.members());
        if (domain == Domain.FRAME
                && kind > 0
                && dice.oneIn(2)
                && !constant.parts().isEmpty()) {
            return new Shape.Built(
                    "frame",
                    List.of(shape(Domain.BIT, binds, scope, unused), shape(Domain.COLOUR, binds, scope, unused)));
        }
        if (kind == 1 && constant.parts().isEmpty() && constant.tag().matches("\\w+")) {
            return new Shape.Built(constant.tag(), List.of());
        }
        if (kind <= 1) {
            // When a pattern is evaluated is left open, so it always has a value.
            return new Shape.Equal(
                    new RandomExpressions(dice, false).of(dice.oneIn(4) ? domain.universe() : domain, scope));
        }
        if (kind == 2) {
            return new Shape.Bind("-");
        }
        String name = unused.remove(dice.roll(unused.size()));
        scope.put(name, domain);
        return new Shape.Bind(name);
    }

    private Proc call(Proc.Heading heading, Place place) {
        return dice.apart(() -> new Proc.Call(
                heading,
                heading.channels().stream().map(parameter -> argument(place)).toList(),
                heading.parameters().stream()
                        .map(parameter -> parameter.typed()
                                ? expressions.meantFor(parameter.domain(), place.values())
                                : expressions.of(parameter.domain(), place.values()))
                        .toList()));
    }

    private Proc.Port argument(Place place) {
        if (!place.channels().isEmpty() && !dice.oneIn(4)) {
            return new Proc.Passed(dice.pick(place.channels()));
        }
        return member(dice.pick(List.of(wires.get(0), target(wires.get(0)))), place);
    }

    /** A channel that what an input on another one receives may come from. */
    private Wire target(Wire source) {
        return dice.pick(wires.stream()
                .filter(wire -> wire.universe().equals(source.universe())
                        && (wire.use != Wire.Use.EXACT || source.use == Wire.Use.EXACT))
                .toList());
    }

    private Proc.Port member(Wire wire, Place place) {
        boolean plain = wire.use == Wire.Use.DECLARED && dice.oneIn(10);
        return new Proc.Member(
                wire, plain ? List.of() : dice.apart(() -> expressions.of(wire.indices, place.values())));
    }

    private static Proc.Port all(Wire wire) {
        return wire.indices.isEmpty() ? new Proc.Member(wire, List.of()) : new Proc.Family(wire);
    }

    private Proc.Port some(Wire wire, Place place) {
        return dice.oneIn(3) ? member(wire, place) : all(wire);
    }

    private Proc mapped(Proc body, Place place) {
        return dice.apart(() -> {
            Proc mapped = body;
            for (int maps = 1 + dice.roll(3) / 2; maps > 0; maps--) {
                mapped = dice.roll(5) < 2 ? restricted(mapped, place) : new Proc.Relabel(mapped, renamings(place));
            }
            return mapped;
        });
    }

    private Proc restricted(Proc body, Place place) {
        Set<Proc.Port> ports = new LinkedHashSet<>();
        for (int count = 1 + dice.roll(2); count > 0; count--) {
            ports.add(
                    !place.channels().isEmpty() && dice.oneIn(5)
                            ? new Proc.Passed(dice.pick(place.channels()))
                            : some(
                                    place.channels().isEmpty() || dice.oneIn(2) ? dice.pick(wires) : wires.get(0),
                                    place));
        }
        return new Proc.Restrict(body, List.copyOf(ports));
    }

    private List<Proc.Renaming> renamings(Place place) {
        if (!place.channels().isEmpty() && dice.oneIn(4)) {
            Proc.Port passed = new Proc.Passed(dice.pick(place.channels()));
            Proc.Port other = member(target(wires.get(0)), place);
            return List.of(
                    dice.oneIn(2)
                            ? new Proc.Renaming(Optional.of(passed), other)
                            : new Proc.Renaming(Optional.of(other), passed));
        }
        List<Proc.Renaming> pairs = new ArrayList<>();
        for (Wire wire : new LinkedHashSet<>(List.of(dice.pick(wires), dice.pick(wires)))) {
            Proc.Port original = some(wire, place);
            pairs.add(renaming(wire, original, place));
            if (original instanceof Proc.Family && dice.oneIn(3)) {
                pairs.add(renaming(wire, member(wire, place), place));
            }
        }
        return pairs;
    }

    private Proc.Renaming renaming(Wire wire, Proc.Port original, Place place) {
        if (wire.use != Wire.Use.PRIVATE && dice.oneIn(3)) {
            return new Proc.Renaming(Optional.empty(), original);
        }
        Wire target = target(wire);
        boolean alike = original instanceof Proc.Family && target.indices.equals(wire.indices) && !dice.oneIn(4);
        return new Proc.Renaming(Optional.of(alike ? all(target) : member(target, place)), original);
    }
}

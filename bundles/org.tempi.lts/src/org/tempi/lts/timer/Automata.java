package org.tempi.lts.timer;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;

/** The parts of a composition, each as an automaton with timers that is explored as far as it is asked about. */
final class Automata {
    /** The port of a silent step. */
    static final int SILENT = -1;

    /** A channel in its scope. Its input has twice its number as its port, and its output one more. */
    record Wire(int scope, int channel) {}

    /**
     * A location of one part, with the port of each of its steps. The silent ones come first.
     *
     * @param free those that need no partner
     */
    record Offer(List<Locations.Step> steps, int[] ports, List<Locations.Step> free) {}

    private final Locations locations;
    private final Alphabet alphabet;
    private final List<Composition.Part> parts;
    private final List<Locations.Step> starts;
    private final Numbering<Wire> wires = new Numbering<>();
    private final Offer[][] offers;
    private int[] timers = {};

    Automata(Locations locations, List<Composition.Part> parts) {
        this.locations = locations;
        this.parts = parts;
        alphabet = locations.system().alphabet();
        starts = parts.stream()
                .map(part -> noted(locations.locate(Label.TAU, part.state())))
                .toList();
        offers = new Offer[parts.size()][0];
    }

    private Locations.Step noted(Locations.Step step) {
        timers = IntArrays.grow(timers, step.target() + 1);
        timers[step.target()] = step.reset().timers();
        return step;
    }

    int size() {
        return parts.size();
    }

    Alphabet alphabet() {
        return alphabet;
    }

    Numbering<Wire> wires() {
        return wires;
    }

    Locations.Step start(int part) {
        return starts.get(part);
    }

    /** Whether two parts are the same process in the same scopes. */
    boolean areCopies(int one, int other) {
        return start(one).equals(start(other))
                && parts.get(one).scopes().equals(parts.get(other).scopes());
    }

    int timers(int location) {
        return timers[location];
    }

    Locations.Step expiry(int location, int timer) {
        return noted(locations.expiry(location, timer));
    }

    Offer offer(int part, int location) {
        Offer known = location < offers[part].length ? offers[part][location] : null;
        return known != null ? known : explore(part, location);
    }

    private Offer explore(int part, int location) {
        List<Locations.Step> steps = locations.steps(location, Tuple.EMPTY);
        int[] ports =
                steps.stream().mapToInt(step -> port(part, noted(step).label())).toArray();
        offers[part] = ObjectArrays.grow(offers[part], location + 1);
        offers[part][location] = new Offer(
                steps,
                ports,
                IntStream.range(0, ports.length)
                        .filter(i -> isFree(ports[i]))
                        .mapToObj(steps::get)
                        .toList());
        return offers[part][location];
    }

    /** Whether a part can only take a silent step of its own, and then no longer, so that it cannot keep the others waiting. */
    boolean canHurry(int part, int location) {
        return isOnlySilent(part, location)
                && offer(part, location).steps().stream().noneMatch(step -> isOnlySilent(part, step.target()));
    }

    private boolean isOnlySilent(int part, int location) {
        int[] ports = offer(part, location).ports();
        return ports.length > 0 && ports[ports.length - 1] == SILENT;
    }

    private int port(int part, int labelNumber) {
        if (labelNumber == Label.TAU) {
            return SILENT;
        }
        Label label = alphabet.label(labelNumber);
        int scope = parts.get(part).scopes().of(label.channel(), alphabet);
        return 2 * wires.number(new Wire(scope, label.channel())) + (label.kind() == Label.Kind.OUTPUT ? 1 : 0);
    }

    /** Whether a part can take a step on a port without a partner. */
    boolean isFree(int port) {
        return port == SILENT || wires.get(port / 2).scope() == Composition.OPEN;
    }

    /** The label of a step on a port that {@link #isFree}. */
    int label(int port) {
        Label.Kind kind = port % 2 == 0 ? Label.Kind.INPUT : Label.Kind.OUTPUT;
        return port == SILENT
                ? Label.TAU
                : alphabet.number(Label.of(kind, wires.get(port / 2).channel()));
    }
}

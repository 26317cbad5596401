package org.tempi.process.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.core.result.Story;
import org.tempi.core.text.Phrases;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.system.Alphabet;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Names;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Message;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Transfer;

/** How labels and states are written at one point of a play: fresh names are spelled after the binders that made them. */
public record Spelling(TransitionSystem system, Map<Integer, String> fresh) {
    public static Spelling of(TransitionSystem system) {
        return new Spelling(system, Map.of());
    }

    /** With the names that a step creates. */
    public Spelling after(int label) {
        Alphabet alphabet = system.alphabet();
        Tuple created = alphabet.label(label).created();
        if (created.size() == 0) {
            return this;
        }
        Map<Integer, String> extended = new HashMap<>(fresh);
        for (int i = 0; i < created.size(); i++) {
            String binder = alphabet.bindersOf(label).get(i);
            extended.put(
                    created.get(i),
                    Names.unused(
                            NameUse.isNumeral(binder) ? "n" : binder,
                            name -> alphabet.isSpelled(name) || extended.containsValue(name)));
        }
        return new Spelling(system, extended);
    }

    /** For a position once it is canonical. */
    public Spelling renumbered(TransitionSystem.Canonical canonical) {
        Map<Integer, String> renumbered = new HashMap<>();
        for (int i = 0; i < canonical.formerNames().size(); i++) {
            renumbered.put(Names.fresh(i), fresh.get(canonical.formerNames().get(i)));
        }
        return new Spelling(system, renumbered);
    }

    /** Spells fresh names without a history: each by its index, as n1, n2 and so on, skipping what the text uses. */
    public static Spelling invented(TransitionSystem system, int count) {
        Map<Integer, String> names = new HashMap<>();
        for (int suffix = 1; names.size() < count; suffix++) {
            if (!system.alphabet().isSpelled("n" + suffix)) {
                names.put(Names.fresh(names.size()), "n" + suffix);
            }
        }
        return new Spelling(system, names);
    }

    public String name(int name) {
        return channel(name).toString();
    }

    private Channel channel(int name) {
        return name >= 0 ? Channel.of(system.alphabet().word(name)) : Channel.of(fresh.get(name));
    }

    public String state(int state, int width) {
        return system.isInoperable(state)
                ? "an inoperable process"
                : Phrases.abbreviate(system.describe(state, fresh::get), width);
    }

    /** The pattern that matches just this label. The spelling must be the one {@link #after} the label. */
    public Formula.Pattern pattern(int number, int count) {
        Label label = system.alphabet().label(number);
        if (number <= Label.TICK) {
            return number == Label.TAU ? new Formula.Tau() : new Formula.Ticks(count);
        }
        if (label.kind() != Label.Kind.DELIVER && system.alphabet().channelOf(label.channel()) != label.channel()) {
            Alphabet.Word word = system.alphabet().word(label.channel());
            return new Transfer(
                    label.kind() == Label.Kind.OUTPUT,
                    word.name(),
                    Pattern.of(word.indices()),
                    Pattern.of(word.carried()));
        }
        List<Message.Argument> arguments = new ArrayList<>();
        for (int i = 0; i < label.values().size(); i++) {
            int value = label.values().get(i);
            boolean binds =
                    label.created().indexOf(value) >= 0 && label.values().indexOf(value) == i;
            boolean numeral = system.alphabet().isNumeral(value);
            arguments.add(
                    binds
                            ? new Message.NewName(name(value))
                            : new Message.Value(
                                    numeral ? Expr.of(system.alphabet().valueOf(value)) : new Expr.Name(name(value))));
        }
        boolean output = label.kind() == Label.Kind.OUTPUT || label.kind() == Label.Kind.OUTPUT_BARB;
        return new Message(
                output, label.kind() == Label.Kind.DELIVER ? Channel.of("") : channel(label.channel()), arguments);
    }

    /** A label in the syntax of formulas, where it has one. The spelling must be the one {@link #after} the label. */
    public String label(int number) {
        Label label = system.alphabet().label(number);
        if (label.kind() == Label.Kind.AWAIT) {
            return name(label.channel()) + "("
                    + String.join(", ", Collections.nCopies(label.values().get(0), "-")) + ")";
        }
        return (label.kind() == Label.Kind.DELIVER ? "receiving " : "") + FormulaPrinter.print(pattern(number, 1));
    }

    /** Adds one step, or a run of ticks, to a story. The spelling must be the one {@link #after} the label. */
    public void tell(Story story, int from, int label, int count, int to) {
        if (label == Label.TICK) {
            story.addTicks(count);
        } else if (label == Label.TAU) {
            story.addSilentStep(() -> system.handshake(from, to));
        } else {
            story.add(label(label));
        }
    }
}

package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.core.result.ModelError;
import org.tempi.core.text.Phrases;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Alphabet;
import org.tempi.process.data.Domains;
import org.tempi.process.data.OpenInput;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Data;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Pattern;
import org.tempi.process.term.Term;
import org.tempi.process.term.Type;
import org.tempi.process.term.Valuation;

/** What channels are declared to carry. */
final class ChannelTypes {
    /** Marks the name under which a channel that was passed as an argument gets past a restriction of its own name. */
    static final String ALIAS = "\u2032";

    private final Map<String, Data.Carriage> declared;
    private final Domains domains;
    private final Alphabet alphabet;
    private final Map<Integer, Boolean> admitted = new HashMap<>();

    ChannelTypes(Data data, Domains domains, Alphabet alphabet) {
        declared = data.channels();
        this.domains = domains;
        this.alphabet = alphabet;
    }

    Optional<Data.Carriage> of(int word) {
        return declared.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(declared.get(alphabet.word(word).name().replace(ALIAS, "")));
    }

    /** Whether the channel of a word may carry its message. */
    boolean admit(int word) {
        return declared.isEmpty()
                || admitted.computeIfAbsent(
                        word,
                        unseen -> of(word).map(carriage -> domains.contains(
                                        carriage.types(), alphabet.word(word).carried()))
                                .orElse(true));
    }

    /** @throws ModelError if the word, which the output has evaluated to, is not admitted */
    void require(int word, Term.Prefix output, Valuation scope) {
        if (admit(word)) {
            return;
        }
        List<Type> types = of(word).orElseThrow().types();
        List<Value> values = alphabet.word(word).carried();
        for (int i = 0; types.size() == values.size() && i < types.size(); i++) {
            Expr source = ((Action.Output) output.action()).values().get(i);
            scope.interpretation()
                    .require(types.get(i), values.get(i), source, scope, () -> "the channel " + spell(word));
        }
        throw new ModelError(ModelError.Kind.TYPE_MISMATCH, output, carries(word) + ", and not " + message(word));
    }

    /** For an output that a relabelling has moved to a channel that does not admit it. */
    ModelError misfit(int word, int image) {
        return new ModelError(
                ModelError.Kind.OUTSIDE_TYPE,
                of(image).orElseThrow(),
                carries(image) + ", but " + spell(word) + " is relabelled to it and sends " + message(word));
    }

    /**
     * The words that the environment can send to an input.
     *
     * @param carriage the type that the environment goes by
     * @throws ModelError if they are not finitely many
     */
    IntList offeredTo(Term.Prefix input, Valuation scope, int channel, Optional<Data.Carriage> carriage) {
        List<Pattern> patterns = ((Action.Receive) input.action()).patterns();
        List<Type> types = carriage.orElseThrow(() -> new ModelError(
                        ModelError.Kind.INFINITE_TYPE, input, OpenInput.undeclared("this input", spell(channel))))
                .types();
        domains.unbounded(patterns, types).ifPresent(type -> {
            throw new ModelError(
                    ModelError.Kind.INFINITE_TYPE, input, OpenInput.infinite("this input", spell(channel), type));
        });
        IntList words = new IntArrayList();
        domains.matching(patterns, types, scope).forEach(values -> words.add(alphabet.carrying(channel, values)));
        return words;
    }

    private String carries(int word) {
        List<Type> types = of(word).orElseThrow().types();
        return spell(word) + " carries "
                + (types.isEmpty()
                        ? "nothing"
                        : types.stream().map(domains::describe).collect(Collectors.joining(", ")));
    }

    private String message(int word) {
        List<Value> values = alphabet.word(word).carried();
        return values.isEmpty() ? "nothing" : Phrases.abbreviate(Value.print(values), 200);
    }

    private String spell(int word) {
        return Channel.of(alphabet.word(word)).toString().replace(ALIAS, "");
    }
}

package org.tempi.convert.ccs;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tempi.convert.source.Token;
import org.tempi.core.text.Phrases;

/** What the names of one kind stand for. */
public final class Declarations<T> {
    private final String kind;
    private final Map<String, T> meanings = new HashMap<>();
    private Optional<Function<Token, T>> elsewhere = Optional.empty();

    /** @param kind as it is called in messages */
    public Declarations(String kind) {
        this.kind = kind;
    }

    public void add(Token name, T meaning) {
        if (meanings.putIfAbsent(name.text(), meaning) != null) {
            throw name.refusal("the " + kind + " " + name.quoted() + " is defined again; rename one of the two");
        }
    }

    /** Lets each name that is not defined here stand for something that is defined elsewhere. */
    public void assume(Function<Token, T> meaning) {
        elsewhere = Optional.of(meaning);
    }

    public static void requireArguments(Token name, int wanted, int given) {
        if (wanted != given) {
            throw name.refusal(name.quoted() + " takes " + Phrases.count(wanted, "argument") + ", not " + given);
        }
    }

    public boolean has(String name) {
        return meanings.containsKey(name);
    }

    public T get(Token name) {
        return Optional.ofNullable(meanings.get(name.text()))
                .or(() -> elsewhere.map(meaning -> meaning.apply(name)))
                .orElseThrow(() -> name.refusal("the " + kind + " " + name.quoted() + " is not defined"));
    }
}

package org.tempi.convert.ccs;

import java.util.HashMap;
import java.util.Map;
import org.tempi.convert.source.Token;

/** What the names of one kind stand for. */
public final class Declarations<T> {
    private final String kind;
    private final Map<String, T> meanings = new HashMap<>();

    /** @param kind as it is called in messages */
    public Declarations(String kind) {
        this.kind = kind;
    }

    public void add(Token name, T meaning) {
        if (meanings.putIfAbsent(name.text(), meaning) != null) {
            throw name.refusal("the " + kind + " " + name.quoted() + " is defined again; rename one of the two");
        }
    }

    public boolean has(String name) {
        return meanings.containsKey(name);
    }

    public T get(Token name) {
        if (!has(name.text())) {
            throw name.refusal("the " + kind + " " + name.quoted() + " is not defined");
        }
        return meanings.get(name.text());
    }
}

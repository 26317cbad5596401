package org.tempi.lang.data;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tempi.lang.tempi.ChannelDeclaration;

/** The channels at one place of a statement, with what each carries and the inputs that the environment may reach on it. */
final class Ports {
    enum Kind {
        PLAIN,
        FAMILY,
        PARAMETER,
        /** All that is hidden. The environment chooses what a hidden input gets. */
        HIDDEN
    }

    record Key(Kind kind, String name) {}

    /** @param onward the port further out that the environment would have to send on */
    record Port(
            String name,
            Inferred indices,
            Inferred message,
            Optional<ChannelDeclaration> declaration,
            Set<OpenListener> listeners,
            Optional<Port> onward) {
        /** Tells whether that is news. */
        boolean add(OpenListener inner) {
            OpenListener listener =
                    name.isEmpty() ? inner : new OpenListener(inner.input(), name, declaration.or(inner::declaration));
            boolean added = listeners.add(listener);
            onward.filter(port -> added).ifPresent(port -> port.add(listener));
            return added;
        }

        private Port veiled() {
            return new Port(name, indices, message, declaration, new LinkedHashSet<>(), Optional.empty());
        }
    }

    private final Optional<Ports> outer;
    private final Function<String, Optional<ChannelDeclaration>> declarations;
    private final Function<ChannelDeclaration, Inferred> declared;
    private final Map<Key, Port> own = new LinkedHashMap<>();
    private boolean veilsAll;

    Ports(
            Function<String, Optional<ChannelDeclaration>> declarations,
            Function<ChannelDeclaration, Inferred> declared) {
        this(Optional.empty(), declarations, declared);
    }

    private Ports(
            Optional<Ports> outer,
            Function<String, Optional<ChannelDeclaration>> declarations,
            Function<ChannelDeclaration, Inferred> declared) {
        this.outer = outer;
        this.declarations = declarations;
        this.declared = declared;
    }

    /** For the operand of a restriction or a relabelling. */
    Ports inner() {
        return new Ports(Optional.of(this), declarations, declared);
    }

    /** Those that are not taken from further out. */
    Map<Key, Port> own() {
        return own;
    }

    Port get(Key key) {
        if (own.containsKey(key)) {
            return own.get(key);
        }
        return outer.isEmpty()
                ? separate(key, Optional.empty())
                : veilsAll ? veil(key) : outer.get().get(key);
    }

    /** Makes a channel another one than further out. */
    Port separate(Key key, Optional<Port> onward) {
        boolean written = key.kind() == Kind.PLAIN || key.kind() == Kind.FAMILY;
        Optional<ChannelDeclaration> declaration = written ? declarations.apply(key.name()) : Optional.empty();
        Inferred message = declaration.map(declared).orElseGet(Inferred::unknown);
        own.put(
                key,
                new Port(
                        written ? key.name() : "",
                        Inferred.unknown(),
                        message,
                        declaration,
                        new LinkedHashSet<>(),
                        onward));
        return own.get(key);
    }

    /** Keeps the type of a channel, where only a run can tell whether it stays open. */
    Port veil(Key key) {
        return own.computeIfAbsent(key, unseen -> outer.orElseThrow().get(key).veiled());
    }

    void veilAll() {
        veilsAll = true;
    }
}

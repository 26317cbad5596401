package org.tempi.lang.tests.expansion;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The channels and families of the random models. */
enum Wire {
    A(Use.DECLARED, List.of(), Domain.BIT),
    B(Use.DECLARED, List.of(), Domain.TRI),
    C(Use.DECLARED, List.of(), Domain.WIDE),
    H(Use.DECLARED, List.of(), Domain.HIGH),
    U(Use.PRIVATE, List.of(), Domain.TRI),
    O(Use.EXACT, List.of(), Domain.TRI),
    M(Use.DECLARED, List.of(Domain.BIT), Domain.TRI),
    K(Use.DECLARED, List.of(Domain.BIT), Domain.BIT),
    N(Use.PRIVATE, List.of(Domain.BIT), Domain.BIT),
    G(Use.EXACT, List.of(Domain.BIT, Domain.COLOUR)),
    S(Use.EXACT, List.of()),
    E(Use.DECLARED, List.of(Domain.COLOUR, Domain.BOOL), Domain.BOOL),
    F(Use.DECLARED, List.of(), Domain.FRAME),
    V(Use.PRIVATE, List.of(), Domain.FRAME),
    D(Use.DECLARED, List.of(), Domain.BIT, Domain.BIT),
    P(Use.DECLARED, List.of(), Domain.COLOUR, Domain.BOOL),
    Q(Use.PRIVATE, List.of(), Domain.QUEUE);

    enum Use {
        DECLARED,
        /** Undeclared, and so restricted around every model. */
        PRIVATE,
        /** Undeclared and open, and so without inputs that bind. */
        EXACT
    }

    final Use use;
    final List<Domain> indices;
    final List<Domain> carries;

    Wire(Use use, List<Domain> indices, Domain... carries) {
        this.use = use;
        this.indices = indices;
        this.carries = List.of(carries);
    }

    static String declarations() {
        return Arrays.stream(values())
                .filter(wire -> wire.use == Use.DECLARED)
                .map(wire -> "channel " + wire + "(" + Datum.commas(wire.carries) + ");\n")
                .collect(Collectors.joining());
    }

    List<Domain> universe() {
        return carries.stream().map(Domain::universe).toList();
    }

    /** Every message that may be sent without an error. */
    List<List<Datum>> messages() {
        return Domain.product(use == Use.DECLARED ? carries : universe());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.tempi.lang.tests.expansion;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The types of the random models. Each is part of a finite {@link #universe}, which no generated message leaves. */
enum Domain {
    BIT("Bit", range(0, 1)),
    HIGH("High", range(1, 2)),
    TRI("Tri", range(0, 2)),
    WIDE("Wide", range(-1, 2)),
    BOOL("Bool", List.of(Datum.of(false), Datum.of(true))),
    COLOUR("Colour", List.of(Datum.of("red"), Datum.of("green"))),
    FRAME(
            "Frame",
            Stream.concat(
                            product(List.of(BIT, COLOUR)).stream().map(parts -> new Datum("frame", parts)),
                            Stream.of(Datum.of("garbled")))
                    .toList()),
    /** No more than two bits. */
    QUEUE(
            "List(Bit)",
            Stream.of(List.<Domain>of(), List.of(BIT), List.of(BIT, BIT))
                    .flatMap(items -> product(items).stream())
                    .map(Datum::list)
                    .toList());

    static final String DECLARATIONS = """
            type Bit = 0..1;
            type High = 1..2;
            type Tri = 0..2;
            type Wide = -1..2;
            type Colour = red | green;
            type Frame = frame(Bit, Colour) | garbled;
            function total(l) = if l == [] then 0 else head(l) + total(tail(l));
            """;

    private final String text;
    private final List<Datum> members;

    Domain(String text, List<Datum> members) {
        this.text = text;
        this.members = members;
    }

    private static List<Datum> range(int least, int most) {
        return IntStream.rangeClosed(least, most).mapToObj(Datum::of).toList();
    }

    static List<List<Datum>> product(List<Domain> domains) {
        if (domains.isEmpty()) {
            return List.of(List.of());
        }
        List<List<Datum>> rests = product(domains.subList(1, domains.size()));
        return domains.get(0).members.stream()
                .flatMap(first -> rests.stream()
                        .map(rest ->
                                Stream.concat(Stream.of(first), rest.stream()).toList()))
                .toList();
    }

    List<Datum> members() {
        return members;
    }

    Domain universe() {
        return compareTo(WIDE) < 0 ? WIDE : this;
    }

    @Override
    public String toString() {
        return text;
    }
}

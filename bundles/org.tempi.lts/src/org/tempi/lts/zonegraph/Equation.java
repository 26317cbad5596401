package org.tempi.lts.zonegraph;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A set of states, in terms of others. It only grows when they do. */
sealed interface Equation {
    record Known(Fact fact) implements Equation {}

    /** The set that the equation with this number defines. */
    record Unknown(int number) implements Equation {}

    /** The counter stands at no more than this. */
    record Counted(int most) implements Equation {}

    record Junction(boolean universal, List<Equation> parts) implements Equation {}

    /** After every action, or some, among those whose labels pass a test. */
    record Step(boolean universal, IntPredicate labels, Equation then) implements Equation {}

    /** After the tick. If universal, also where there is none. */
    record Tick(boolean universal, Unknown then) implements Equation {}

    static Equation or(Equation... parts) {
        return new Junction(false, List.of(parts));
    }

    static Equation and(Equation... parts) {
        return new Junction(true, List.of(parts));
    }

    static Equation afterSome(int label, Equation then) {
        return new Step(false, other -> other == label, then);
    }

    /** This equation and all within it. */
    default Stream<Equation> all() {
        Stream<Equation> parts = this instanceof Junction junction
                ? junction.parts().stream()
                : this instanceof Step step
                        ? Stream.of(step.then())
                        : this instanceof Tick tick ? Stream.of(tick.then()) : Stream.empty();
        return Stream.concat(Stream.of(this), parts.flatMap(Equation::all));
    }
}

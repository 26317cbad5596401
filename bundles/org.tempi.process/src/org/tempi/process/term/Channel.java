package org.tempi.process.term;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.tempi.lts.system.Alphabet;

/** A channel {@code c}, or the member {@code c[e]} of a family. */
public record Channel(String name, Optional<Expr> index) {
    public static Channel of(String name) {
        return new Channel(name, Optional.empty());
    }

    public static Channel of(String name, int index) {
        return new Channel(name, Optional.of(Expr.of(index)));
    }

    public static Channel of(Alphabet.Word word) {
        return word.index().isPresent() ? of(word.name(), word.index().getAsInt()) : of(word.name());
    }

    /** For a channel whose index, if it has one, is a literal. */
    public Alphabet.Word word() {
        return new Alphabet.Word(
                name, index.isPresent() ? OptionalInt.of(((Expr.Literal) index.get()).value()) : OptionalInt.empty());
    }

    public Channel mapIndex(UnaryOperator<Expr> mapping) {
        return new Channel(name, index.map(mapping));
    }

    @Override
    public String toString() {
        return name + index.map(value -> "[" + ExprPrinter.print(value) + "]").orElse("");
    }
}

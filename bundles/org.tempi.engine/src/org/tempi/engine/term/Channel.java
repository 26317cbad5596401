package org.tempi.engine.term;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** A channel {@code c}, or the member {@code c[e]} of a family. */
public record Channel(String name, Optional<Expr> index) {
    public static Channel of(String name) {
        return new Channel(name, Optional.empty());
    }

    public static Channel of(String name, int index) {
        return new Channel(name, Optional.of(Expr.of(index)));
    }

    public Channel mapIndex(UnaryOperator<Expr> mapping) {
        return new Channel(name, index.map(mapping));
    }

    @Override
    public String toString() {
        return name + index.map(value -> "[" + ExprPrinter.print(value) + "]").orElse("");
    }
}

package org.tempi.process.term;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tempi.lts.system.Alphabet;

/** A channel {@code c}, the member {@code c[e]} of a family, the whole family {@code c[-]}, or what a parameter is {@link #given}. */
public record Channel(String name, Optional<Expr> index) {
    /** What a relabelling makes of a channel to hide it. The word is reserved, so no channel is spelled so. */
    public static final Channel SILENT = of("tau");

    public static Channel of(String name) {
        return new Channel(name, Optional.empty());
    }

    public static Channel of(String name, int index) {
        return new Channel(name, Optional.of(Expr.of(index)));
    }

    public static Channel of(String name, List<Expr> indices) {
        return new Channel(
                name,
                indices.size() > 1
                        ? Optional.of(new Expr.Indices(indices))
                        : indices.stream().findFirst());
    }

    public static Channel of(Alphabet.Word word) {
        return of(word.name(), word.indices().stream().map(Expr::of).toList());
    }

    public static Channel family(String name) {
        return new Channel(name, Optional.of(Expr.ANY));
    }

    /** The channel that an expression stands for. It has no name until that has a value, so it is taken for no written channel. */
    public static Channel given(Expr source) {
        return source instanceof Expr.ChannelOf known ? known.channel() : new Channel("", Optional.of(source));
    }

    public boolean isGiven() {
        return name.isEmpty();
    }

    public boolean isFamily() {
        return index.orElse(null) instanceof Expr.Any;
    }

    public List<Expr> indices() {
        return index.map(only -> only instanceof Expr.Indices several ? several.values() : List.of(only))
                .orElse(List.of());
    }

    /** For a channel whose indices have been evaluated. */
    public Alphabet.Word word() {
        return new Alphabet.Word(
                name, indices().stream().map(Valuation.EMPTY::value).toList(), List.of());
    }

    public Channel mapIndex(UnaryOperator<Expr> mapping) {
        if (index.isEmpty() || isFamily()) {
            return this;
        }
        return isGiven() ? given(mapping.apply(index.get())) : new Channel(name, index.map(mapping));
    }

    @Override
    public String toString() {
        return index.map(ExprPrinter::print)
                .map(text -> isGiven() ? text : name + "[" + text + "]")
                .orElse(name);
    }
}

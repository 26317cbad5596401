package org.tempi.process.term;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.result.ModelError;

/** The channels of a restriction, with the name of their {@code set} if they have one. */
public record ChannelSet(Optional<String> name, List<Range> ranges) {
    /** One channel, a whole family, or {@code c[first..last]}. */
    public record Range(Channel first, Optional<Expr> last) {
        /** False only if the channel is outside the range for all values of the variables. */
        public boolean mayContain(Channel channel) {
            if (first.isGiven() || channel.isGiven()) {
                return true;
            }
            if (!first.name().equals(channel.name())
                    || first.index().isPresent() != channel.index().isPresent()) {
                return false;
            }
            List<Expr> indices = Stream.of(first.index(), channel.index(), last.or(first::index))
                    .flatMap(Optional::stream)
                    .toList();
            try {
                return indices.isEmpty()
                        || !indices.stream().allMatch(Expr::isClosed)
                        || Valuation.EMPTY.of(indices.get(0)) <= Valuation.EMPTY.of(indices.get(1))
                                && Valuation.EMPTY.of(indices.get(1)) <= Valuation.EMPTY.of(indices.get(2));
            } catch (ModelError noValue) {
                return true;
            }
        }

        @Override
        public String toString() {
            return last.map(end -> first.name() + "["
                            + ExprPrinter.print(first.index().orElseThrow()) + ".." + ExprPrinter.print(end) + "]")
                    .orElseGet(first::toString);
        }
    }

    public static ChannelSet of(Collection<Channel> channels) {
        return new ChannelSet(
                Optional.empty(),
                channels.stream()
                        .map(channel -> new Range(channel, Optional.empty()))
                        .toList());
    }

    public ChannelSet mapIndices(UnaryOperator<Expr> mapping) {
        return new ChannelSet(
                name,
                ranges.stream()
                        .map(range -> new Range(
                                range.first().mapIndex(mapping), range.last().map(mapping)))
                        .toList());
    }

    @Override
    public String toString() {
        return name.orElseGet(() -> ranges.stream().map(Range::toString).collect(Collectors.joining(", ", "{", "}")));
    }
}

package org.tempi.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.process.term.Relation;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What {@code compare} asks: an equivalence or a preorder. */
final class ComparedRelation {
    private record Named(String name, Relation equivalence, Optional<Relation> preorder) {}

    private static final List<Named> NAMES = List.of(
            new Named("strong", Relation.STRONG, Optional.empty()),
            new Named("branching", Relation.BRANCHING, Optional.empty()),
            new Named("weak", Relation.WEAK, Optional.empty()),
            new Named("divergence", Relation.DIVERGENCE, Optional.empty()),
            new Named("traces", Relation.STRONG_TRACES, Optional.of(Relation.TRACE_INCLUSION)),
            new Named("weak-traces", Relation.WEAK_TRACES, Optional.of(Relation.WEAK_TRACE_INCLUSION)),
            new Named("simulation", Relation.STRONG_SIMULATION, Optional.of(Relation.SIMULATED)),
            new Named("weak-simulation", Relation.WEAK_SIMULATION, Optional.of(Relation.WEAKLY_SIMULATED)),
            new Named("failures", Relation.FAILURES, Optional.of(Relation.FAILURES_REFINEMENT)));

    static final class Equivalence implements ITypeConverter<Relation> {
        @Override
        public Relation convert(String name) {
            return find(name, NAMES).equivalence();
        }
    }

    static final class Preorder implements ITypeConverter<Relation> {
        @Override
        public Relation convert(String name) {
            List<Named> preorders =
                    NAMES.stream().filter(named -> named.preorder().isPresent()).toList();
            return find(name, preorders).preorder().orElseThrow();
        }
    }

    @Option(
            names = "--relation",
            paramLabel = "RELATION",
            converter = Equivalence.class,
            description =
                    "An equivalence: the bisimilarity strong, branching, weak or divergence, or any preorder both ways.")
    private Optional<Relation> equivalence = Optional.empty();

    @Option(
            names = "--preorder",
            paramLabel = "PREORDER",
            converter = Preorder.class,
            description =
                    "Whether B allows all that A does: traces, weak-traces, simulation, weak-simulation or failures.")
    private Optional<Relation> preorder = Optional.empty();

    Relation relation() {
        if (equivalence.isPresent() == preorder.isPresent()) {
            throw new BadInput("tpi: compare needs either --relation or --preorder");
        }
        return equivalence.or(() -> preorder).orElseThrow();
    }

    private static Named find(String name, List<Named> choice) {
        return choice.stream()
                .filter(named -> named.name().equals(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("expected one of "
                        + choice.stream().map(Named::name).collect(Collectors.joining(", ")) + ", but found '" + name
                        + "'"));
    }
}

package org.tempi.ide.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelDeclarations;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.Use;
import org.tempi.lang.text.Span;

/** The declarations of data, as entries of the outline. */
final class DataOutline {
    private DataOutline() {}

    /** Nothing for a statement of another kind. */
    static Optional<Stream<Outline>> of(Statement statement) {
        if (statement instanceof DataType type) {
            List<Outline> constructors = type.getConstructors().stream()
                    .map(constructor -> asWritten(constructor, Outline.Kind.CONSTRUCTOR))
                    .toList();
            return Optional.of(Stream.of(entry(type.getName(), Outline.Kind.SORT, type, constructors)));
        }
        if (statement instanceof FunctionDefinition function) {
            String parameters =
                    function.getParameters().stream().map(Binder::getName).collect(Collectors.joining(", ", "(", ")"));
            return Optional.of(
                    Stream.of(entry(function.getName() + parameters, Outline.Kind.OPERATION, function, List.of())));
        }
        if (statement instanceof ChannelDeclarations list) {
            return Optional.of(list.getChannels().stream().map(channel -> asWritten(channel, Outline.Kind.CHANNEL)));
        }
        return statement instanceof Use use
                ? Optional.of(Stream.of(new Outline(
                        "use "
                                + use.getBases().stream()
                                        .map(TheoryOutline::written)
                                        .collect(Collectors.joining(", ")),
                        Outline.Kind.THEORY,
                        Span.of(use),
                        Span.of(use),
                        List.of())))
                : Optional.empty();
    }

    private static Outline asWritten(Declaration declaration, Outline.Kind kind) {
        return entry(TheoryOutline.written(declaration), kind, declaration, List.of());
    }

    private static Outline entry(String name, Outline.Kind kind, Declaration declaration, List<Outline> children) {
        return new Outline(
                name,
                kind,
                Span.of(declaration),
                Span.of(declaration, TempiPackage.Literals.DECLARATION__NAME),
                children);
    }
}

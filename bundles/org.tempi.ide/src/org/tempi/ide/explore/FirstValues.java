package org.tempi.ide.explore;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.scoping.UsedNames;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.RangeType;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.text.Span;
import org.tempi.lts.system.Names;
import org.tempi.process.term.Term;

/** Makes up the arguments of a CCS definition that nothing calls with known ones: the first value of each type, and a channel's own name. */
record FirstValues(Analysis analysis) {
    /** @throws Subject.Unavailable if some type has no value that can be written */
    Term callOf(Definition definition) {
        String arguments = definition.getParameters().stream()
                .map(parameter -> of(parameter).orElseThrow(() -> unavailable(definition)))
                .collect(Collectors.joining(", "));
        String probe = Names.unused("Probe", analysis.unit().processes()::containsKey);
        Analysis extended = analysis.withText(
                analysis.text() + "\n" + probe + " = " + definition.getName() + "(" + arguments + ");");
        if (extended.hasErrors()) {
            throw unavailable(definition);
        }
        return extended.program().definitions().get(probe).body();
    }

    private static Subject.Unavailable unavailable(Definition definition) {
        return new Subject.Unavailable("Nothing gives " + definition.getName()
                + " arguments; write a call of it, and put the cursor on that.");
    }

    private Optional<String> of(Binder parameter) {
        if (parameter.isChannel()) {
            return Optional.of(parameter.getName());
        }
        return parameter.getType() != null
                ? of(parameter.getType(), Set.of())
                : of(analysis.lowered().types().typeOf(parameter).orElse("Int"), Set.of());
    }

    private Optional<String> of(TypeForm type, Set<String> open) {
        return type instanceof RangeType range
                ? Optional.of(
                        Span.of(range.getFrom()).in(Unit.of(range).document().text()))
                : of(((TypeReference) type).getName(), open);
    }

    /** @param open the types whose first value is being looked for already */
    private Optional<String> of(String type, Set<String> open) {
        if (type.equals("Int") || type.equals("?")) {
            return Optional.of("0");
        }
        if (type.equals("Bool")) {
            return Optional.of("false");
        }
        if (type.equals("List") || type.startsWith("List(")) {
            return Optional.of("[]");
        }
        if (open.contains(type)) {
            return Optional.empty();
        }
        Set<String> inner = new HashSet<>(open);
        inner.add(type);
        DataType declared = analysis.unit().types().get(type);
        if (declared == null) {
            return constantOf(type);
        }
        return declared.getAlias() != null
                ? of(declared.getAlias(), inner)
                : declared.getConstructors().stream()
                        .map(constructor -> of(constructor, inner))
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(value -> value);
    }

    private Optional<String> of(Constructor constructor, Set<String> open) {
        List<String> arguments = constructor.getArguments().stream()
                .flatMap(type -> of(type, open).stream())
                .toList();
        return Optional.of(
                        constructor.getName() + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")"))
                .filter(any -> arguments.size() == constructor.getArguments().size());
    }

    private Optional<String> constantOf(String sort) {
        return analysis.unit().used().operations().values().stream()
                .flatMap(List::stream)
                .filter(head -> head.getArguments().isEmpty() && sort.equals(UsedNames.resultOf(head)))
                .map(OperationHead::getName)
                .findFirst();
    }
}

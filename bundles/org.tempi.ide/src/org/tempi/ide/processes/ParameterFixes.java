package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Trial;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lts.system.Names;

/** The fixes for a CCS channel that is spelled like a parameter. Each mends all such channels in the scope of that parameter. */
public record ParameterFixes(Analysis analysis, ChannelName channel) {
    private static final int MOST_FAMILIES = 3;

    public List<Fix> fixes() {
        String name = channel.getName();
        ValueDeclaration parameter = Scopes.value(channel, name).orElseThrow();
        Predicate<EObject> inScope = place -> Scopes.value(place, name).orElse(null) == parameter;
        List<ChannelName> channels = EcoreUtil2.getAllContentsOfType(parameter.eContainer(), ChannelName.class).stream()
                .filter(other ->
                        other.getName().equals(name) && other.getIndices().isEmpty() && inScope.test(other))
                .toList();
        List<Fix> fixes = new ArrayList<>();
        if (parameter instanceof Binder binder) {
            new DataFixes(analysis).marking(binder).ifPresent(fixes::add);
        }
        if (channels.contains(channel)) {
            // Two channels can meet only within one family, so those in use come first, and the nearest of them.
            Stream<String> inUse = Stream.of(
                            parameter.eContainer(), analysis.document().model())
                    .flatMap(holder -> EcoreUtil2.getAllContentsOfType(holder, ChannelName.class).stream())
                    .filter(other ->
                            !other.getIndices().isEmpty() && !other.getName().equals(name))
                    .map(ChannelName::getName)
                    .distinct()
                    .limit(MOST_FAMILIES);
            Stream.concat(inUse, Stream.of(unused("c")))
                    .map(family -> family + "[" + name + "]")
                    .map(member -> replacing("Use a channel for each value: " + member, channels.stream(), member))
                    .filter(fix -> Trial.of(analysis, fix).fits())
                    .forEach(fixes::add);
        }
        Stream<EObject> numbers = Stream.concat(
                Stream.of(parameter),
                EcoreUtil2.getAllContentsOfType(parameter.eContainer(), NameReference.class).stream()
                        .filter(number -> Scopes.value(number).orElse(null) == parameter));
        String what = analysis.lowered()
                        .types()
                        .typeOf(parameter)
                        .filter(type -> !type.equals("Int"))
                        .isPresent()
                ? "value"
                : "number";
        fixes.add(replacing("Keep the one channel, and call the " + what + " " + unused(name), numbers, unused(name)));
        return fixes;
    }

    private static Fix replacing(String label, Stream<? extends EObject> named, String text) {
        return new Fix(
                label,
                text,
                named.map(element -> new Edit(Span.of(element, element.eClass().getEStructuralFeature("name")), text))
                        .toList(),
                Optional.empty());
    }

    private String unused(String wanted) {
        Set<String> words = analysis.unit().closure().stream()
                .flatMap(unit -> Scanner.tokens(unit.document().text()).stream())
                .map(Lexeme::text)
                .collect(Collectors.toSet());
        return Names.unused(wanted, words::contains);
    }
}

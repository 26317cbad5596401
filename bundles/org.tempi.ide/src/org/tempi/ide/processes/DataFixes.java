package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Insertions;
import org.tempi.ide.change.Trial;
import org.tempi.ide.navigation.Probes;
import org.tempi.lang.data.OpenListener;
import org.tempi.lang.result.Code;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.CalculusDeclaration;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelDeclarations;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.FamilyMember;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.Import;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.Use;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;

/** The fixes for the problems of data in CCS. Each is tried first, since a change of types shows in other places. */
public record DataFixes(Analysis analysis) {
    /** For a name in a pattern that hides a value. */
    public List<Fix> matching(Span binder) {
        Fix fix = Fix.of(
                "Match the value: =" + binder.in(analysis.text()), new Edit(binder, "=" + binder.in(analysis.text())));
        return Trial.of(analysis, fix).addsNoError() ? List.of(fix) : List.of();
    }

    /** For a side of a claim with inputs on channels that are open and not declared. */
    public List<Fix> declaring(Span side) {
        return analysis.lowered().types().openInputs().entrySet().stream()
                .filter(open -> Unit.of(open.getKey()) == analysis.unit()
                        && Span.of(open.getKey()).equals(side))
                .flatMap(open -> declaring(open.getKey(), open.getValue()).stream())
                .toList();
    }

    private Optional<Fix> declaring(ProcessTerm side, Set<OpenListener> listeners) {
        Map<String, Integer> arities = new LinkedHashMap<>();
        listeners.stream()
                .filter(listener -> listener.declaration().isEmpty())
                .forEach(listener -> arities.putIfAbsent(
                        listener.channel(), listener.input().getPatterns().size()));
        String channels = arities.entrySet().stream()
                .flatMap(channel -> declaration(side, channel.getKey(), channel.getValue()).stream())
                .collect(Collectors.joining(", "));
        if (channels.isEmpty()) {
            return Optional.empty();
        }
        String statement = "channel " + channels + ";";
        Fix fix = Fix.of(
                "Declare " + Fix.shortened("channel " + channels),
                Insertions.lineAfter(analysis, lastDeclarationBefore(side), statement));
        Trial trial = Trial.of(analysis, fix);
        return Optional.of(fix).filter(any -> trial.removes(Code.INFINITE_TYPE) && trial.addsNoError());
    }

    private Optional<String> declaration(ProcessTerm side, String channel, int arity) {
        return indexCounts(channel)
                .flatMap(indices -> new Probes(analysis).carried(side, channel, indices, arity).stream())
                .filter(types -> types.stream().noneMatch(type -> type.contains("?")))
                .findFirst()
                .map(types -> channel + "(" + String.join(", ", types) + ")");
    }

    private Stream<Integer> indexCounts(String channel) {
        Set<Integer> counts = new TreeSet<>(Set.of(0));
        analysis.unit()
                .closure()
                .forEach(unit -> unit.document().model().eAllContents().forEachRemaining(element -> {
                    if (element instanceof ChannelName name && name.getName().equals(channel)) {
                        counts.add(name.getIndices().size());
                    } else if (element instanceof FamilyMember member
                            && member.getName().equals(channel)) {
                        counts.add(member.getIndices().size());
                    }
                }));
        return counts.stream();
    }

    /** A file with a claim about data states its calculus, so there is one. */
    private Statement lastDeclarationBefore(ProcessTerm side) {
        return analysis.document().model().getStatements().stream()
                .filter(statement -> Span.of(statement).end() <= Span.of(side).start()
                        && (statement instanceof ChannelDeclarations
                                || statement instanceof DataType
                                || statement instanceof Use
                                || statement instanceof Import
                                || statement instanceof CalculusDeclaration))
                .reduce((first, last) -> last)
                .orElse(EcoreUtil2.getContainerOfType(side, Statement.class));
    }

    /** Marks a parameter as a channel, with the others of its definition that are used as one, and all that are passed to or from them. */
    Optional<Fix> marking(Binder parameter) {
        if (!isParameter(parameter)) {
            return Optional.empty();
        }
        Set<Binder> marked = new LinkedHashSet<>(List.of(parameter));
        List<Passing> passings = passings();
        for (int known = 0; known < marked.size(); ) {
            known = marked.size();
            List.copyOf(marked).forEach(each -> marked.addAll(usedAsChannels(each.eContainer())));
            for (Passing passing : passings) {
                if (marked.contains(passing.taker()) || marked.contains(passing.given())) {
                    // The name of any other value would silently become that of a channel.
                    if (!(passing.given() instanceof Binder given)
                            || !isParameter(given)
                            || !isParameter(passing.taker())) {
                        return Optional.empty();
                    }
                    marked.addAll(List.of(given, passing.taker()));
                }
            }
        }
        marked.removeIf(Binder::isChannel);
        String names = marked.stream().map(Binder::getName).distinct().collect(Collectors.joining(", "));
        List<Edit> edits = marked.stream()
                .map(each -> Edit.insert(Span.of(each).start(), "channel "))
                .toList();
        return Optional.of(new Fix(
                        "Pass channels for " + names, "channel " + parameter.getName(), edits, Optional.empty()))
                .filter(fix -> !Trial.of(analysis, fix).after().hasErrors());
    }

    /** A name that is a whole argument, and the parameter that takes it. */
    private record Passing(ValueDeclaration given, Binder taker) {}

    private List<Passing> passings() {
        List<Passing> passings = new ArrayList<>();
        for (NameReference name :
                EcoreUtil2.getAllContentsOfType(analysis.document().model(), NameReference.class)) {
            EObject target = name.eContainer() instanceof Call call
                    ? call.getTarget()
                    : name.eContainer() instanceof FormulaReference reference ? reference.getTarget() : null;
            List<Binder> takers = Scopes.parametersOf(target);
            int position = name.eContainer().eContents().indexOf(name);
            if (position < takers.size()) {
                Scopes.value(name).ifPresent(given -> passings.add(new Passing(given, takers.get(position))));
            }
        }
        return passings;
    }

    private boolean isParameter(Binder binder) {
        return (binder.eContainer() instanceof Definition || binder.eContainer() instanceof FormulaDefinition)
                && Unit.of(binder) == analysis.unit();
    }

    private static List<Binder> usedAsChannels(EObject definition) {
        return Scopes.parametersOf(definition).stream()
                .filter(parameter -> EcoreUtil2.getAllContentsOfType(definition, ChannelName.class).stream()
                        .anyMatch(channel -> channel.getIndices().isEmpty()
                                && Scopes.value(channel, channel.getName()).orElse(null) == parameter))
                .toList();
    }
}

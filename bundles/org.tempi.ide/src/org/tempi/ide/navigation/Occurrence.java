package org.tempi.ide.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.data.DataForms;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelDeclaration;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Edge;
import org.tempi.lang.tempi.Event;
import org.tempi.lang.tempi.FamilyMember;
import org.tempi.lang.tempi.InputEvent;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.OutputEvent;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryDeclaration;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.text.Span;

/**
 * A name in the text.
 *
 * @param declaration what it refers to, if that is declared anywhere
 */
public record Occurrence(Location location, Symbol symbol, Optional<Declaration> declaration, boolean declares) {
    /** All names of a file, in order. */
    public static List<Occurrence> in(Analysis analysis) {
        Document document = analysis.document();
        return DeepStack.call(() -> {
            List<Occurrence> found = new ArrayList<>();
            LawNames lawNames = new LawNames();
            document.model().eAllContents().forEachRemaining(element -> {
                if (!(element instanceof TheoryDeclaration)) {
                    new Collector(document, element, lawNames, found).collect();
                }
                TheoryName.in(element, analysis.theories()).forEach(name -> found.add(name.occurrence(document)));
            });
            found.sort(Comparator.comparingInt(occurrence -> occurrence.span().start()));
            return found;
        });
    }

    public static Optional<Occurrence> at(Analysis analysis, int offset) {
        return in(analysis).stream()
                .filter(occurrence -> occurrence.span().touches(offset))
                .reduce((first, last) -> last);
    }

    /** The names in the same document that mean the same as the one at an offset. */
    public static List<Occurrence> like(Analysis analysis, int offset) {
        return at(analysis, offset)
                .map(chosen -> Project.uses(chosen.symbol(), List.of(analysis)))
                .orElse(List.of());
    }

    public Span span() {
        return location.span();
    }

    /** Where the name is declared, also if that is in an imported file. */
    public Optional<Location> definition() {
        return declaration.map(
                target -> Unit.of(target).document().locate(Span.of(target, TempiPackage.Literals.DECLARATION__NAME)));
    }

    private record Collector(Document document, EObject element, LawNames lawNames, List<Occurrence> found) {
        void collect() {
            if (collectData()) {
                return;
            }
            if (element instanceof Declaration declaration) {
                // The binders of one name in an automaton are one variable.
                boolean rebinds = declaration.eContainer() instanceof Event;
                add(
                        "name",
                        rebinds
                                ? Scopes.value(declaration, declaration.getName())
                                        .orElseThrow()
                                : declaration);
            } else if (element instanceof NameReference reference && !DataForms.isTruthValue(reference)) {
                Statement statement = EcoreUtil2.getContainerOfType(reference, Statement.class);
                Scopes.value(reference)
                        .ifPresentOrElse(
                                declaration -> add("name", declaration),
                                () -> add(
                                        "name",
                                        Scopes.isReal(reference)
                                                ? Symbol.of(Symbol.Kind.CHECK_PARAMETER, reference.getName(), statement)
                                                : Symbol.channel(reference.getName())));
            } else if (element instanceof ChannelName channel) {
                Scopes.channel(channel)
                        .ifPresentOrElse(declaration -> add("name", declaration), () -> addChannel(channel.getName()));
            } else if (element instanceof Edge edge) {
                add("source", Symbol.of(Symbol.Kind.STATE, edge.getSource(), edge.eContainer()));
                add("target", Symbol.of(Symbol.Kind.STATE, edge.getTarget(), edge.eContainer()));
            } else if (element instanceof InputEvent || element instanceof OutputEvent) {
                add(
                        "channel",
                        Symbol.channel(
                                element instanceof InputEvent input
                                        ? input.getChannel()
                                        : ((OutputEvent) element).getChannel()));
            }
            for (EReference link : element.eClass().getEAllReferences()) {
                if (!link.isContainment() && element.eGet(link) instanceof Declaration target && !target.eIsProxy()) {
                    add(link.getName(), target);
                }
            }
        }

        /** Tells whether the element's name is one that only data has, or a built-in one that is none at all. */
        private boolean collectData() {
            List<? extends Declaration> meant = element instanceof TypeReference type
                    ? DataScopes.type(type).stream().toList()
                    : DataScopes.operators(element);
            if (!meant.isEmpty()) {
                add("name", meant.get(0));
            } else if (element instanceof ChannelDeclaration channel) {
                addChannel(channel.getName());
            } else if (element instanceof FamilyMember member) {
                addChannel(member.getName());
            } else if (element instanceof NameReference name
                    && DataScopes.isChannelArgument(name)
                    && Scopes.value(name).isEmpty()) {
                addChannel(name.getName());
            } else {
                return element instanceof Binder binder && DataScopes.isPattern(binder) && !DataScopes.binds(binder);
            }
            return true;
        }

        /** A channel is known by its spelling, whether or not it is declared. */
        private void addChannel(String name) {
            Optional<Declaration> declaration =
                    Optional.ofNullable(Unit.of(element).channels().get(name));
            found.add(new Occurrence(
                    place("name"),
                    lawNames.tied(Symbol.channel(name), Optional.empty(), element),
                    declaration,
                    element instanceof ChannelDeclaration));
        }

        private Location place(String feature) {
            return document.locate(Span.of(element, element.eClass().getEStructuralFeature(feature)));
        }

        private void add(String feature, Declaration target) {
            found.add(new Occurrence(
                    place(feature),
                    lawNames.tied(Symbol.of(target), Optional.of(target), element),
                    Optional.of(target),
                    target == element));
        }

        private void add(String feature, Symbol symbol) {
            found.add(new Occurrence(
                    place(feature), lawNames.tied(symbol, Optional.empty(), element), Optional.empty(), false));
        }
    }
}

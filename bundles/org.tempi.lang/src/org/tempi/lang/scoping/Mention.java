package org.tempi.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryDeclaration;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** A name that a statement uses and does not bind, so that other statements decide what it means. */
public sealed interface Mention {
    String name();

    record Declared(String name, Statement declaration) implements Mention {}

    /** A reference that leads nowhere. */
    record Unresolved(String name) implements Mention {}

    /** A value that would be a constant if there were one of its name. */
    record FreeValue(String name) implements Mention {}

    /** A channel of the π-calculus, which a constant of its name would forbid. */
    record FreeChannel(String name) implements Mention {}

    /** A message of CCS, or a name from a theory. It depends on every declaration of channels and every {@code use}, in any file. */
    record OfData() implements Mention {
        @Override
        public String name() {
            return "";
        }
    }

    static List<Mention> in(Statement statement) {
        if (statement.eContainer() instanceof TheoryDefinition theory) {
            return List.of(new Declared(theory.getName(), theory));
        }
        boolean passesNames = Unit.of(statement).calculus().passesNames();
        List<Mention> mentions = new ArrayList<>();
        if (statement instanceof TheoryDefinition theory) {
            theory.getBases().forEach(base -> addReferences(base, mentions));
            return mentions;
        }
        statement.eAllContents().forEachRemaining(element -> {
            if (!passesNames && addData(element, mentions)) {
                return;
            }
            if (element instanceof NameReference value && !DataScopes.isChannelArgument(value)) {
                of(Scopes.value(value), new FreeValue(value.getName())).ifPresent(mentions::add);
            } else if (element instanceof ChannelName channel && passesNames) {
                of(Scopes.channel(channel), new FreeChannel(channel.getName())).ifPresent(mentions::add);
            }
            addReferences(element, mentions);
        });
        addReferences(statement, mentions);
        // The variables of a law may stand for messages.
        if (statement instanceof Law
                && !passesNames
                && (!Unit.of(statement).channels().isEmpty()
                        || Unit.of(statement).mayLack("channel"))) {
            mentions.add(new OfData());
        }
        return mentions;
    }

    /** Tells whether that is all that the element mentions itself. */
    private static boolean addData(EObject element, List<Mention> mentions) {
        List<? extends Declaration> meant = element instanceof TypeReference type
                ? DataScopes.type(type).stream().toList()
                : DataScopes.operators(element);
        for (Declaration declaration : meant) {
            mentions.add(
                    new Declared(declaration.getName(), EcoreUtil2.getContainerOfType(declaration, Statement.class)));
        }
        if (meant.isEmpty() && element instanceof Invocation call) {
            mentions.add(new FreeValue(call.getName()));
        } else if (meant.isEmpty()
                && element instanceof TypeReference type
                && !DataScopes.BUILT_IN_TYPES.contains(type.getName())) {
            mentions.add(new Unresolved(type.getName()));
        }
        if (DataScopes.carries(element) || meant.stream().anyMatch(TheoryDeclaration.class::isInstance)) {
            mentions.add(new OfData());
        }
        return !meant.isEmpty();
    }

    private static Optional<Mention> of(Optional<? extends Declaration> declaration, Mention otherwise) {
        return declaration.isEmpty() ? Optional.of(otherwise) : ofTopLevel(declaration.get());
    }

    private static Optional<Mention> ofTopLevel(EObject target) {
        return target instanceof Statement statement && target instanceof Declaration declaration
                ? Optional.of(new Declared(declaration.getName(), statement))
                : Optional.empty();
    }

    private static void addReferences(EObject element, List<Mention> mentions) {
        element.eCrossReferences().stream()
                .filter(target -> !target.eIsProxy())
                .forEach(target -> ofTopLevel(target).ifPresent(mentions::add));
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (!reference.isContainment() && element.eGet(reference) instanceof EObject target && target.eIsProxy()) {
                for (INode node : NodeModelUtils.findNodesForFeature(element, reference)) {
                    mentions.add(new Unresolved(Scanner.name(
                            Span.of(node).in(Unit.of(element).document().text()))));
                }
            }
        }
    }
}

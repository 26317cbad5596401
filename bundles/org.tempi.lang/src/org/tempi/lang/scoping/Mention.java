package org.tempi.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryDefinition;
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
            if (element instanceof NameReference value) {
                of(Scopes.value(value), new FreeValue(value.getName())).ifPresent(mentions::add);
            } else if (element instanceof ChannelName channel && passesNames) {
                of(Scopes.channel(channel), new FreeChannel(channel.getName())).ifPresent(mentions::add);
            }
            addReferences(element, mentions);
        });
        addReferences(statement, mentions);
        return mentions;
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

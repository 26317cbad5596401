package org.tempi.lang.theories;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.SortDeclaration;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TypeDeclaration;

/**
 * A theory with the theories that it extends, directly or not.
 *
 * @param bases each once, and after its own bases
 */
record Lineage(TheoryDefinition theory, Map<TheoryDefinition, Block> bases) {
    /** The bases, and last the theory. */
    Stream<TheoryDefinition> all() {
        return Stream.concat(bases.keySet().stream(), Stream.of(theory));
    }

    /** The members of some type, inherited ones first. */
    <T extends TheoryMember> List<T> members(Class<T> type) {
        return all().flatMap(each -> membersOf(each, type).stream()).toList();
    }

    static <T extends TheoryMember> List<T> membersOf(TheoryDefinition theory, Class<T> type) {
        return theory.getMembers().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** That of the theory in whose text an element stands. */
    Lineage at(EObject element) {
        TheoryDefinition home = Theories.blockOf(element);
        return home == theory ? this : bases.get(home).lineage();
    }

    boolean includes(EObject element) {
        TheoryDefinition home = Theories.blockOf(element);
        return home == theory || bases.containsKey(home);
    }

    boolean isUnsorted() {
        return all().flatMap(each -> each.getMembers().stream())
                .noneMatch(member -> member instanceof SortDeclaration
                        || member instanceof TypeDeclaration
                        || member instanceof OperationDeclaration);
    }
}

package org.tempi.lang.scoping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.SortName;
import org.tempi.lang.tempi.TheoryBase;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TypeDeclaration;
import org.tempi.lang.tempi.Use;

/**
 * What the {@code use} statements of a file and its imports make visible.
 *
 * @param theories those that are named, without their bases
 */
public record UsedNames(
        List<Use> statements,
        List<TheoryDefinition> theories,
        Map<String, SortName> sorts,
        Map<String, List<OperationHead>> operations) {
    static UsedNames of(Unit unit) {
        List<Use> statements = unit.calculus().passesNames()
                ? List.of()
                : unit.closure().stream()
                        .flatMap(each -> each.document().statements(Use.class).stream())
                        .toList();
        List<TheoryDefinition> named = statements.stream()
                .flatMap(use -> resolved(use.getBases()))
                .distinct()
                .toList();
        UsedNames names = new UsedNames(statements, named, new LinkedHashMap<>(), new LinkedHashMap<>());
        Set<TheoryDefinition> seen = new HashSet<>();
        named.forEach(theory -> names.add(theory, seen));
        return names;
    }

    private static Stream<TheoryDefinition> resolved(List<TheoryBase> bases) {
        return bases.stream().map(TheoryBase::getTheory).filter(theory -> theory != null && !theory.eIsProxy());
    }

    private void add(TheoryDefinition theory, Set<TheoryDefinition> seen) {
        if (!seen.add(theory)) {
            return;
        }
        resolved(theory.getBases()).forEach(base -> add(base, seen));
        EcoreUtil2.getAllContentsOfType(theory, SortName.class)
                .forEach(sort -> sorts.putIfAbsent(sort.getName(), sort));
        EcoreUtil2.getAllContentsOfType(theory, OperationHead.class)
                .forEach(head -> operations
                        .computeIfAbsent(head.getName(), name -> new ArrayList<>())
                        .add(head));
    }

    public List<OperationHead> operations(String name, int arity) {
        return operations.getOrDefault(name, List.of()).stream()
                .filter(head -> head.getArguments().size() == arity)
                .toList();
    }

    /** The name of the sort that a declaration gives. */
    public static String resultOf(OperationHead head) {
        return head.eContainer() instanceof OperationDeclaration declaration
                ? declaration.getResult().getName()
                : ((TypeDeclaration) head.eContainer()).getSort().getName();
    }
}

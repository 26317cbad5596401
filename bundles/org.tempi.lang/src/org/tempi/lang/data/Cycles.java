package org.tempi.lang.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Expression;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.RangeType;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TypeForm;
import org.tempi.lang.tempi.TypeReference;

/** Finds the types and the values that would be needed to work themselves out. Constants among themselves are left to their evaluation. */
record Cycles(Dependencies dependencies, Set<Statement> broken) {
    void check(Statement statement) {
        List<Statement> group = dependencies.groupOf(statement);
        if (statement instanceof DataType type && isOwnAlias(type)) {
            report(
                    type,
                    Code.CYCLIC_TYPE,
                    "a type can hold itself only within a constructor, and " + type.getName() + " has none");
        } else if (statement instanceof Constant constant && !group.stream().allMatch(Constant.class::isInstance)) {
            report(
                    constant,
                    Code.CYCLIC_CONSTANT,
                    "a constant cannot depend on itself, as " + constant.getName() + " does through "
                            + others(group, statement));
        } else if ((statement instanceof DataType || statement instanceof FunctionDefinition)
                && EcoreUtil2.getAllContentsOfType(statement, RangeType.class).stream()
                        .flatMap(range -> EcoreUtil2.getAllContentsOfType(range, Expression.class).stream())
                        .flatMap(bound -> DataScopes.operators(bound).stream())
                        .anyMatch(
                                operator -> group.contains(EcoreUtil2.getContainerOfType(operator, Statement.class)))) {
            report(statement, Code.CYCLIC_TYPE, "the bound of a range here depends on that range");
        }
    }

    private static boolean isOwnAlias(DataType type) {
        Set<DataType> seen = new HashSet<>();
        for (TypeForm form = type.getAlias(); form instanceof TypeReference reference; ) {
            if (DataScopes.type(reference).orElse(null) instanceof DataType next) {
                if (next == type || !seen.add(next)) {
                    return next == type;
                }
                form = next.getAlias();
            } else {
                form = reference.getElement();
            }
        }
        return false;
    }

    private static String others(List<Statement> group, Statement statement) {
        List<String> names = group.stream()
                .filter(other -> other != statement)
                .map(other -> ((Declaration) other).getName())
                .toList();
        return String.join(", ", Phrases.elide(names, 5, "declaration"));
    }

    private void report(Statement statement, Code code, String message) {
        Unit.of(statement).report(statement, TempiPackage.Literals.DECLARATION__NAME, code, message);
        broken.addAll(dependencies.groupOf(statement));
    }
}

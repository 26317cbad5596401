package org.tempi.convert.rec;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tempi.convert.output.Expression;
import org.tempi.convert.output.Names;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Token;

/**
 * REC's {@code <>} holds of any two different normal forms. Tempi's {@code !=} waits where one is stuck or has a constructor with
 * equations, so an operation compares them instead.
 */
final class Differences {
    private final Set<String> taken;
    private final Set<String> compared = new LinkedHashSet<>();
    private final String result;
    private final String compare;
    private final String same;
    private final String different;

    /** @param names those of all sorts, operations and variables; a renamed variable ends in a number, and these do not */
    Differences(Set<String> names) {
        taken = new HashSet<>(names);
        result = fresh("Comparison");
        compare = fresh("compare");
        same = fresh("same");
        different = fresh("different");
    }

    private String fresh(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return Names.spell(name);
    }

    Expression test(Expression left, Expression right, String sort) {
        compared.add(sort);
        return new Expression.Infix(new Expression.Call(compare, left, right), "==", new Expression.Call(different));
    }

    /** Writes what the tests so far need. */
    void write(Script script, Token origin) {
        if (!compared.isEmpty()) {
            script.remark("For the conditions with <>", origin);
            script.statement("type " + result + " = " + same + " | " + different, origin);
        }
        for (String sort : compared) {
            String one = fresh("one");
            String other = fresh("other");
            for (String line : List.of(
                    "op %1$s(%2$s, %2$s): %3$s",
                    "var %4$s, %5$s: %2$s", "eq %1$s(%4$s, %4$s) = %6$s", "eq %1$s(%4$s, %5$s) = %7$s")) {
                script.statement(
                        line.formatted(compare, Names.spell(sort), result, one, other, same, different), origin);
            }
        }
    }
}

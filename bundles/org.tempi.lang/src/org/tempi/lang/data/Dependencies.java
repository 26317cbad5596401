package org.tempi.lang.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tempi.lang.scoping.Mention;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Statement;

/** The statements that types and values pass between, in groups that need each other, each group after those that it needs. */
final class Dependencies {
    private final Map<Statement, Integer> numbers = new HashMap<>();
    private final Map<Statement, List<Statement>> groupOf = new HashMap<>();
    private final Map<Statement, List<Statement>> needs = new HashMap<>();
    private final List<List<Statement>> groups = new ArrayList<>();
    private final List<Statement> open = new ArrayList<>();

    Dependencies(Unit root) {
        root.closure().stream()
                .flatMap(unit -> unit.document().model().getStatements().stream())
                .forEach(this::visit);
    }

    /** Tarjan's algorithm. Gives the first open statement that can be reached. */
    private int visit(Statement statement) {
        if (numbers.containsKey(statement)) {
            return groupOf.containsKey(statement) ? Integer.MAX_VALUE : numbers.get(statement);
        }
        int position = open.size();
        numbers.put(statement, position);
        open.add(statement);
        needs.put(
                statement,
                Mention.in(statement).stream()
                        .filter(Mention.Declared.class::isInstance)
                        .map(mention -> ((Mention.Declared) mention).declaration())
                        .distinct()
                        .toList());
        int first = position;
        for (Statement needed : needs.get(statement)) {
            first = Math.min(first, visit(needed));
        }
        if (first == position) {
            List<Statement> group = List.copyOf(open.subList(position, open.size()));
            open.subList(position, open.size()).clear();
            group.forEach(member -> groupOf.put(member, group));
            groups.add(group);
        }
        return first;
    }

    List<List<Statement>> groups() {
        return groups;
    }

    List<Statement> groupOf(Statement statement) {
        return groupOf.get(statement);
    }

    List<Statement> neededBy(Statement statement) {
        return needs.get(statement);
    }
}

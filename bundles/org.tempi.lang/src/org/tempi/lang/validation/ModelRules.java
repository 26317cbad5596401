package org.tempi.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.automata.AutomatonFamily;
import org.tempi.lang.data.DataRules;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.result.Problem;
import org.tempi.lang.scoping.Mention;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Statement;

/** The rules that look at the model of one file. */
public final class ModelRules {
    private ModelRules() {}

    /** Reports the problems of a file and its imports, and gives the statements that are too broken to be lowered to terms. */
    public static Set<Statement> check(Unit root) {
        Set<Statement> broken = new HashSet<>();
        root.closure().forEach(unit -> broken.addAll(checkFile(unit)));
        // Terms call by name, so a call of a name with two definitions could reach the wrong one.
        Set<String> ambiguous = root.closure().stream()
                .flatMap(unit -> unit.redeclared().keySet().stream())
                .map(Declaration::getName)
                .collect(Collectors.toSet());
        if (!ambiguous.isEmpty()) {
            root.closure().stream()
                    .flatMap(unit -> unit.document().model().getStatements().stream())
                    .filter(statement -> Mention.in(statement).stream()
                            .anyMatch(mention ->
                                    mention instanceof Mention.Declared && ambiguous.contains(mention.name())))
                    .forEach(broken::add);
        }
        return broken;
    }

    private static Set<Statement> checkFile(Unit unit) {
        Set<Statement> broken = new HashSet<>();
        FormRules forms = new FormRules(unit);
        Consumer<EObject> unresolved = element -> broken.add(EcoreUtil2.getContainerOfType(element, Statement.class));
        NameRules names = new NameRules(unit, unresolved);
        ExpressionRules expressions = new ExpressionRules(unit);

        List<Consumer<EObject>> rules = List.of(
                forms::check,
                names::check,
                expressions::check,
                new DataRules(unit, unresolved)::check,
                element -> ProcessFamily.check(unit, element),
                element -> AutomatonFamily.check(unit, element));
        for (Statement statement : unit.document().model().getStatements()) {
            int before = unit.problems().size();
            rules.forEach(rule -> rule.accept(statement));
            statement.eAllContents().forEachRemaining(element -> rules.forEach(rule -> rule.accept(element)));
            if (!unit.isCalculusKnown()
                    || unit.problems().subList(before, unit.problems().size()).stream()
                            .anyMatch(Problem::isError)) {
                broken.add(statement);
            }
        }
        return broken;
    }
}

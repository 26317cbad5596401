package org.tempi.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.result.Problem;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Statement;

/** The rules that look at the model of one file. */
public final class ModelRules {
    private ModelRules() {}

    /** Reports the unit's problems, and gives the statements that are too broken to be lowered to terms. */
    public static Set<Statement> check(Unit unit) {
        Set<Statement> broken = new HashSet<>();
        FormRules forms = new FormRules(unit);
        NameRules names =
                new NameRules(unit, element -> broken.add(EcoreUtil2.getContainerOfType(element, Statement.class)));
        ExpressionRules expressions = new ExpressionRules(unit);
        ClaimRules claims = new ClaimRules(unit);
        List<Consumer<EObject>> rules = List.of(
                forms::check,
                names::check,
                expressions::check,
                claims::check,
                element -> AutomatonRules.check(unit, element));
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

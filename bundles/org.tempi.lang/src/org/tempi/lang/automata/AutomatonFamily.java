package org.tempi.lang.automata;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.claim.Family;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.Statement;

/** The automata, and the checks that compare them. */
public final class AutomatonFamily implements Family {
    private final AutomatonLowering automata;

    public AutomatonFamily(Unit root, Set<Statement> broken, ExpressionLowering expressions) {
        automata = new AutomatonLowering(expressions);
        for (ProcessDeclaration declaration : root.processes().values()) {
            if (declaration instanceof Automaton automaton && !broken.contains(automaton)) {
                automata.add(automaton);
            }
        }
    }

    /** Reports what is wrong with one element of the model. */
    public static void check(Unit unit, EObject element) {
        new ComparisonRules(unit).check(element);
        AutomatonRules.check(unit, element);
    }

    @Override
    public Optional<Question> ask(Statement statement) {
        return statement instanceof Check check && Scopes.comparesAutomata(check)
                ? Optional.of(new Question.OfAutomata(automata.claim(check)))
                : Optional.empty();
    }

    @Override
    public void validate(List<Obligation> obligations) {
        automata.lowered().forEach(AutomatonRules::checkGuards);
    }
}

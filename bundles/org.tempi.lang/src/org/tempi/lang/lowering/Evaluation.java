package org.tempi.lang.lowering;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Statement;
import org.tempi.process.data.Interpreter;
import org.tempi.process.term.Data;

/** Works out the values that are needed before any check runs, each within a fixed effort. */
public record Evaluation(Data data, Origins origins) {
    private static final long EFFORT = 5_000_000;

    /**
     * @throws ModelError if the model is at fault
     * @throws LimitReached if the work is too much, or a value too large
     */
    public <T> T run(Function<Interpreter, T> work) {
        Budget budget = new Budget(Limits.DEFAULT, Monitor.NONE);
        try {
            return budget.attempt(EFFORT, () -> work.apply(new Interpreter(data, budget)))
                    .orElseThrow(() -> new LimitReached(
                            LimitReached.Kind.EFFORT,
                            "working this out takes more than the limit of " + Phrases.count(EFFORT, "step")));
        } catch (StackOverflowError exhausted) {
            throw new LimitReached(LimitReached.Kind.SHAPE, "calls nest deeper here than the stack holds");
        }
    }

    /** @throws Broken once the fault has been reported */
    public <T> T at(EObject place, Function<Interpreter, T> work) {
        try {
            return run(work);
        } catch (ModelError error) {
            report(error, place);
        } catch (LimitReached limit) {
            Unit.of(place).report(place, Code.TOO_DEEP, limit.getMessage());
        }
        throw new Broken();
    }

    /** A fault within a function belongs to the place that gave it the arguments. */
    public void report(ModelError error, EObject place) {
        Statement home = EcoreUtil2.getContainerOfType(origins.elementOf(error.culprit()), Statement.class);
        if (home instanceof FunctionDefinition function && !EcoreUtil.isAncestor(function, place)) {
            origins.report(place, error, "in " + function.getName() + ", ");
        } else {
            origins.report(error);
        }
    }
}

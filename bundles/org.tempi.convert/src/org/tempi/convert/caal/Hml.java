package org.tempi.convert.caal;

import java.util.List;
import org.tempi.convert.ccs.Action;
import org.tempi.convert.ccs.Brackets;
import org.tempi.convert.ccs.FormulaText;
import org.tempi.convert.source.Token;

/** A formula of CAAL. */
sealed interface Hml {
    record Constant(boolean value) implements Hml {}

    record Variable(Token name) implements Hml {}

    record Junction(FormulaText.Connective connective, List<Hml> operands) implements Hml {}

    /** @param actions empty for any action or delay */
    record Step(Brackets brackets, List<Action> actions, Hml body) implements Hml {}

    record Wait(Brackets brackets, int least, int most, Hml body) implements Hml {}

    /** {@code X max= F}, or with {@code min}. */
    record Equation(Token variable, boolean greatest, Hml body) {}

    default List<Hml> parts() {
        if (this instanceof Junction junction) {
            return junction.operands();
        }
        if (this instanceof Step step) {
            return List.of(step.body());
        }
        return this instanceof Wait wait ? List.of(wait.body()) : List.of();
    }
}

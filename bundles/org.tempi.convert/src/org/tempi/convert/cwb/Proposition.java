package org.tempi.convert.cwb;

import java.util.List;
import org.tempi.convert.ccs.Brackets;
import org.tempi.convert.ccs.FormulaText;
import org.tempi.convert.source.Token;

/** A formula of the Workbench. */
sealed interface Proposition extends Argument {
    record Constant(boolean value) implements Proposition {}

    record Not(Proposition body) implements Proposition {}

    record Junction(FormulaText.Connective connective, List<Proposition> operands) implements Proposition {}

    record Modal(Brackets brackets, Argument.Modality modality, Proposition body) implements Proposition {}

    record FixedPoint(boolean greatest, Token variable, Proposition body) implements Proposition {}

    /** A variable, a parameter or a defined proposition. As an argument, it may be a set too. */
    record Reference(Token name, List<Argument> arguments) implements Proposition {}

    record Definition(Token name, List<Token> parameters, Proposition body) {}
}

package org.tempi.process.term;

/** What a law ranges over. It is equal to no name, parameter or {@code rec} variable, however those are spelled. */
public sealed interface LawVariable permits Term.ProcessVariable, Action.Variable, Expr.TimeVariable {
    String name();
}

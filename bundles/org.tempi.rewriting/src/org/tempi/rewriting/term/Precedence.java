package org.tempi.rewriting.term;

/** How tightly a form binds, loosest first. */
public enum Precedence {
    CONDITIONAL,
    IMPLICATION,
    DISJUNCTION,
    CONJUNCTION,
    NEGATION,
    COMPARISON,
    CONCATENATION,
    SUM,
    PRODUCT,
    SIGN,
    ATOM;

    /** That of a symbol which a theory may declare between two sorts, or else {@link #ATOM}. */
    public static Precedence ofInfix(String symbol) {
        return switch (symbol) {
            case "<", "<=", ">", ">=" -> COMPARISON;
            case "++" -> CONCATENATION;
            case "+", "-" -> SUM;
            case "*", "/", "%" -> PRODUCT;
            default -> ATOM;
        };
    }

    /** That of the form in which a term is printed. */
    public static Precedence of(Term term) {
        if (!(term instanceof Application application)) {
            return term instanceof Numeral numeral && numeral.value().signum() < 0 ? SIGN : ATOM;
        }
        Operation operation = application.operation();
        Precedence infix = operation.arity() == 2 ? ofInfix(operation.name()) : ATOM;
        return operation
                .builtin()
                .map(builtin -> switch (builtin) {
                    case IF -> CONDITIONAL;
                    case IMPLIES -> IMPLICATION;
                    case OR -> DISJUNCTION;
                    case AND -> CONJUNCTION;
                    case NOT -> application.first().is(Builtin.EQUAL) ? COMPARISON : NEGATION;
                    case EQUAL -> COMPARISON;
                    case NEGATE -> SIGN;
                    default -> infix;
                })
                .orElse(infix);
    }

    Precedence tighter() {
        return values()[ordinal() + 1];
    }
}

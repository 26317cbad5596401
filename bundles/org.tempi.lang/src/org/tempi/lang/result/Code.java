package org.tempi.lang.result;

import java.util.Locale;
import org.tempi.core.result.ModelError;

/** The kinds of problem. A code ties a message to its quick-fix and its test, and appears in reports. */
public enum Code {
    UNREADABLE,
    SYNTAX,
    MISSING_SEMICOLON,
    TOO_DEEP,
    UNKNOWN_CALCULUS,
    MISPLACED_CALCULUS,
    MISSING_IMPORT,
    CYCLIC_IMPORT,
    IMPORT_CALCULUS,
    BROKEN_IMPORT,
    UNDEFINED_NAME,
    DUPLICATE_NAME,
    WRONG_ARGUMENT_COUNT,
    CYCLIC_CONSTANT,
    UNKNOWN_CONSTANT,
    FORM_OUTSIDE_CALCULUS,
    VARIANT_OUTSIDE_CALCULUS,
    MIXED_OPERATORS,
    MISPLACED_FORM,
    NEGATED_VARIABLE,
    RECURSIVE_FORMULA,
    FORMULA_TOO_LARGE,
    NEGATIVE_DELAY,
    EMPTY_INTERVAL,
    OVERFLOW,
    DIVISION_BY_ZERO,
    UNGUARDED_RECURSION,
    AMBIGUOUS_RELABELLING,
    TYPE_MISMATCH,
    OUTSIDE_TYPE,
    INFINITE_TYPE,
    OUTSIDE_LIST,
    UNCOVERED_OPERATION,
    CAPTURED_CHANNEL,
    CYCLIC_TYPE,
    REPLICATED_DELAY,
    NUMERAL_AS_CHANNEL,
    CHANNEL_AND_DELAY,
    ALTERNATION,
    SECOND_DELAY,
    UNBOUND_VARIABLE,
    NOT_LINEAR,
    ILL_SORTED,
    AMBIGUOUS_TERM,
    CYCLIC_SUBSORT,
    CYCLIC_EXTENSION,
    BAD_DECLARATION,
    BAD_ATTRIBUTE,
    BAD_LEFT_SIDE,
    EXTRA_VARIABLE,
    INTERNAL_ERROR,
    UNREACHABLE_STATE(Severity.WARNING),
    IMPOSSIBLE_GUARD(Severity.WARNING),
    MIXED_ARITY(Severity.WARNING),
    FREE_DELAY(Severity.WARNING),
    UNUSED_RESTRICTION(Severity.WARNING),
    IMPOSSIBLE_ACTION(Severity.WARNING),
    TICKS_NOT_FOLLOWED(Severity.WARNING),
    PARAMETER_AS_CHANNEL(Severity.WARNING),
    NIL_AS_ACTION(Severity.WARNING),
    REBOUND_NAME(Severity.WARNING),
    AMBIGUOUS_NOT(Severity.WARNING),
    GUESSED_ENCODING(Severity.WARNING),
    REDUNDANT(Severity.INFO);

    public enum Severity {
        ERROR,
        WARNING,
        INFO;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Severity severity;

    Code() {
        this(Severity.ERROR);
    }

    Code(Severity severity) {
        this.severity = severity;
    }

    public static Code of(ModelError error) {
        return valueOf(error.kind().name());
    }

    public Severity severity() {
        return severity;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

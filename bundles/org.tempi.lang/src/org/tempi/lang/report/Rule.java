package org.tempi.lang.report;

import org.tempi.core.result.Status;
import org.tempi.lang.result.Code;

/** A kind of finding, as code scanning describes it beside each one. */
record Rule(String id, Code.Severity severity, String title, String description, String help) {
    static Rule of(Status status, Code.Severity severity) {
        String id = "check-" + status;
        return switch (status) {
            case FAILS ->
                new Rule(
                        id,
                        severity,
                        "A check fails",
                        "What a check or law claims is false.",
                        "Run tpi check --explain on the file to see the refutation move by move.");
            case UNKNOWN ->
                new Rule(
                        id,
                        severity,
                        "A check is unknown",
                        "A check or law was stopped by a limit or an error before it was decided.",
                        "The message names the cause. Mend it, raise --max-states or --timeout, or make the model smaller.");
            default ->
                new Rule(
                        id,
                        severity,
                        "A check is only tested",
                        "A check or law held on all instances that were tried, but was not proved.",
                        "The message says which instances were tried. Others may still refute it.");
        };
    }

    static Rule of(Code code) {
        String words = code.toString().replace('-', ' ');
        return new Rule(
                code.toString(),
                code.severity(),
                Character.toUpperCase(words.charAt(0)) + words.substring(1),
                describe(code),
                describe(code)
                        + (code.severity() == Code.Severity.ERROR
                                ? " The checks that depend on it are not run until it is mended."
                                : " The checks still run, but may not say what was meant.")
                        + " The message has the details.");
    }

    private static String describe(Code code) {
        return switch (code) {
            case UNREADABLE -> "A file cannot be read, or is too large.";
            case SYNTAX -> "The text does not follow the grammar of the language.";
            case MISSING_SEMICOLON -> "A statement does not end in a semicolon.";
            case TOO_DEEP -> "Nesting, or a chain of operators or calls, goes past its limit.";
            case UNKNOWN_CALCULUS -> "The calculus is not ccs, rtccs, pi or timed pi.";
            case MISPLACED_CALCULUS -> "The calculus must be named once, before all other statements.";
            case MISSING_IMPORT -> "An imported file cannot be read.";
            case CYCLIC_IMPORT -> "A file imports itself, directly or through others.";
            case IMPORT_CALCULUS -> "An imported file is written in another calculus.";
            case BROKEN_IMPORT -> "An imported file has an error.";
            case UNDEFINED_NAME -> "A name is used but not defined.";
            case DUPLICATE_NAME -> "A name is defined twice.";
            case WRONG_ARGUMENT_COUNT -> "A call has more or fewer arguments than its definition has parameters.";
            case CYCLIC_CONSTANT -> "A constant depends on itself.";
            case UNKNOWN_CONSTANT -> "A value is given for a constant that no file has.";
            case FORM_OUTSIDE_CALCULUS -> "A form does not belong to the calculus of the file.";
            case VARIANT_OUTSIDE_CALCULUS -> "A variant of a relation does not belong to the calculus of the file.";
            case MIXED_OPERATORS -> "In the π-calculus, mixing choice and parallel composition needs brackets.";
            case MISPLACED_FORM -> "A form stands where another kind is expected.";
            case NEGATED_VARIABLE -> "The variable of a fixed point is under an odd number of negations.";
            case RECURSIVE_FORMULA -> "A named formula uses itself.";
            case FORMULA_TOO_LARGE -> "A formula is too large once its names, quantifiers and ranges are written out.";
            case EMPTY_INTERVAL -> "An interval of time ends before it begins.";
            case NEGATIVE_DELAY -> "A delay is, or could become, negative.";
            case OVERFLOW -> "A number does not fit in 32 bits, or has too many digits.";
            case DIVISION_BY_ZERO -> "An expression divides by zero.";
            case UNGUARDED_RECURSION -> "A call comes back to itself before any prefix or tick.";
            case AMBIGUOUS_RELABELLING -> "A channel is relabelled to two different ones.";
            case TYPE_MISMATCH -> "A value or a channel does not have the type that its place needs.";
            case OUTSIDE_TYPE -> "A value is outside the type that is declared for it.";
            case INFINITE_TYPE -> "An open input, a sum or a quantifier has no finite type.";
            case OUTSIDE_LIST -> "A list has no item at a position, or is empty.";
            case UNCOVERED_OPERATION -> "No equation of a theory gives an operation a value.";
            case CAPTURED_CHANNEL -> "A restriction would capture a channel that was passed as an argument.";
            case CYCLIC_TYPE -> "A type depends on itself other than through a constructor.";
            case REBOUND_NAME -> "An input binds a name again, where it may be meant to match its value.";
            case REPLICATED_DELAY -> "A replicated process can start with a delay.";
            case NUMERAL_AS_CHANNEL -> "A numeral is used as a channel.";
            case CHANNEL_AND_DELAY -> "A name is used both as a channel and as a delay.";
            case ALTERNATION -> "The delays and actions of an automaton do not alternate.";
            case SECOND_DELAY -> "More than one delay edge leaves or enters a state of an automaton.";
            case UNBOUND_VARIABLE -> "A variable of an automaton is not bound on every path to its use.";
            case NOT_LINEAR -> "An expression of an automaton is not linear.";
            case ILL_SORTED -> "A term of a theory does not have the sort that its place needs.";
            case AMBIGUOUS_TERM -> "An overloaded name in a term of a theory can be read in more than one way.";
            case CYCLIC_SUBSORT -> "A sort is a subsort of itself, directly or through others.";
            case CYCLIC_EXTENSION -> "A theory extends itself, directly or through others.";
            case BAD_DECLARATION -> "A declaration in a theory conflicts with another, or with what is built in.";
            case BAD_ATTRIBUTE -> "An attribute does not suit the sorts or the other declarations of its operation.";
            case BAD_LEFT_SIDE -> "The left side of an equation or transition cannot be rewritten.";
            case EXTRA_VARIABLE -> "A variable of an equation, transition or search gets no value from a match.";
            case INTERNAL_ERROR -> "Tempi itself failed on a check.";
            case UNREACHABLE_STATE -> "A state of an automaton cannot be reached.";
            case IMPOSSIBLE_GUARD -> "A guard is never true.";
            case MIXED_ARITY -> "A channel carries different numbers of values.";
            case FREE_DELAY -> "A delay is by a name that is not a numeral, which makes the process inoperable.";
            case UNUSED_RESTRICTION -> "A restricted channel does not occur.";
            case IMPOSSIBLE_ACTION -> "A formula speaks of an action that its process can never have.";
            case TICKS_NOT_FOLLOWED -> "A fixed point follows no tick of a process that waits.";
            case NIL_AS_ACTION -> "A process ends in an action called nil, where 0 was probably meant.";
            case PARAMETER_AS_CHANNEL -> "A CCS channel is spelled like a parameter, but does not depend on it.";
            case AMBIGUOUS_NOT -> "The not of a check in a theory negates the whole claim, and not its first operand.";
            case GUESSED_ENCODING -> "The file is not UTF-8, so the spelling of a name is a guess.";
            default -> "The model has a problem of the kind " + code + ".";
        };
    }
}

package org.tempi.lang.syntax;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.xtext.AbstractRule;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.text.Lexeme;

/** What one block of the language knows of its syntax beyond the grammar. The defaults give plain, correct messages. */
@FunctionalInterface
public interface BlockSyntax {
    /** The rules of its statements, in the order in which lists name them. */
    List<AbstractRule> statements();

    /**
     * A statement as it is called in messages, such as "the set L".
     *
     * @param name empty if it has none, or none yet
     */
    default String describe(StatementForm form, String name) {
        return ("the " + form.openers().get(0) + " " + name).strip();
    }

    /** The rule of the members between its braces, if a syntax error is to cost only the member that it is in. */
    default Optional<AbstractRule> members() {
        return Optional.empty();
    }

    /** A member as it is called in messages, such as "this equation". */
    default String describeMember(Lexeme first) {
        return "this member";
    }

    /** The index of the closing brace, if a broken statement is really members of this block that have lost their head. */
    default OptionalInt endOfStrayMembers(Statements tokens, int start) {
        return OptionalInt.empty();
    }

    /** Whether tokens that read like the head of a statement more likely continue one. */
    default boolean continuesAt(Statements tokens, int index) {
        return false;
    }

    /** Whether a reserved word, found where a name would fit, was meant as one. */
    default boolean isMeantAsName(Fault fault) {
        return true;
    }

    /**
     * The error, if it lies in the syntax of another tool. This is asked first, since that syntax may have characters that Tempi lacks.
     *
     * @param start the first token of the statement
     */
    default Optional<SyntaxError> foreignForm(Fault fault, String text, Statements tokens, int start) {
        return Optional.empty();
    }

    /** The error, if it is a mistake that the block knows. */
    default Optional<SyntaxError> diagnose(Fault fault) {
        return Optional.empty();
    }

    /** What to call the operand that may come next, such as "a process". */
    default Optional<String> operand(Fault fault) {
        return Optional.empty();
    }

    /** What to call the punctuation that is needed next, where its spelling says too little. */
    default Optional<String> punctuation(Fault fault) {
        return Optional.empty();
    }
}

package org.tempi.ide.assist;

import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;

/** A token within a statement, and what the grammar says of it. The grammar is followed only as far as someone asks. */
public final class Cursor {
    private final Statements tokens;
    private final int start;
    private final StatementForm form;
    private int index;
    private boolean amongMembers;
    private int read;
    private Continuations allowed = Syntax.ofTempi().start();
    private Continuations beforeMember = allowed;

    Cursor(Statements tokens, int start) {
        this.tokens = tokens;
        this.start = start;
        form = tokens.formAt(start);
        index = start;
        read = start;
    }

    void advance() {
        amongMembers |= form.hasMembers() && token().is("{");
        index++;
    }

    public StatementForm form() {
        return form;
    }

    /** How many tokens of the statement come before this one. */
    public int position() {
        return index - start;
    }

    /** Whether the brace before the statement's members has been passed. */
    public boolean isAmongMembers() {
        return amongMembers;
    }

    public Lexeme token() {
        return tokens.at(index);
    }

    public Lexeme first() {
        return tokens.at(start);
    }

    /** Not for the statement's first token. */
    public Lexeme previous() {
        return tokens.at(index - 1);
    }

    public Lexeme next() {
        return tokens.at(index + 1);
    }

    /** What may stand here. After an error that is nothing, until the next member. */
    public Continuations allowed() {
        for (; read < index; read++) {
            Lexeme token = tokens.at(read);
            allowed = allowed.after(token.type());
            if (form.hasMembers() && token.is("{", ";", "}")) {
                if (allowed.isViable()) {
                    beforeMember = allowed;
                } else if (token.is(";") && beforeMember != Syntax.ofTempi().start()) {
                    allowed = beforeMember;
                }
            }
        }
        return allowed;
    }

    /** The role that the token has by its kind and the grammar. Names and symbols are plain. */
    public Role plainRole() {
        Lexeme token = token();
        return switch (token.kind()) {
            case STRING, OPEN_STRING -> Role.STRING;
            case OPEN_COMMENT -> Role.COMMENT;
            // A block with members may take as names the reserved words that it has no use for.
            case RESERVED -> !form.hasMembers() || form.inner().contains(token.text()) ? Role.KEYWORD : Role.PLAIN;
            case NUMBER -> Role.NUMBER;
            case LOWER_NAME, UPPER_NAME -> isKeyword(token) ? Role.KEYWORD : Role.PLAIN;
            default -> Role.PLAIN;
        };
    }

    private boolean isKeyword(Lexeme word) {
        // A statement that starts in lower case has a keyword there, or the beginning of one.
        return position() == 0
                ? word.kind() == Lexeme.Kind.LOWER_NAME
                : form.inner().contains(word.text())
                        && (allowed().takesAsKeyword(word.text(), next().type()) || isFreshness());
    }

    /** Only its last argument, a process, tells {@code fresh(a, P)} from the call of a function. */
    private boolean isFreshness() {
        if (!token().is("fresh") || !next().is("(")) {
            return false;
        }
        int end = index + 2;
        while (!tokens.at(end).is(")", "(", ";") && tokens.at(end).kind() != Lexeme.Kind.END) {
            end++;
        }
        return tokens.at(index + 2).kind() == Lexeme.Kind.LOWER_NAME
                && tokens.at(end - 2).is(",")
                && tokens.at(end - 1).kind() == Lexeme.Kind.UPPER_NAME;
    }

    /** Whether the grammar takes what reads like the head of a statement as a part of this one, as {@code Bit =} in {@code function f(): Bit = 0}. */
    boolean continuesStatement() {
        if (token().kind() != Lexeme.Kind.UPPER_NAME) {
            return allowed().takesAsKeyword(token().text(), next().type());
        }
        Continuations rest = allowed();
        for (int i = index; rest.isViable() && !tokens.at(i - 1).is("="); i++) {
            rest = rest.after(tokens.at(i).type());
        }
        return rest.isViable() && !previous().is("=");
    }
}

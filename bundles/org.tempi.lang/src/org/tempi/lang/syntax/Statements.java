package org.tempi.lang.syntax;

import java.util.List;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.text.Lexeme;

/** Finds statements among tokens, without parsing them. */
public final class Statements {
    private final Syntax syntax = Syntax.ofTempi();
    private final List<Lexeme> tokens;

    /** @param tokens as the scanner gives them, with the end */
    public Statements(List<Lexeme> tokens) {
        this.tokens = tokens;
    }

    public List<Lexeme> tokens() {
        return tokens;
    }

    public Lexeme at(int index) {
        return tokens.get(Math.min(index, tokens.size() - 1));
    }

    /** The index of the first token of the statement that a token is in. */
    public int startOf(int index) {
        int start = 0;
        for (int end = endOf(start); end < index; end = endOf(start)) {
            start = end + 1;
        }
        return start;
    }

    public StatementForm formAt(int start) {
        return syntax.formOf(at(start));
    }

    /** The index of a statement's terminator, or of the end of the text if it has none. */
    public int endOf(int start) {
        StatementForm form = formAt(start);
        int index = start;
        for (int braces = 0; at(index).kind() != Lexeme.Kind.END; index++) {
            braces += form.nests() && at(index).is("{") ? 1 : 0;
            if (at(index).is(form.terminator()) && --braces <= 0) {
                break;
            }
        }
        return index;
    }

    /** Whether the tokens from an index on read like the head of a statement, and like nothing within one. */
    public boolean looksLikeStart(int index) {
        return (at(index).kind() == Lexeme.Kind.UPPER_NAME ? isDefined(index) : isOpener(index))
                && syntax.blocks().stream().noneMatch(block -> block.continuesAt(this, index));
    }

    /** Whether a name has an equals sign after it or its parameters, and no opening word before it that would explain that. */
    private boolean isDefined(int index) {
        int next = index + 1;
        if (at(next).is("(")) {
            int depth = 1;
            do {
                next++;
                depth += at(next).is("(") ? 1 : at(next).is(")") ? -1 : 0;
            } while (depth > 0 && (at(next).is(")") || syntax.mayBeInParameters(at(next))));
            next++;
        }
        return at(next).is("=")
                && !(index > 0
                        && syntax.formOpenedBy(at(index - 1)).isPresent()
                        && read(index - 1, index + 1).accepts("="));
    }

    /** An opening word may also be a name, and then a symbol or a connective follows it. */
    private boolean isOpener(int index) {
        if (syntax.formOpenedBy(at(index)).isEmpty()) {
            return false;
        }
        Lexeme second = at(index + 1);
        return second.kind() == Lexeme.Kind.SYMBOL
                ? read(index, index + 2).isViable()
                : second.kind() != Lexeme.Kind.END && !syntax.isConnective(second);
    }

    /** What may stand at an index in the statement with a given start. */
    Continuations read(int start, int index) {
        Continuations allowed = syntax.start();
        for (int i = start; i < index; i++) {
            allowed = allowed.after(at(i).type());
        }
        return allowed;
    }

    /** A statement as it is called in messages, such as "the definition of P". */
    public String describe(int start) {
        StatementForm form = formAt(start);
        boolean opened = syntax.formOpenedBy(at(start)).isPresent();
        if (!opened && at(start).kind() != Lexeme.Kind.UPPER_NAME) {
            return "the statement";
        }
        Lexeme name = at(opened ? start + 1 : start);
        return syntax.blockOf(form)
                .describe(
                        form,
                        form.isNamed() && (name.isName() || name.kind() == Lexeme.Kind.QUOTED_NAME) ? name.text() : "");
    }
}

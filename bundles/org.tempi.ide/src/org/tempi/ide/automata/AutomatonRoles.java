package org.tempi.ide.automata;

import java.util.ArrayList;
import java.util.List;
import org.tempi.ide.assist.Cursor;
import org.tempi.ide.assist.Role;
import org.tempi.ide.assist.Roles;
import org.tempi.lang.text.Lexeme;

/** Tells an automaton's states, channels, variables and constants apart by their neighbours. */
final class AutomatonRoles implements Roles {
    private final List<String> bound = new ArrayList<>();
    private int brackets;
    private boolean inParameters;

    @Override
    public List<String> boundNames() {
        return List.copyOf(bound);
    }

    @Override
    public Role next(Cursor cursor) {
        Lexeme token = cursor.token();
        inParameters = token.is("(") && cursor.position() <= 2 || inParameters && !token.is(")", "{", ";");
        if (token.is("(", "[")) {
            brackets++;
        } else if (token.is(")", "]")) {
            brackets = Math.max(0, brackets - 1);
        } else if (token.is("{", ";")) {
            brackets = 0;
        }
        return token.isName() && cursor.position() > 0 ? name(cursor) : cursor.plainRole();
    }

    private Role name(Cursor cursor) {
        Lexeme token = cursor.token();
        Lexeme before = cursor.previous();
        Lexeme after = cursor.next();
        // The grammar cannot tell the delay of a broken edge.
        if (cursor.plainRole() == Role.KEYWORD || brackets == 0 && token.is("delay") && after.isName()) {
            return Role.KEYWORD;
        }
        if (inParameters || brackets == 0 && before.is("?", "delay")) {
            bound.add(token.text());
            return token.kind() == Lexeme.Kind.UPPER_NAME ? Role.PROCESS : Role.BOUND_NAME;
        }
        if (brackets == 0 && after.is("?", "!")) {
            return after.is("?") ? Role.INPUT : Role.OUTPUT;
        }
        if (brackets == 0 && (cursor.position() == 1 || after.is(":") || before.is("{", ";"))) {
            return Role.PROCESS;
        }
        if (token.kind() == Lexeme.Kind.LOWER_NAME && bound.contains(token.text())) {
            return Role.BOUND_NAME;
        }
        return token.is("true", "false") ? Role.KEYWORD : Role.CONSTANT;
    }
}

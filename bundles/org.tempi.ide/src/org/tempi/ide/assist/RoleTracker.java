package org.tempi.ide.assist;

import java.util.List;
import java.util.Optional;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.text.Lexeme;

/**
 * Follows the tokens of a file, and lets the block of each statement tell their roles. It needs no parse, so it is quick enough
 * for every keystroke and works in a statement that is half written.
 */
final class RoleTracker {
    /** A statement that has begun, with the index of its terminator. */
    record Open(Cursor cursor, Roles roles, int end) {}

    private final Statements tokens;
    private final List<BlockEditing> blocks;
    private Open statement;
    private int index;

    RoleTracker(List<Lexeme> tokens, List<BlockEditing> blocks) {
        this.tokens = new Statements(tokens);
        this.blocks = blocks.stream().map(block -> block.reading(tokens)).toList();
    }

    /** The statement that the next token continues. */
    Optional<Open> statement() {
        return Optional.ofNullable(statement);
    }

    Role next() {
        if (statement == null || isCutShort()) {
            Cursor cursor = new Cursor(tokens, index);
            statement = new Open(cursor, rolesFor(cursor), endOf(cursor));
        }
        Role role = statement.roles().next(statement.cursor());
        statement.cursor().advance();
        if (index++ == statement.end()) {
            statement = null;
        }
        return role;
    }

    /** Statements that run into each other share a terminator, which is not looked for again. */
    private int endOf(Cursor cursor) {
        return statement != null
                        && !cursor.form().hasMembers()
                        && !statement.cursor().form().hasMembers()
                ? statement.end()
                : tokens.endOf(index);
    }

    private boolean isCutShort() {
        Cursor cursor = statement.cursor();
        return (cursor.form().hasMembers() ? !cursor.isAmongMembers() : cursor.position() > 1)
                && !statement.roles().isNested()
                && tokens.looksLikeStart(index)
                && !cursor.continuesStatement();
    }

    private Roles rolesFor(Cursor cursor) {
        for (BlockEditing block : blocks) {
            Optional<Roles> roles = block.rolesIn(cursor.form());
            if (roles.isPresent()) {
                return roles.get();
            }
        }
        return Cursor::plainRole;
    }
}

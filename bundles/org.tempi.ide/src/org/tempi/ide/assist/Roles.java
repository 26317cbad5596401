package org.tempi.ide.assist;

import java.util.List;

/** Follows one statement, which may be broken or half written, and tells what its names are. */
@FunctionalInterface
public interface Roles {
    /** The role of the token under the cursor. It is asked once for each token, in order. */
    Role next(Cursor cursor);

    /** The names bound after the last token, outermost first. */
    default List<String> boundNames() {
        return List.of();
    }

    /** Whether a bracket is open, so that what reads like the head of a statement is none. */
    default boolean isNested() {
        return false;
    }
}

package org.tempi.ide.assist;

import java.util.List;
import java.util.Optional;
import org.tempi.ide.format.Layout;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.text.Lexeme;

/** What the editor knows of one block of the language beyond the grammar, which alone gives keywords and regular spacing. */
public interface BlockEditing {
    /** What to ask for the roles in one file, for a block whose roles depend on other statements. */
    default BlockEditing reading(List<Lexeme> tokens) {
        return this;
    }

    /** A fresh follower for a statement, if it is one of the block's. */
    default Optional<Roles> rolesIn(StatementForm form) {
        return Optional.empty();
    }

    /** Offers names and templates, and withholds keywords that make no sense. Every block is asked at every place. */
    default void propose(Proposals proposals) {}

    /** States where its spacing departs from the regular one. */
    default void layOut(Layout layout) {}
}

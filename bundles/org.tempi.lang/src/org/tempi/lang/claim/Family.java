package org.tempi.lang.claim;

import java.util.List;
import java.util.Optional;
import org.tempi.lang.tempi.Statement;

/** One family of claims in one file and its imports, once its declarations have been lowered. */
public interface Family {
    /**
     * What a valid check or law asks, if it is of this family.
     *
     * @throws org.tempi.lang.lowering.Broken if it needs something that has an error
     */
    Optional<Question> ask(Statement statement);

    /** Reports the problems that show only in the lowered declarations, and in the checks and laws of the file. */
    void validate(List<Obligation> obligations);
}

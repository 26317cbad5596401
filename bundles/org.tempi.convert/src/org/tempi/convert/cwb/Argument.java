package org.tempi.convert.cwb;

import java.util.List;
import java.util.Optional;
import org.tempi.convert.ccs.Action;
import org.tempi.convert.source.Token;

/** What a parameter of a proposition can be given. */
sealed interface Argument permits Proposition, Argument.Modality {
    /** The actions of a set, or else of the list, or all others. */
    record Modality(boolean complement, Optional<Token> set, List<Action> actions) implements Argument {}
}

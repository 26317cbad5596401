package org.tempi.lang.syntax;

import java.util.List;
import org.tempi.lang.services.TempiGrammarAccess;

/** Makes the blocks of the language. A file without syntax errors needs none of them. */
@FunctionalInterface
public interface Blocks {
    List<BlockSyntax> of(TempiGrammarAccess grammar);
}

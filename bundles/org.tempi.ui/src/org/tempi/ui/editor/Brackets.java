package org.tempi.ui.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches brackets. Angle brackets are left out, since {@code <} also compares. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}

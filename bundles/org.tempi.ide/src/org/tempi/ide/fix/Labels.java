package org.tempi.ide.fix;

import org.tempi.engine.algebra.Axiom;
import org.tempi.engine.algebra.Catalogue;
import org.tempi.engine.algebra.Rewrite;
import org.tempi.engine.term.Relation;

/** The wording of fixes. */
final class Labels {
    private static final int WIDTH = 60;

    private Labels() {}

    static String shortened(String text) {
        String line = text.replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= WIDTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, WIDTH - 3)) + "...";
    }

    static String of(String name, Relation keeps, String result) {
        return name + " (keeps " + keeps + "): " + shortened(result);
    }

    static String nameOf(Rewrite rewrite) {
        Axiom axiom = rewrite.axiom();
        if (axiom == Catalogue.UNFOLD || axiom == Catalogue.UNFOLD_REC) {
            return (rewrite.forward() ? "Unfold " : "Fold ") + (axiom == Catalogue.UNFOLD ? "the definition" : "rec");
        }
        String name = Catalogue.all().contains(axiom)
                ? Character.toUpperCase(axiom.name().charAt(0)) + axiom.name().substring(1)
                : "Law \"" + shortened(axiom.name()) + "\"";
        return name + (rewrite.forward() ? "" : ", backwards");
    }
}

package org.tempi.ide.processes;

import java.util.List;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.ide.change.Fix;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Law;
import org.tempi.process.term.Relation;

/** The wording of the fixes that rewrite a term. */
final class RewriteLabels {

    private RewriteLabels() {}

    static String of(String name, Relation keeps, String risk, String result) {
        return name + " (keeps " + keeps + ")" + risk + ": " + Fix.shortened(result);
    }

    /** Names the first of the checks that ask for more than a fix keeps; empty if there is none. */
    static String risk(List<Obligation> endangered, Analysis edited) {
        if (endangered.isEmpty()) {
            return "";
        }
        Location first = endangered.get(0).location();
        return ", but may change the stronger " + (endangered.get(0).statement() instanceof Law ? "law" : "check")
                + " on line " + first.line()
                + (first.file().equals(edited.document().file())
                        ? ""
                        : " of " + first.file().getFileName())
                + (endangered.size() > 1 ? " and " + (endangered.size() - 1) + " more" : "");
    }

    static String nameOf(Rewrite rewrite) {
        Axiom axiom = rewrite.axiom();
        if (axiom == Catalogue.UNFOLD || axiom == Catalogue.UNFOLD_REC) {
            return (rewrite.forward() ? "Unfold " : "Fold ") + (axiom == Catalogue.UNFOLD ? "the definition" : "rec");
        }
        String name = Catalogue.all().contains(axiom)
                ? Character.toUpperCase(axiom.name().charAt(0)) + axiom.name().substring(1)
                : "Law \"" + Fix.shortened(axiom.name()) + "\"";
        return name + (rewrite.forward() ? "" : ", backwards");
    }
}

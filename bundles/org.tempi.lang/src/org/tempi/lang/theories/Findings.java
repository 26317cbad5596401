package org.tempi.lang.theories;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.LostText;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Likeness;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Reports the errors of one theory, but not those that an earlier error may explain. */
final class Findings {
    /** The search for a like name takes time, and past this many errors it helps nobody. */
    private static final int MOST_SUGGESTIONS = 50;

    private final TheoryDefinition theory;
    private final Unit unit;
    private final Set<String> spoiled = new HashSet<>();
    private final Set<LostText> lost = new HashSet<>();
    private boolean basesSound = true;
    private boolean basesKnown = true;
    private boolean signatureKnown = true;
    private boolean sound = true;
    private int suggestions;

    Findings(TheoryDefinition theory) {
        this.theory = theory;
        unit = Unit.of(theory);
    }

    /** Whether its declarations, equations and transitions, and those that it inherits, are all there and free of errors. */
    boolean isSound() {
        return sound;
    }

    void inherit(Findings base) {
        spoiled.addAll(base.spoiled);
        lost.addAll(base.lost);
        basesSound &= base.sound;
        basesKnown &= base.basesKnown;
        signatureKnown &= base.signatureKnown;
        sound &= base.sound;
    }

    void noteUnsound() {
        sound = false;
    }

    void noteUnknownBase() {
        basesKnown = false;
        signatureKnown = false;
        sound = false;
    }

    void noteLost(LostText text) {
        sound &= LostMembers.isOnlyClaim(text);
        if (text.isPart() && text.span().end() <= startOfMembers()) {
            noteUnknownBase();
        } else if (LostMembers.mayDeclare(text)) {
            lost.add(text);
            signatureKnown = false;
        }
    }

    private int startOfMembers() {
        for (ILeafNode leaf : NodeModelUtils.getNode(theory).getLeafNodes()) {
            if (!leaf.isHidden() && Scanner.plain(leaf.getText()).equals("{")) {
                return leaf.getOffset();
            }
        }
        throw new IllegalStateException("a theory without a brace");
    }

    /** A name whose declaration has an error, so that nothing is said of its uses. */
    void spoil(String name) {
        spoiled.add(name);
        signatureKnown = false;
        sound = false;
    }

    boolean isSpoiled(String name) {
        return spoiled.contains(name);
    }

    /** An error in a declaration, which may be an inherited one that is in conflict only here. */
    void inDeclaration(EObject declaration, Mistake mistake) {
        inMember(declaration, mistake);
        signatureKnown = false;
    }

    void inDeclaration(EObject declaration, Code code, String message) {
        inDeclaration(declaration, new Mistake(declaration, code, message));
    }

    /** An error in anything but a claim. */
    void inMember(EObject element, Mistake mistake) {
        sound = false;
        TheoryDefinition home = Theories.blockOf(element);
        if (home == theory) {
            report(mistake);
        } else if (basesSound) {
            report(new Mistake(
                    Span.of(theory, TempiPackage.Literals.DECLARATION__NAME),
                    mistake.code(),
                    "in what " + Wording.name(theory) + " inherits from " + Wording.name(home) + ": "
                            + mistake.getMessage()));
        }
    }

    void report(Mistake mistake) {
        boolean isOfSorts = mistake.code() == Code.ILL_SORTED || mistake.code() == Code.AMBIGUOUS_TERM;
        if (!(isOfSorts && !signatureKnown)
                && mistake.lacking().filter(this::mayLack).isEmpty()) {
            unit.report(mistake.span(), mistake.code(), mistake.getMessage());
        }
    }

    boolean isSignatureKnown() {
        return signatureKnown;
    }

    private boolean mayLack(String name) {
        return !basesKnown || spoiled.contains(name) || lost.stream().anyMatch(text -> text.mentions(name));
    }

    /** @param kind such as "sort" */
    Mistake undefined(Span place, String kind, String name, Stream<String> known) {
        Optional<String> near = suggestions++ < MOST_SUGGESTIONS ? Likeness.nearest(name, known) : Optional.empty();
        return Mistake.lacking(
                name,
                place,
                Code.UNDEFINED_NAME,
                "the " + kind + " " + Wording.name(name) + " is not defined"
                        + near.map(other -> "; did you mean " + Wording.name(other) + "?")
                                .orElse(""));
    }
}

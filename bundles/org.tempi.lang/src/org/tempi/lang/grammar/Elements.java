package org.tempi.lang.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** Ways through the elements of a grammar. */
public final class Elements {
    private Elements() {}

    /** The elements written directly within one. */
    static List<AbstractElement> parts(AbstractElement element) {
        if (element instanceof CompoundElement compound) {
            return compound.getElements();
        }
        if (element instanceof Assignment assignment) {
            return List.of(assignment.getTerminal());
        }
        if (element instanceof CrossReference reference) {
            return List.of(reference.getTerminal());
        }
        return element instanceof EnumLiteralDeclaration literal ? List.of(literal.getLiteral()) : List.of();
    }

    /** Whether an element stands for one token. */
    static boolean isToken(AbstractElement element) {
        return element instanceof Keyword || element instanceof RuleCall call && call.getRule() instanceof TerminalRule;
    }

    /** The keywords within an element and within all the rules that it reaches. */
    public static List<Keyword> keywordsReached(AbstractElement element) {
        List<Keyword> keywords = new ArrayList<>();
        collect(element, new HashSet<>(), keywords);
        return keywords;
    }

    private static void collect(AbstractElement element, Set<AbstractRule> seen, List<Keyword> keywords) {
        if (element instanceof Keyword keyword) {
            keywords.add(keyword);
        } else if (element instanceof RuleCall call && !isToken(call) && seen.add(call.getRule())) {
            collect(call.getRule().getAlternatives(), seen, keywords);
        }
        for (AbstractElement part : parts(element)) {
            collect(part, seen, keywords);
        }
    }

    /** What its rule reads before an element, in order. */
    public static List<AbstractElement> before(AbstractElement element) {
        List<AbstractElement> earlier = new ArrayList<>();
        for (EObject inner = element; inner instanceof AbstractElement; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof Group group) {
                List<AbstractElement> parts = group.getElements();
                earlier.addAll(0, parts.subList(0, parts.indexOf(inner)));
            }
        }
        earlier.removeIf(Action.class::isInstance);
        return earlier;
    }

    /** What its rule reads after an element, in order. */
    public static List<AbstractElement> after(AbstractElement element) {
        List<AbstractElement> later = new ArrayList<>();
        for (EObject inner = element; inner instanceof AbstractElement; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof Group group) {
                List<AbstractElement> parts = group.getElements();
                later.addAll(parts.subList(parts.indexOf(inner) + 1, parts.size()));
            }
        }
        later.removeIf(Action.class::isInstance);
        return later;
    }

    /** Whether an element is a certain keyword, assigned or not. */
    public static boolean is(AbstractElement element, String spelling) {
        AbstractElement inner = element instanceof Assignment assignment ? assignment.getTerminal() : element;
        return inner instanceof Keyword keyword && keyword.getValue().equals(spelling);
    }
}

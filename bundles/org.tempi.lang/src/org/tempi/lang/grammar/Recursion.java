package org.tempi.lang.grammar;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.RuleCall;

/** The calls that lead back to an enclosing rule. Every circle of rules has one, so counting them bounds the parser's stack. */
public final class Recursion {
    private final Set<AbstractRule> seen = new HashSet<>();
    private final Set<AbstractRule> enclosing = new HashSet<>();
    private final Set<EObject> calls = new HashSet<>();

    public Recursion(Grammar grammar) {
        enter(grammar.getRules().get(0));
    }

    /** Whether the parser nests one level deeper at an element. */
    public boolean nestsAt(EObject element) {
        return calls.contains(element);
    }

    private void enter(AbstractRule rule) {
        if (seen.add(rule)) {
            enclosing.add(rule);
            visit(rule.getAlternatives());
            enclosing.remove(rule);
        }
    }

    private void visit(AbstractElement element) {
        if (element instanceof RuleCall call && !Elements.isToken(call)) {
            if (enclosing.contains(call.getRule())) {
                calls.add(call);
            }
            enter(call.getRule());
        }
        for (AbstractElement part : Elements.parts(element)) {
            visit(part);
        }
    }
}

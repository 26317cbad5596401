package org.tempi.lang.grammar;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/** The fewest tokens that each element of a grammar reads. */
final class Lengths {
    private static final int UNKNOWN = 1 << 20;

    private final Map<AbstractElement, Integer> fewest = new HashMap<>();
    private boolean changed;

    Lengths(Grammar grammar) {
        do {
            changed = false;
            // Rules mostly call later ones.
            for (int i = grammar.getRules().size() - 1; i >= 0; i--) {
                AbstractRule rule = grammar.getRules().get(i);
                if (!(rule instanceof TerminalRule)) {
                    update(rule.getAlternatives());
                }
            }
        } while (changed);
    }

    int of(AbstractElement element) {
        return fewest.getOrDefault(element, UNKNOWN);
    }

    private int update(AbstractElement element) {
        int once;
        if (Elements.isToken(element)) {
            once = 1;
        } else if (element instanceof RuleCall call) {
            once = of(call.getRule().getAlternatives());
        } else {
            IntStream parts = Elements.parts(element).stream().mapToInt(this::update);
            once = element instanceof Alternatives ? parts.min().orElseThrow() : parts.sum();
        }
        int length = GrammarUtil.isOptionalCardinality(element) ? 0 : once;
        if (length < of(element)) {
            fewest.put(element, length);
            changed = true;
        }
        return of(element);
    }
}

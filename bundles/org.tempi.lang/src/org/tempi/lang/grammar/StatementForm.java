package org.tempi.lang.grammar;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/**
 * One kind of statement.
 *
 * @param openers the words that it can start with
 * @param startsWithName whether it can do without them
 * @param inner the words and symbols that can be keywords further on
 * @param terminator its last token
 * @param nests whether the terminator also occurs within it, closing inner braces
 * @param isNamed whether it declares a name
 */
public record StatementForm(
        AbstractRule rule,
        List<String> openers,
        boolean startsWithName,
        Set<String> inner,
        String terminator,
        boolean nests,
        boolean isNamed) {

    /** The forms of a rule that is a choice of other rules. */
    public static List<StatementForm> allOf(AbstractRule statement, Continuations grammar, Vocabulary vocabulary) {
        return GrammarUtil.containedRuleCalls(statement).stream()
                .map(call -> of(call.getRule(), grammar.atStartOf(call.getRule()), vocabulary))
                .toList();
    }

    private static StatementForm of(AbstractRule rule, Continuations start, Vocabulary vocabulary) {
        List<Keyword> openers = start.keywords();
        List<Keyword> reached = Elements.keywordsReached(rule.getAlternatives());
        String terminator = terminatorOf(rule.getAlternatives());
        return new StatementForm(
                rule,
                openers.stream().map(Keyword::getValue).distinct().toList(),
                start.accepts(Vocabulary.UPPER_ID),
                reached.stream()
                        .filter(keyword -> !vocabulary.isName(keyword) && !openers.contains(keyword))
                        .map(Keyword::getValue)
                        .collect(Collectors.toUnmodifiableSet()),
                terminator,
                reached.stream()
                        .anyMatch(keyword -> terminator.equals("}")
                                && keyword.getValue().equals(terminator)
                                && GrammarUtil.containingRule(keyword) != rule),
                GrammarUtil.containedAssignments(rule).stream()
                        .anyMatch(assignment -> assignment.getFeature().equals("name")));
    }

    private static String terminatorOf(AbstractElement element) {
        if (element instanceof Keyword keyword) {
            return keyword.getValue();
        }
        if (element instanceof RuleCall call && !Elements.isToken(call)) {
            return terminatorOf(call.getRule().getAlternatives());
        }
        List<AbstractElement> parts = Elements.parts(element);
        if (parts.isEmpty()) {
            throw new IllegalArgumentException(
                    GrammarUtil.containingRule(element).getName() + " ends a statement without a keyword");
        }
        return terminatorOf(parts.get(parts.size() - 1));
    }

    /** Whether it holds members between braces, each with a semicolon of its own. */
    public boolean hasMembers() {
        return terminator.equals("}");
    }
}

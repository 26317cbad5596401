package org.tempi.ide.explore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.core.text.Phrases;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** What the steps of a theory are called: the label of the transition, or else its text. */
final class RuleLabels {
    private static final int WIDTH = 48;

    private final Map<Rule, String> labels = new HashMap<>();

    RuleLabels(Theory theory) {
        Set<String> taken =
                theory.transitions().stream().map(Rule::label).collect(Collectors.toCollection(HashSet::new));
        for (Rule rule : theory.transitions()) {
            labels.computeIfAbsent(rule, unused -> rule.label().isEmpty() ? unique(rule, taken) : rule.label());
        }
    }

    /** Rules that begin alike must stay apart, or reducing would merge their steps. */
    private static String unique(Rule rule, Set<String> taken) {
        String text = Phrases.abbreviate(rule.toString(), WIDTH);
        String label = text;
        for (int count = 2; !taken.add(label); count++) {
            label = text + " #" + count;
        }
        return label;
    }

    String of(Rule rule) {
        return labels.get(rule);
    }
}

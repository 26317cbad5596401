package org.tempi.lang.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.UnorderedGroup;

/**
 * What may follow the tokens read so far. It follows all readings through the grammar at once, so it needs no lookahead and
 * no complete text. Tokens are given by their types, as {@link Vocabulary} defines them. It does not change once made.
 */
public final class Continuations {
    /** What a reading has yet to read: an element, and then the rest. Null is nothing. */
    private static final class Rest {
        final AbstractElement element;
        final Rest next;
        final int length;

        /** @param own the fewest tokens that the element takes here */
        Rest(AbstractElement element, int own, Rest next) {
            this.element = element;
            this.next = next;
            length = own + lengthOf(next);
        }
    }

    /** A token that may come next, and what remains after it. */
    private record Step(AbstractElement token, Rest rest) {
        String type() {
            return token instanceof Keyword keyword
                    ? keyword.getValue()
                    : ((RuleCall) token).getRule().getName();
        }
    }

    private final Vocabulary vocabulary;
    private final Lengths lengths;
    private final List<Step> steps = new ArrayList<>();
    private final Set<AbstractRule> beginning = new HashSet<>();
    private boolean complete;

    private Continuations(Vocabulary vocabulary, Lengths lengths) {
        this.vocabulary = vocabulary;
        this.lengths = lengths;
    }

    /** Those of the empty file. */
    public static Continuations of(Vocabulary vocabulary) {
        return new Continuations(vocabulary, new Lengths(vocabulary.grammar()))
                .atStartOf(vocabulary.grammar().getRules().get(0));
    }

    /** Those at the start of a rule, whatever has been read here. */
    public Continuations atStartOf(AbstractRule rule) {
        Continuations start = new Continuations(vocabulary, lengths);
        start.complete = start.begin(rule.getAlternatives(), null);
        return start;
    }

    public Continuations after(String type) {
        return after(step -> step.type().equals(type));
    }

    private Continuations after(Predicate<Step> matches) {
        Continuations next = new Continuations(vocabulary, lengths);
        boolean decided = false;
        for (Step step : steps) {
            if (matches.test(step)) {
                // As in the parser, the innermost "=>" takes the token. Otherwise each else would multiply the
                // readings.
                boolean decides = isPredicated(step.token());
                if (!(decides && decided)) {
                    next.resume(step.rest());
                }
                decided |= decides;
            }
        }
        return next;
    }

    private static boolean isPredicated(EObject part) {
        return part instanceof AbstractElement element
                && (element.isPredicated() || element.isFirstSetPredicated()
                        ? isOptional(element)
                        : isPredicated(element.eContainer()));
    }

    /** A "=>" that chooses between alternatives only looks ahead, and leaves the others open if it fails. */
    private static boolean isOptional(EObject part) {
        return part instanceof AbstractElement element
                && (GrammarUtil.isOptionalCardinality(element)
                        || !(element instanceof Alternatives) && isOptional(element.eContainer()));
    }

    private void resume(Rest from) {
        for (Rest rest = from; rest != null; rest = rest.next) {
            begin(rest.element, rest.next);
            if (rest.length > lengthOf(rest.next)) {
                return;
            }
        }
        complete = true;
    }

    /** Adds the steps with which an element begins, and tells whether it may be empty. */
    private boolean begin(AbstractElement element, Rest next) {
        Rest rest = GrammarUtil.isMultipleCardinality(element) ? new Rest(element, 0, next) : next;
        if (Elements.isToken(element)) {
            steps.add(new Step(element, rest));
        } else if (element instanceof RuleCall call) {
            beginning.add(call.getRule());
            begin(call.getRule().getAlternatives(), rest);
        } else if (element instanceof Alternatives alternatives) {
            alternatives.getElements().forEach(alternative -> begin(alternative, rest));
        } else if (element instanceof UnorderedGroup) {
            throw new IllegalArgumentException("an unordered group cannot be followed; write a repeated choice");
        } else {
            beginSequence(Elements.parts(element), rest);
        }
        return lengths.of(element) == 0;
    }

    private void beginSequence(List<AbstractElement> parts, Rest next) {
        Rest rest = next;
        for (int i = parts.size() - 1; i >= 0; i--) {
            rest = new Rest(parts.get(i), lengths.of(parts.get(i)), rest);
        }
        while (rest != next && begin(rest.element, rest.next)) {
            rest = rest.next;
        }
    }

    private static int lengthOf(Rest rest) {
        return rest == null ? 0 : rest.length;
    }

    /** Whether the tokens so far are free of errors. */
    public boolean isViable() {
        return complete || !steps.isEmpty();
    }

    public boolean accepts(String type) {
        vocabulary.require(type);
        return steps.stream().anyMatch(step -> step.type().equals(type));
    }

    /** Whether a rule may begin with the next token. */
    public boolean expects(AbstractRule rule) {
        return beginning.contains(rule);
    }

    private boolean isKeyword(Step step) {
        return step.token() instanceof Keyword keyword && !vocabulary.isName(keyword);
    }

    /** The words and symbols that may come next other than as names; first those that leave least to be written. */
    public List<Keyword> keywords() {
        return keywordsOf(steps.stream().sorted(Comparator.comparingInt(step -> lengthOf(step.rest()))));
    }

    /** The keywords with which the shortest ways to finish begin: {@code )} after {@code (a}, though a dot may follow too. */
    public List<Keyword> needed() {
        int least = steps.stream().mapToInt(step -> lengthOf(step.rest())).min().orElse(0);
        return keywordsOf(steps.stream().filter(step -> lengthOf(step.rest()) == least));
    }

    private List<Keyword> keywordsOf(Stream<Step> chosen) {
        return chosen.filter(this::isKeyword)
                .map(step -> (Keyword) step.token())
                .distinct()
                .toList();
    }

    /** Whether a word that comes next is a keyword and not a name. Where it could be either, the token after it decides. */
    public boolean takesAsKeyword(String word, String following) {
        Continuations asKeyword = after(step -> step.type().equals(word) && isKeyword(step));
        Continuations asName = after(step -> step.type().equals(word) && !isKeyword(step));
        return asKeyword.isViable()
                && (!asName.isViable()
                        || asKeyword.after(following).isViable()
                                && !asName.after(following).isViable());
    }
}

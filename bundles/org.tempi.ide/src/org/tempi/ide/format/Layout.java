package org.tempi.ide.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.grammar.Elements;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.services.TempiGrammarAccess;

/**
 * The spacing around each keyword of the grammar. Its place in its rule tells a call's bracket from a group's, and a prefix
 * operator from an infix one. The blocks state the exceptions.
 */
public final class Layout {
    /** What one side of a token asks for. Of two neighbours the later constant wins, and only CLOSE and GLUE give no space. */
    enum Gap {
        FREE,
        CLOSE,
        APART,
        GLUE,
        SPACE
    }

    private static final Set<String> GLUED_BEFORE = Set.of(",", ";", ":", ".", "..", "?", ")", "]", "}");
    private static final Set<String> GLUED_AFTER = Set.of(".", "..", "(", "[", "{");

    private final TempiGrammarAccess grammar = TempiStandaloneSetup.injector().getInstance(TempiGrammarAccess.class);
    private final Map<Keyword, Gap> before = new HashMap<>();
    private final Map<Keyword, Gap> after = new HashMap<>();
    private final Map<Keyword, Boolean> holdsMembers = new HashMap<>();
    private final Set<String> hanging = new HashSet<>();

    public TempiGrammarAccess grammar() {
        return grammar;
    }

    public void glueBefore(AbstractRule rule, String... symbols) {
        set(before, Gap.GLUE, rule, symbols);
    }

    public void glueAfter(AbstractRule rule, String... symbols) {
        set(after, Gap.GLUE, rule, symbols);
    }

    public void spaceBefore(AbstractRule rule, String... symbols) {
        set(before, Gap.SPACE, rule, symbols);
    }

    public void spaceAfter(AbstractRule rule, String... symbols) {
        set(after, Gap.SPACE, rule, symbols);
    }

    /** Glues what follows to some symbols, unless that is a word which {@link #standsApart}. */
    public void closeAfter(AbstractRule rule, String... symbols) {
        set(after, Gap.CLOSE, rule, symbols);
    }

    public void standsApart(AbstractRule rule, String... words) {
        set(before, Gap.APART, rule, words);
    }

    /** Asks for a space after a symbol only in the form that has a certain word before it. */
    public void spaceAfterIn(AbstractRule rule, String word, String symbol) {
        GrammarUtil.containedKeywords(rule).stream()
                .filter(keyword -> keyword.getValue().equals(symbol) && has(Elements.before(keyword), word))
                .forEach(keyword -> after.put(keyword, Gap.SPACE));
    }

    /** Lets operators that start a line within brackets hang to the left of their operands. */
    public void hang(String... symbols) {
        for (String symbol : symbols) {
            hanging.add(Vocabulary.ofTempi().require(symbol));
        }
    }

    private static void set(Map<Keyword, Gap> side, Gap gap, AbstractRule rule, String... symbols) {
        for (String symbol : symbols) {
            List<Keyword> mentions = GrammarUtil.containedKeywords(rule).stream()
                    .filter(keyword -> keyword.getValue().equals(symbol))
                    .toList();
            if (mentions.isEmpty()) {
                throw new IllegalArgumentException("the rule " + rule.getName() + " has no " + symbol);
            }
            mentions.forEach(keyword -> side.put(keyword, gap));
        }
    }

    Gap before(Keyword keyword) {
        return before.computeIfAbsent(keyword, key -> isGluedBefore(key) ? Gap.GLUE : Gap.FREE);
    }

    Gap after(Keyword keyword) {
        return after.computeIfAbsent(keyword, key -> isGluedAfter(key) ? Gap.GLUE : Gap.FREE);
    }

    boolean hangs(String symbol) {
        return hanging.contains(symbol);
    }

    /** Whether a keyword is a brace before members with semicolons, which get a line each. */
    boolean opensMembers(Keyword keyword) {
        return keyword.getValue().equals("{")
                && holdsMembers.computeIfAbsent(
                        keyword,
                        brace -> Elements.after(brace).stream()
                                .takeWhile(element -> !Elements.is(element, "}"))
                                .flatMap(element -> Elements.keywordsReached(element).stream())
                                .anyMatch(inner -> inner.getValue().equals(";")));
    }

    private static boolean isGluedBefore(Keyword keyword) {
        List<AbstractElement> earlier = Elements.before(keyword);
        return switch (keyword.getValue()) {
            case "(", "[" -> !earlier.isEmpty() && !isOperator(earlier.get(earlier.size() - 1));
            case "<" -> opensAngle(keyword) && !earlier.isEmpty();
            case ">" -> has(earlier, "<") || !earlier.isEmpty() && Elements.is(earlier.get(earlier.size() - 1), "-");
            default -> GLUED_BEFORE.contains(keyword.getValue());
        };
    }

    private static boolean isGluedAfter(Keyword keyword) {
        boolean prefix = isSymbol(keyword)
                && Elements.before(keyword).isEmpty()
                && !Elements.after(keyword).isEmpty();
        return prefix || opensAngle(keyword) || GLUED_AFTER.contains(keyword.getValue());
    }

    private static boolean isSymbol(Keyword keyword) {
        return Vocabulary.ofTempi().symbols().contains(keyword.getValue());
    }

    /** Whether an element is a symbol that ends no operand, so that a bracket after it holds no arguments. */
    private static boolean isOperator(AbstractElement element) {
        return element instanceof Keyword keyword
                && isSymbol(keyword)
                && !Set.of(")", "]", ">").contains(keyword.getValue());
    }

    private static boolean opensAngle(Keyword keyword) {
        return keyword.getValue().equals("<") && has(Elements.after(keyword), ">");
    }

    private static boolean has(List<AbstractElement> elements, String symbol) {
        return elements.stream().anyMatch(element -> Elements.is(element, symbol));
    }
}

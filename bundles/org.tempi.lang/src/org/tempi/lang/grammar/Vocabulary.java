package org.tempi.lang.grammar;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.services.TempiGrammarAccess;

/** The words and symbols of a grammar. The type of a token is its spelling if it is one of these, or else its terminal rule. */
public final class Vocabulary {
    public static final String UPPER_ID = "UPPER_ID";
    public static final String LOWER_ID = "LOWER_ID";
    public static final String QUOTED_ID = "QUOTED_ID";
    public static final String INT = "INT";
    public static final String STRING = "STRING";

    private static final class Holder {
        static final TempiGrammarAccess ACCESS = TempiStandaloneSetup.injector().getInstance(TempiGrammarAccess.class);
        static final Vocabulary TEMPI =
                new Vocabulary(ACCESS.getGrammar(), ACCESS.getNameRule(), ACCESS.getTheoryNameRule());
    }

    private final Grammar grammar;
    private final Set<Keyword> inNames;
    private final Set<String> keywords = new LinkedHashSet<>();
    private final Set<String> symbols = new HashSet<>();
    private final Set<String> reserved = new HashSet<>();

    /**
     * @param names the rule for a name, which lists the keywords that may be one
     * @param localNames the rules for names within blocks, where reserved words may be names too
     */
    public Vocabulary(Grammar grammar, ParserRule names, ParserRule... localNames) {
        this.grammar = grammar;
        inNames = new HashSet<>(Elements.keywordsReached(names.getAlternatives()));
        for (Keyword keyword :
                Elements.keywordsReached(grammar.getRules().get(0).getAlternatives())) {
            String spelling = keyword.getValue();
            keywords.add(spelling);
            if (isWord(spelling)) {
                reserved.add(spelling);
            } else if (!Character.isDigit(spelling.charAt(0))) {
                symbols.add(spelling);
            }
        }
        for (Keyword keyword : inNames) {
            reserved.remove(keyword.getValue());
        }
        for (ParserRule rule : localNames) {
            inNames.addAll(Elements.keywordsReached(rule.getAlternatives()));
        }
    }

    public static Vocabulary ofTempi() {
        return Holder.TEMPI;
    }

    public static boolean isWord(String keyword) {
        return Character.isLetter(keyword.charAt(0));
    }

    public Grammar grammar() {
        return grammar;
    }

    /** All words and symbols. */
    public Set<String> keywords() {
        return Collections.unmodifiableSet(keywords);
    }

    public boolean isKeyword(String spelling) {
        return keywords.contains(spelling);
    }

    public Set<String> symbols() {
        return Collections.unmodifiableSet(symbols);
    }

    /** The words that are no names, unless a block makes them so. */
    public Set<String> reserved() {
        return Collections.unmodifiableSet(reserved);
    }

    /** Whether this mention of a word only lets it be a name. */
    public boolean isName(Keyword keyword) {
        return inNames.contains(keyword);
    }

    /** Refuses a type of token that the grammar lacks, so that code which names one cannot go stale unnoticed. */
    public String require(String type) {
        if (!isKeyword(type)
                && grammar.getRules().stream().noneMatch(rule -> rule.getName().equals(type))) {
            throw new IllegalArgumentException("the grammar has no token " + type);
        }
        return type;
    }
}

package org.tempi.convert.ccs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tempi.convert.source.Token;

/** Gives each name a spelling that Tempi accepts, and that no other name has. */
public final class Spelling {
    private static final Pattern ACCEPTED = Pattern.compile("\\p{L}[\\p{L}0-9_]*+'*+");
    private static final Set<String> RESERVED = Set.of(
            "tick", "new", "rec", "if", "then", "else", "sum", "par", "not", "and", "or", "using", "when", "iff");

    private final Set<String> taken = new HashSet<>(RESERVED);
    private final Map<String, String> respelled = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();
    private boolean hasMadeNames;

    /** To be called for all texts before any name is spelled, so that a name which is fine as it is stays so. */
    public void reserve(Tokens text) {
        text.names().map(Token::text).forEach(taken::add);
    }

    public String of(Token name) {
        String text = name.text();
        if (ACCEPTED.matcher(text).matches() && !RESERVED.contains(text)) {
            return text;
        }
        return respelled.computeIfAbsent(text, unseen -> fresh(RESERVED.contains(text) ? text + "_" : text));
    }

    public String of(Action action) {
        return (action.output() ? "'" : "") + of(action.name());
    }

    /** Such names are sure to be unused only in the texts that were reserved. */
    public boolean hasMadeNames() {
        return hasMadeNames;
    }

    /** A new name that looks as much like a text as it can. */
    String fresh(String wanted) {
        String stem = wanted.replaceAll("[^\\p{L}0-9_]", "_");
        String name = stem;
        hasMadeNames = true;
        while (!taken.add(name)) {
            name = stem + "_" + lastNumbers.merge(stem, 2, (last, first) -> last + 1);
        }
        return name;
    }
}

package org.tempi.convert.ccs;

import java.text.Normalizer;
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

    /** Tempi reads a ν by itself or before a Latin letter as new, and ends a reserved word before a prime. */
    private static final Pattern MISREAD =
            Pattern.compile("ν(\\p{IsLatin}.*|'*)|(tau|τ|" + String.join("|", RESERVED) + ")'+");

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
        if (ACCEPTED.matcher(text).matches()
                && !RESERVED.contains(text)
                && !MISREAD.matcher(text).matches()
                && plain(text).equals(text)) {
            return text;
        }
        return respelled.computeIfAbsent(text, unseen -> fresh(text));
    }

    /** Tempi takes some letters for one, such as a and the full-width ａ. */
    private static String plain(String text) {
        StringBuilder narrow = new StringBuilder();
        text.codePoints()
                .forEach(
                        letter -> narrow.appendCodePoint(letter >= 'Ａ' && letter <= 'ｚ' ? letter - 'Ａ' + 'A' : letter));
        return Normalizer.normalize(narrow, Normalizer.Form.NFC);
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
        String letters = plain(wanted).replaceAll("[^\\p{L}0-9_]", "_").replaceFirst("^ν(?=\\p{IsLatin}|$)", "ν_");
        String stem = RESERVED.contains(letters) || letters.equals(Action.TAU) ? letters + "_" : letters;
        String name = stem;
        hasMadeNames = true;
        while (!taken.add(name)) {
            name = stem + "_" + lastNumbers.merge(stem, 2, (last, first) -> last + 1);
        }
        return name;
    }
}

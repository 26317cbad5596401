package org.tempi.convert.output;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** How names are written in a theory. */
public final class Names {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+'*+");
    private static final Pattern NUMERAL = Pattern.compile("0|[1-9][0-9]*+");
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "implies", "if", "then", "else");

    private Names() {}

    /** The name as it is, or else between backticks. A backtick cannot stand there, and becomes a prime. */
    public static String spell(String name) {
        return PLAIN.matcher(name).matches() && !RESERVED.contains(name) ? name : "`" + name.replace('`', '\'') + "`";
    }

    /** Of the names, only that of a constant may be a numeral. */
    public static String spellConstant(String name) {
        return NUMERAL.matcher(name).matches() ? name : spell(name);
    }

    /** The name itself, or else the first of name_2, name_3 and so on that is not taken. */
    public static String fresh(String name, Predicate<String> taken) {
        String candidate = name;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }
}

package org.tempi.lts.aut;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.core.text.Phrases;

/** The first line of a file. */
record Header(int initial, int transitions, int states) {
    static final int MOST_STATES = 1 << 29;
    static final String EXPECTED = "expected the header des (initial state, transitions, states)";

    private static final int MOST_TRANSITIONS = 2_000_000_000;
    private static final Pattern SHAPE =
            Pattern.compile("\uFEFF?des\\s*\\(\\s*(\\d+)\\s*,\\s*(\\d+)\\s*,\\s*(\\d+)\\s*\\)");

    static Header read(LineReader line) throws AutFile.Malformed {
        Matcher parts = SHAPE.matcher(line.text());
        if (!parts.matches()) {
            throw line.malformed(EXPECTED);
        }
        Header header = new Header(
                bounded(line, parts.group(1), MOST_STATES, "states"),
                bounded(line, parts.group(2), MOST_TRANSITIONS, "transitions"),
                bounded(line, parts.group(3), MOST_STATES, "states"));
        header.state(header.initial, line);
        return header;
    }

    private static int bounded(LineReader line, String digits, int limit, String things) throws AutFile.Malformed {
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = 10 * value + digits.charAt(i) - '0';
            if (value > limit) {
                throw line.malformed(
                        String.format(Locale.ROOT, "this is more than the limit of %,d %s", limit, things));
            }
        }
        return (int) value;
    }

    /** A state that a line mentions. */
    int state(long number, LineReader line) throws AutFile.Malformed {
        if (number >= states) {
            throw line.malformed("there is no such state: the header declares " + Phrases.count(states, "state")
                    + ", numbered from 0");
        }
        return (int) number;
    }

    String declaration() {
        return "the header declares " + Phrases.count(transitions, "transition");
    }
}

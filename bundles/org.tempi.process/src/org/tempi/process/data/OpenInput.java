package org.tempi.process.data;

import org.tempi.process.term.Type;

/** Words the errors of an input to which the environment could send any of infinitely many values. */
public final class OpenInput {
    private OpenInput() {}

    public static String undeclared(String input, String channel) {
        return input + " is open to the environment; restrict " + channel
                + ", or give it a finite type, as in `channel " + channel.replaceFirst("\\[.*", "") + "(0..3);`";
    }

    public static String infinite(String input, String channel, Type type) {
        return input + " is open to the environment, and " + type + " is not finite; restrict " + channel
                + ", or give it a finite type";
    }
}

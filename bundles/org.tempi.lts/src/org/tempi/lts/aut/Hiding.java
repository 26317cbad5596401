package org.tempi.lts.aut;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Numbering;

/** Turns some actions of Aldebaran files into silent steps, whatever values they carry. */
public final class Hiding {
    /** What can follow the name of an action: mCRL2's arguments, Tempi's index or message, CADP's offers. */
    private static final String AFTER_NAME = "([< !?";

    private final List<String> names;
    private final Set<String> unused;

    private Hiding(List<String> names) {
        this.names = names;
        unused = new LinkedHashSet<>(names);
    }

    /**
     * Changes the labels of files in place, and gives the names that hid nothing. What is left of a multi-action may be a new label.
     *
     * @param lists each holds names with commas between them
     */
    public static List<String> apply(List<String> lists, List<AutFile> files, Numbering<String> labels) {
        Hiding hiding = new Hiding(
                lists.stream().flatMap(list -> split(list, ',').stream()).toList());
        if (hiding.names.isEmpty()) {
            return List.of();
        }
        int[] images = new int[labels.size()];
        for (int label = 0; label < images.length; label++) {
            images[label] = label == Label.TAU ? label : labels.number(hiding.visiblePart(labels.get(label)));
        }
        for (AutFile file : files) {
            Lts lts = file.lts();
            for (int step = 0; step < lts.transitions(); step++) {
                lts.labels()[step] = images[lts.labels()[step]];
            }
        }
        return List.copyOf(hiding.unused);
    }

    private String visiblePart(String label) {
        List<String> actions = split(label, '|');
        List<String> visible = actions.stream().filter(action -> !hides(action)).toList();
        if (visible.size() == actions.size()) {
            return label;
        }
        // In a multi-action, i is an action like any other, and must not become the silent step by being left alone.
        return visible.isEmpty() ? "tau" : visible.equals(List.of("i")) ? "i()" : String.join("|", visible);
    }

    private boolean hides(String action) {
        List<String> matching = names.stream()
                .filter(name -> isCalled(action, name) || isCalled(action, "'" + name))
                .toList();
        matching.forEach(unused::remove);
        return !matching.isEmpty();
    }

    private static boolean isCalled(String action, String name) {
        return action.startsWith(name)
                && (action.length() == name.length() || AFTER_NAME.indexOf(action.charAt(name.length())) >= 0);
    }

    /** At the separators that stand outside brackets and quotation marks. Empty parts are left out. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        boolean inMessage = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (quoted || next == '"') {
                quoted ^= next == '"';
            } else if (next == '\'' && text.startsWith("'", i + 2) && !Character.isLetter(text.charAt(i + 1))) {
                // A character among CADP's offers.
                i += 2;
            } else if ("([{".indexOf(next) >= 0) {
                depth++;
            } else if (")]}".indexOf(next) >= 0) {
                depth = Math.max(0, depth - 1);
            } else if (depth == 0 && (next == '<' || next == '>')) {
                // Within other brackets, these are operators of mCRL2's data.
                inMessage = next == '<';
            } else if (depth == 0 && !inMessage && next == separator) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts.stream().map(String::strip).filter(part -> !part.isEmpty()).toList();
    }
}

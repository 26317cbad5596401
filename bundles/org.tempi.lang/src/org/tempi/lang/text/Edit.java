package org.tempi.lang.text;

import java.util.Comparator;
import java.util.List;

/** New text for a span. */
public record Edit(Span span, String replacement) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }

    /** Applies edits that do not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            result.append(text, copied, edit.span().start()).append(edit.replacement());
            copied = edit.span().end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}

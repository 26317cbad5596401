package org.tempi.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** A stretch of text with one role. */
public record Highlight(Span span, Role role) {
    /** The tokens and comments of a text that are not plain, in order. */
    public static List<Highlight> of(String text, List<BlockEditing> blocks) {
        List<Lexeme> lexemes = Scanner.scan(text);
        RoleTracker tracker = new RoleTracker(Scanner.tokensOf(lexemes), blocks);
        List<Highlight> highlights = new ArrayList<>();
        for (Lexeme lexeme : lexemes) {
            Role role = !lexeme.isHidden() ? tracker.next() : lexeme.isComment() ? Role.COMMENT : Role.PLAIN;
            if (role != Role.PLAIN) {
                highlights.add(new Highlight(lexeme.span(), role));
            }
        }
        return highlights;
    }
}

package org.tempi.convert.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The comments of a file that have not been written yet, in order. */
public final class Comments {
    /** @param text without the marks that made it a comment */
    public record Comment(Token start, String text) {}

    private final Deque<Comment> waiting = new ArrayDeque<>();

    public void add(Token start, String text) {
        waiting.add(new Comment(start, text));
    }

    public List<Comment> takeBefore(Token token) {
        List<Comment> taken = new ArrayList<>();
        while (!waiting.isEmpty() && waiting.peek().start().offset() < token.offset()) {
            taken.add(waiting.remove());
        }
        return taken;
    }
}

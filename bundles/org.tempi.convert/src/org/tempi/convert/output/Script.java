package org.tempi.convert.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.Token;

/** The text that a conversion gives. Each line knows what it was made from. */
public final class Script {
    public static final String TOO_LARGE = "here the result grows larger than the limit of 2 MB";

    /** Tempi reads no larger file. */
    private static final int LARGEST = 2 << 20;

    private record Line(String text, Token origin) {}

    private final List<Line> lines = new ArrayList<>();
    private int size;
    private String indent = "";
    private boolean atStartOfBlock = true;
    private boolean endsInComment = true;

    /** Begins a block, such as a theory. */
    public void open(String heading, Token origin) {
        if (!endsInComment || origin.file().breaksBefore(origin.offset()) > 1 || lastIs("}")) {
            gap(origin);
        }
        add(heading + " {", origin);
        indent = "  ";
        atStartOfBlock = true;
    }

    public void close(Token origin) {
        indent = "";
        add("}", origin);
    }

    /** Adds a statement, after an empty line if its origin stands after one. */
    public void statement(String text, Token origin) {
        keepGapBefore(origin);
        addition(text, origin);
    }

    /** Adds a statement, which may have several lines, right after the last. */
    public void addition(String text, Token origin) {
        (text + ";").lines().forEach(line -> add(line, origin));
    }

    /** Adds the first statement, and an empty line. */
    public void heading(String text, Token origin) {
        addition(text, origin);
        gap(origin);
        endsInComment = true;
    }

    public void comments(List<Comment> comments) {
        for (Comment comment : comments) {
            Token start = comment.start();
            List<String> parts = comment.text().lines().toList();
            if (!endsInComment && parts.size() == 1 && start.file().breaksBefore(start.offset()) == 0) {
                Line last = lines.remove(lines.size() - 1);
                size -= last.text().length() + 1;
                append(last.text() + " " + commented(parts.get(0)), last.origin());
            } else {
                keepGapBefore(start);
                (parts.isEmpty() ? List.of("") : parts).forEach(part -> add(commented(part), start));
            }
            endsInComment = true;
        }
    }

    /** A comment that stands for a statement. */
    public void inPlaceOfStatement(String text, Token origin) {
        keepGapBefore(origin);
        addComment(text, origin);
    }

    /** A comment of the converter's own. */
    public void remark(String text, Token origin) {
        gap(origin);
        addComment(text, origin);
    }

    private void addComment(String text, Token origin) {
        text.lines().forEach(line -> add(commented(" " + line), origin));
        endsInComment = true;
    }

    private static String commented(String text) {
        return "//" + text.replaceAll("[\\p{Cc}&&[^\\t]]", " ").stripTrailing();
    }

    private void keepGapBefore(Token origin) {
        boolean sameOrigin = !lines.isEmpty() && lines.get(lines.size() - 1).origin() == origin;
        if (lastIs("}") || !sameOrigin && origin.file().breaksBefore(origin.offset()) > 1) {
            gap(origin);
        }
    }

    private boolean lastIs(String text) {
        return !lines.isEmpty() && lines.get(lines.size() - 1).text().equals(text);
    }

    public void gap(Token origin) {
        if (!atStartOfBlock && !lastIs("")) {
            append("", origin);
        }
    }

    private void add(String text, Token origin) {
        append(indent + text, origin);
        atStartOfBlock = false;
        endsInComment = false;
    }

    private void append(String text, Token origin) {
        size += text.length() + 1;
        requireRoom(size, origin);
        lines.add(new Line(text, origin));
    }

    /** @param characters of the result so far */
    public static void requireRoom(long characters, Token origin) {
        if (characters > LARGEST) {
            throw origin.refusal(TOO_LARGE);
        }
    }

    public String text() {
        return lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    }

    /** @param line counts from 1 */
    public Token originOf(int line) {
        return lines.get(Math.min(Math.max(line, 1), lines.size()) - 1).origin();
    }
}

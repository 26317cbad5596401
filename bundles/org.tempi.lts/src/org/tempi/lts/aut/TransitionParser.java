package org.tempi.lts.aut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.tempi.lts.system.Numbering;

/** Reads the transitions of a block of lines. A label is all between the first comma and the last, so it may hold any character. */
final class TransitionParser {
    private static final String SHAPE = "expected a transition such as (0, \"a\", 1)";

    final IntArrayList sources = new IntArrayList();
    final IntArrayList labels = new IntArrayList();
    final IntArrayList targets = new IntArrayList();

    private final LineReader lines;
    private final Header header;
    private final RecentLabels recent = new RecentLabels();
    private int cursor;

    TransitionParser(LineReader lines, Header header) {
        this.lines = lines;
        this.header = header;
    }

    /** Reads the rest of the block. After an error, the lists hold the transitions before it. */
    void parse() throws AutFile.Malformed {
        sources.clear();
        labels.clear();
        targets.clear();
        while (lines.hasMore()) {
            if (!parsePlainLine() && lines.advance()) {
                add(source(), target());
            }
        }
    }

    /** Must come between parsing and using the labels. */
    void numberLabels(Numbering<String> fileLabels) {
        recent.settle(labels.elements(), labels.size(), fileLabels);
    }

    private void add(int source, int target) throws AutFile.Malformed {
        labels.add(recent.number(lines));
        sources.add(source);
        targets.add(target);
    }

    /** Reads a line such as tools write in one pass, and leaves any other alone. */
    private boolean parsePlainLine() throws AutFile.Malformed {
        byte[] text = lines.buffer;
        cursor = lines.next + 1;
        int source = text[cursor - 1] == '(' ? plainState() : -1;
        if (source < 0 || !skipComma() || text[cursor] != '"') {
            return false;
        }
        int opening = cursor;
        int closing = opening + 1;
        while (text[closing] != '"' && !LineReader.endsLine(text[closing])) {
            closing++;
        }
        cursor = closing + 1;
        int target = text[closing] == '"' && skipComma() ? plainState() : -1;
        if (target < 0
                || text[cursor] != ')'
                || !LineReader.endsLine(text[cursor + 1])
                || cursor - lines.next >= LineReader.LONGEST_LINE) {
            return false;
        }
        lines.start = opening;
        lines.end = closing + 1;
        lines.passLineEnd(cursor + 1);
        add(source, target);
        return true;
    }

    private boolean skipComma() {
        if (lines.buffer[cursor] != ',') {
            return false;
        }
        cursor += lines.buffer[cursor + 1] == ' ' ? 2 : 1;
        return true;
    }

    /** The state that the next digits spell, at most eight of them; or -1. */
    private int plainState() {
        long word = Words.get(lines.buffer, cursor);
        int digits = Words.digits(word);
        int value = Words.value(word, digits);
        cursor += digits;
        return digits > 0 && value < header.states() ? value : -1;
    }

    private boolean isDigit(int index) {
        return lines.buffer[index] >= '0' && lines.buffer[index] <= '9';
    }

    private void takeFirst(char expected) throws AutFile.Malformed {
        if (lines.start == lines.end || lines.buffer[lines.start++] != expected) {
            throw lines.malformed(SHAPE);
        }
        lines.trim();
    }

    private void takeLast(char expected) throws AutFile.Malformed {
        if (lines.start == lines.end || lines.buffer[--lines.end] != expected) {
            throw lines.malformed(SHAPE);
        }
        lines.trim();
    }

    private int state(int from, int to) throws AutFile.Malformed {
        if (from == to) {
            throw lines.malformed(SHAPE);
        }
        long value = 0;
        for (int i = from; i < to && value <= Header.MOST_STATES; i++) {
            value = 10 * value + lines.buffer[i] - '0';
        }
        lines.trim();
        return header.state(value, lines);
    }

    private int source() throws AutFile.Malformed {
        takeFirst('(');
        int from = lines.start;
        while (lines.start < lines.end && isDigit(lines.start)) {
            lines.start++;
        }
        int source = state(from, lines.start);
        takeFirst(',');
        return source;
    }

    private int target() throws AutFile.Malformed {
        takeLast(')');
        int to = lines.end;
        while (lines.start < lines.end && isDigit(lines.end - 1)) {
            lines.end--;
        }
        int target = state(lines.end, to);
        takeLast(',');
        return target;
    }
}

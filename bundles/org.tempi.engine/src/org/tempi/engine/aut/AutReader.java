package org.tempi.engine.aut;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.engine.explain.Story;
import org.tempi.engine.lts.Lts;
import org.tempi.engine.system.Numbering;

/** Reads the Aldebaran format. A label is all between the first comma of its line and the last, so it may hold any character. */
public final class AutReader {
    private static final Pattern HEADER =
            Pattern.compile("\uFEFF?des\\s*\\(\\s*(\\d+)\\s*,\\s*(\\d+)\\s*,\\s*(\\d+)\\s*\\)");
    private static final int MOST_STATES = 1 << 29;
    private static final int MOST_TRANSITIONS = 2_000_000_000;
    private static final int SHORTEST_LINE = "(0,a,0)".length();
    private static final int RECENT_LABELS = 1 << 12;
    private static final String SHAPE = "expected a transition such as (0, \"a\", 1)";

    private final LineReader lines;
    private final Numbering<String> labelNumbers;
    private final byte[][] recentSpellings = new byte[RECENT_LABELS][];
    private final int[] recentLabels = new int[RECENT_LABELS];
    private int states;

    private AutReader(InputStream in, Numbering<String> labelNumbers) {
        lines = new LineReader(in);
        this.labelNumbers = labelNumbers;
    }

    /** @param labels gets the labels of the file; see {@link AutFile#newLabels} */
    public static AutFile read(Path file, Numbering<String> labels) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(2);
            byte[] first = in.readNBytes(2);
            in.reset();
            // PowerShell writes what is redirected to a file as UTF-16.
            boolean wide = first.length == 2 && (first[0] == 0 || first[1] == 0 || first[0] + first[1] == -3);
            Charset charset = wide && first[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16;
            InputStream narrow = wide
                    ? new ByteArrayInputStream(new String(in.readAllBytes(), charset).getBytes(StandardCharsets.UTF_8))
                    : in;
            return new AutReader(narrow, labels).read(Files.isRegularFile(file) ? Files.size(file) / SHORTEST_LINE : 0);
        }
    }

    private AutFile.Malformed malformed(String message) {
        return new AutFile.Malformed(Math.max(1, lines.number()), message);
    }

    /** @param room how many transitions the file has room for, so that a wrong header cannot take all memory */
    private AutFile read(long room) throws IOException {
        Matcher header = HEADER.matcher(lines.advance() ? lines.text() : "");
        if (!header.matches()) {
            throw malformed("expected the header des (initial state, transitions, states)");
        }
        long headerLine = lines.number();
        int declared = bounded(header.group(2), MOST_TRANSITIONS, "transitions");
        states = bounded(header.group(3), MOST_STATES, "states");
        int initial = checked(bounded(header.group(1), MOST_STATES, "states"));
        int[] labels = new int[(int) Math.min(declared, room)];
        int[] targets = new int[labels.length];
        // Tools write transitions in the order of their sources, mostly. So a source is stored once for each run of
        // lines.
        IntArrayList runStarts = new IntArrayList();
        IntArrayList runSources = new IntArrayList();
        int highest = initial;
        int count = 0;
        for (int previous = -1; lines.advance(); count++) {
            if (count == declared) {
                throw malformed("the header declares " + Story.count(declared, "transition") + ", but there are more");
            }
            labels = IntArrays.grow(labels, count + 1);
            targets = IntArrays.grow(targets, count + 1);
            int source = source();
            targets[count] = target();
            labels[count] = label();
            highest = Math.max(highest, Math.max(source, targets[count]));
            if (source != previous) {
                runStarts.add(count);
                runSources.add(source);
                previous = source;
            }
        }
        if (count < declared) {
            throw new AutFile.Malformed(
                    headerLine,
                    "the header declares " + Story.count(declared, "transition") + ", but the file has " + count);
        }
        runStarts.add(count);
        return AutFile.reachable(bySource(highest + 1, runStarts, runSources, labels, targets), initial);
    }

    private static Lts bySource(int states, IntList runStarts, IntList runSources, int[] labels, int[] targets) {
        int[] offsets = new int[states + 1];
        boolean ordered = true;
        for (int run = 0; run < runSources.size(); run++) {
            offsets[runSources.getInt(run) + 1] += runStarts.getInt(run + 1) - runStarts.getInt(run);
            ordered &= run == 0 || runSources.getInt(run - 1) < runSources.getInt(run);
        }
        for (int state = 0; state < states; state++) {
            offsets[state + 1] += offsets[state];
        }
        Lts lts = new Lts(
                states,
                offsets,
                ordered ? labels : new int[offsets[states]],
                ordered ? targets : new int[offsets[states]],
                new BitSet());
        int[] free = ordered ? offsets : offsets.clone();
        for (int run = 0; !ordered && run < runSources.size(); run++) {
            int length = runStarts.getInt(run + 1) - runStarts.getInt(run);
            System.arraycopy(labels, runStarts.getInt(run), lts.labels(), free[runSources.getInt(run)], length);
            System.arraycopy(targets, runStarts.getInt(run), lts.targets(), free[runSources.getInt(run)], length);
            free[runSources.getInt(run)] += length;
        }
        return lts;
    }

    private int bounded(String digits, int limit, String things) throws AutFile.Malformed {
        if (new BigInteger(digits).compareTo(BigInteger.valueOf(limit)) > 0) {
            throw malformed(String.format(Locale.ROOT, "this is more than the limit of %,d %s", limit, things));
        }
        return Integer.parseInt(digits);
    }

    private int checked(long state) throws AutFile.Malformed {
        if (state >= states) {
            throw malformed("there is no such state: the header declares " + Story.count(states, "state")
                    + ", numbered from 0");
        }
        return (int) state;
    }

    private void takeFirst(char expected) throws AutFile.Malformed {
        if (lines.start == lines.end || lines.buffer[lines.start++] != expected) {
            throw malformed(SHAPE);
        }
        lines.trim();
    }

    private void takeLast(char expected) throws AutFile.Malformed {
        if (lines.start == lines.end || lines.buffer[--lines.end] != expected) {
            throw malformed(SHAPE);
        }
        lines.trim();
    }

    private boolean isDigit(int index) {
        return lines.buffer[index] >= '0' && lines.buffer[index] <= '9';
    }

    private int number(int from, int to) throws AutFile.Malformed {
        if (from == to) {
            throw malformed(SHAPE);
        }
        long value = 0;
        for (int i = from; i < to && value <= MOST_STATES; i++) {
            value = 10 * value + lines.buffer[i] - '0';
        }
        lines.trim();
        return checked(value);
    }

    private int source() throws AutFile.Malformed {
        takeFirst('(');
        int from = lines.start;
        while (lines.start < lines.end && isDigit(lines.start)) {
            lines.start++;
        }
        int source = number(from, lines.start);
        takeFirst(',');
        return source;
    }

    private int target() throws AutFile.Malformed {
        takeLast(')');
        int to = lines.end;
        while (lines.start < lines.end && isDigit(lines.end - 1)) {
            lines.end--;
        }
        int target = number(lines.end, to);
        takeLast(',');
        return target;
    }

    private int label() throws AutFile.Malformed {
        int hash = 0;
        for (int i = lines.start; i < lines.end; i++) {
            hash = 31 * hash + lines.buffer[i];
        }
        int slot = HashCommon.mix(hash) & RECENT_LABELS - 1;
        byte[] recent = recentSpellings[slot];
        if (recent == null || !Arrays.equals(recent, 0, recent.length, lines.buffer, lines.start, lines.end)) {
            recentSpellings[slot] = Arrays.copyOfRange(lines.buffer, lines.start, lines.end);
            recentLabels[slot] = labelNumbers.number(spelling(recentSpellings[slot]));
        }
        return recentLabels[slot];
    }

    private String spelling(byte[] bytes) throws AutFile.Malformed {
        // In an old code page, different labels must stay different all the same.
        boolean utf8 = Arrays.equals(bytes, lines.text().getBytes(StandardCharsets.UTF_8));
        String written = utf8 ? lines.text() : new String(bytes, StandardCharsets.ISO_8859_1);
        boolean quoted = written.startsWith("\"");
        if (written.isEmpty() || quoted && (written.length() < 2 || !written.endsWith("\""))) {
            throw malformed(quoted ? "missing \" at the end of the label" : "the label is missing");
        }
        if (!quoted && written.matches(".*\\d\\s*\\)\\s*\\(\\s*\\d+\\s*,.*")
                || written.matches(".*\"\\s*,\\s*\\d+\\s*\\)\\s*\\(.*")) {
            throw malformed("each transition needs a line of its own");
        }
        String label = quoted ? written.substring(1, written.length() - 1) : written;
        return label.equals("i") ? "tau" : label;
    }
}

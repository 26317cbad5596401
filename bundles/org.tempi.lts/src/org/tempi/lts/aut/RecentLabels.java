package org.tempi.lts.aut;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tempi.core.text.CodePages;
import org.tempi.lts.system.Numbering;

/**
 * Numbers the labels of a block by their bytes. The numbering of the file is not for other threads to use, so a label that has
 * not been seen lately gets a negative number, until {@link #settle} replaces it.
 */
final class RecentLabels {
    private static final int SLOTS = 1 << 12;

    /** Where one transition ends and another begins. */
    private static final Pattern QUOTED_JOINT = Pattern.compile("\"\\s*,\\s*\\d+\\s*\\)\\s*\\(");

    private static final Pattern JOINT = Pattern.compile("\\d\\s*\\)\\s*\\(\\s*\\d+\\s*,|" + QUOTED_JOINT);

    private final byte[][] spellings = new byte[SLOTS][];
    private final long[] lastWords = new long[SLOTS];
    private final int[] numbers = new int[SLOTS];
    private final List<String> unsettled = new ArrayList<>();

    /** The number of the label that is left of a line. */
    int number(LineReader line) throws AutFile.Malformed {
        long hash = 0;
        long word = 0;
        for (int i = line.start; i < line.end; i += Long.BYTES) {
            word = Words.get(line.buffer, i) << Byte.SIZE * Math.max(0, i + Long.BYTES - line.end);
            hash = HashCommon.mix(hash + word);
        }
        int slot = (int) hash & SLOTS - 1;
        if (lastWords[slot] != word || !startsAlike(spellings[slot], line)) {
            lastWords[slot] = word;
            byte[] bytes = Arrays.copyOfRange(line.buffer, line.start, line.end);
            unsettled.add(text(bytes, line));
            spellings[slot] = bytes;
            numbers[slot] = -unsettled.size();
        }
        return numbers[slot];
    }

    /** Most labels have no more than their last word. */
    private static boolean startsAlike(byte[] spelling, LineReader line) {
        return spelling != null
                && spelling.length == line.end - line.start
                && (spelling.length <= Long.BYTES
                        || Arrays.equals(spelling, 0, spelling.length, line.buffer, line.start, line.end));
    }

    private static String text(byte[] bytes, LineReader line) throws AutFile.Malformed {
        String written = exactly(bytes, StandardCharsets.UTF_8)
                .or(() -> exactly(bytes, CodePages.JAPANESE).filter(CodePages::isJapaneseLabel))
                .or(() -> exactly(bytes, CodePages.WESTERN))
                .orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
        boolean quoted = written.startsWith("\"");
        if (written.isEmpty() || quoted && (written.length() < 2 || !written.endsWith("\""))) {
            throw line.malformed(quoted ? "missing \" at the end of the label" : "the label is missing");
        }
        if (written.contains("(")
                && (quoted ? QUOTED_JOINT : JOINT).matcher(written).find()) {
            throw line.malformed("each transition needs a line of its own");
        }
        String label = quoted ? written.substring(1, written.length() - 1) : written;
        return label.equals("i") ? "tau" : label;
    }

    /** Whatever the code page, different labels must stay different. */
    private static Optional<String> exactly(byte[] bytes, Charset charset) {
        return Optional.of(new String(bytes, charset)).filter(text -> Arrays.equals(bytes, text.getBytes(charset)));
    }

    /** Gives the labels of a block the numbers that they have in the file. */
    void settle(int[] labels, int count, Numbering<String> fileLabels) {
        if (unsettled.isEmpty()) {
            return;
        }
        int[] settled = unsettled.stream().mapToInt(fileLabels::number).toArray();
        unsettled.clear();
        replace(labels, count, settled);
        replace(numbers, SLOTS, settled);
    }

    private static void replace(int[] labels, int count, int[] settled) {
        for (int i = 0; i < count; i++) {
            labels[i] = labels[i] < 0 ? settled[-1 - labels[i]] : labels[i];
        }
    }
}

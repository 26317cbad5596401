package org.tempi.lts.aut;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import org.tempi.core.budget.Batches;
import org.tempi.lts.explicit.Lts;

/** Writes the Aldebaran format of mCRL2 and CADP, on all cores. The initial state is 0. */
public final class AutWriter {
    private static final int BYTES_PER_BLOCK = 1 << 19;
    private static final int LONGEST_NUMBERS = 32;

    /** The lines of some consecutive transitions. They are written backwards, so that each part covers the leading zeros of the next. */
    private final class Block implements Batches.Batch<IOException> {
        private byte[] text = {};
        private int start;
        private int from;
        private int to;
        private int lastState;

        @Override
        public boolean take() {
            from = taken;
            to = from + Math.min(lts.transitions() - from, Math.max(1, BYTES_PER_BLOCK / longestLine));
            taken = to;
            while (lts.offsets()[takenStates] < taken) {
                takenStates++;
            }
            lastState = takenStates - 1;
            text = ByteArrays.grow(text, (to - from) * longestLine, 0);
            return from < to;
        }

        @Override
        public void work() {
            start = text.length;
            for (int state = lastState, end = to; end > from; state--) {
                int first = Math.max(from, lts.offsets()[state]);
                start = lines(state, first, end, start);
                end = first;
            }
        }

        /** Writes steps of one state, and gives where they start. */
        private int lines(int source, int first, int end, int before) {
            byte[] bytes = text;
            long spelledSource = Words.spell(source % Words.NINE_DIGITS);
            int sourceDigits = Words.significant(spelledSource);
            int place = before;
            for (int step = end - 1; step >= first; step--) {
                bytes[place - 1] = '\n';
                bytes[place - 2] = ')';
                place = number(lts.targets()[step], place - 2);
                byte[] label = spellings[lts.labels()[step]];
                for (int rest = label.length; rest > Long.BYTES; rest -= Long.BYTES) {
                    Words.set(bytes, place - label.length + rest - Long.BYTES, Words.get(label, rest - Long.BYTES));
                }
                place -= label.length - Long.BYTES;
                Words.set(bytes, place - Long.BYTES, spelledSource);
                place = (source < Words.NINE_DIGITS ? place - sourceDigits : number(source, place)) - 1;
                bytes[place] = '(';
            }
            return place;
        }

        private int number(int value, int end) {
            if (value >= Words.NINE_DIGITS) {
                Words.set(text, end - Long.BYTES, Words.spell(value % Words.NINE_DIGITS));
                return number(value / Words.NINE_DIGITS, end - Long.BYTES);
            }
            long spelled = Words.spell(value);
            Words.set(text, end - Long.BYTES, spelled);
            return end - Words.significant(spelled);
        }

        @Override
        public void deliver() throws IOException {
            out.write(text, start, text.length - start);
        }
    }

    private final Lts lts;
    private final OutputStream out;

    /** For each label, what stands between the source and the target, after a word of padding so that it can be copied in words. */
    private byte[][] spellings = {};

    private int longestLine = LONGEST_NUMBERS;
    private int taken;
    private int takenStates;

    private AutWriter(Lts lts, IntFunction<String> labels, OutputStream out) {
        this.lts = lts;
        this.out = out;
        for (int step = 0; step < lts.transitions(); step++) {
            int label = lts.labels()[step];
            if (label >= spellings.length || spellings[label] == null) {
                spellings = ObjectArrays.grow(spellings, label + 1);
                spellings[label] =
                        (" ".repeat(Long.BYTES) + ",\"" + labels.apply(label) + "\",").getBytes(StandardCharsets.UTF_8);
                longestLine = Math.max(longestLine, LONGEST_NUMBERS + spellings[label].length);
            }
        }
    }

    public static void write(Lts lts, IntFunction<String> labels, OutputStream out) throws IOException {
        out.write(("des (0," + lts.transitions() + "," + lts.states() + ")\n").getBytes(StandardCharsets.UTF_8));
        AutWriter writer = new AutWriter(lts, labels, out);
        Batches.run(() -> writer.new Block());
        out.flush();
    }
}

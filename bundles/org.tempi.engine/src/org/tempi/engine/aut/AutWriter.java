package org.tempi.engine.aut;

import it.unimi.dsi.fastutil.ints.Int2ObjectFunction;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import org.tempi.engine.lts.Lts;

/** Writes the Aldebaran format of mCRL2 and CADP. The initial state is 0, and the silent step is {@code tau}. */
public final class AutWriter {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_NUMBERS = 32;

    private final OutputStream out;
    private byte[] buffer = new byte[BUFFER];
    private int size;

    private AutWriter(OutputStream out) {
        this.out = out;
    }

    public static void write(Lts lts, IntFunction<String> labels, OutputStream out) throws IOException {
        AutWriter writer = new AutWriter(out);
        out.write(("des (0," + lts.transitions() + "," + lts.states() + ")\n").getBytes(StandardCharsets.UTF_8));
        Int2ObjectMap<byte[]> spellings = new Int2ObjectOpenHashMap<>();
        Int2ObjectFunction<byte[]> spell =
                label -> (",\"" + labels.apply(label) + "\",").getBytes(StandardCharsets.UTF_8);
        for (int state = 0; state < lts.states(); state++) {
            for (int i = lts.offsets()[state]; i < lts.offsets()[state + 1]; i++) {
                writer.line(state, spellings.computeIfAbsent(lts.labels()[i], spell), lts.targets()[i]);
            }
        }
        out.write(writer.buffer, 0, writer.size);
        out.flush();
    }

    private void line(int source, byte[] label, int target) throws IOException {
        if (size + label.length + LONGEST_NUMBERS > buffer.length) {
            out.write(buffer, 0, size);
            size = 0;
            buffer = label.length + LONGEST_NUMBERS > buffer.length ? new byte[label.length + LONGEST_NUMBERS] : buffer;
        }
        buffer[size++] = '(';
        number(source);
        System.arraycopy(label, 0, buffer, size, label.length);
        size += label.length;
        number(target);
        buffer[size++] = ')';
        buffer[size++] = '\n';
    }

    private void number(int value) {
        int digits = 1;
        for (long bound = 10; bound <= value; bound *= 10) {
            digits++;
        }
        size += digits;
        int rest = value;
        for (int i = 1; i <= digits; i++) {
            buffer[size - i] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }
}

package org.tempi.lang.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The text of a file, however an editor saved it, without its byte-order mark.
 *
 * @param marked whether the file starts with a byte-order mark
 * @param guessed whether nothing in the file marks its character set
 */
public record DecodedText(String text, Charset charset, boolean marked, boolean guessed) {
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static DecodedText of(String text) {
        return new DecodedText(text, StandardCharsets.UTF_8, false, false);
    }

    public static DecodedText decode(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new DecodedText(
                        new String(bytes, mark.length, bytes.length - mark.length, charset), charset, true, false);
            }
        }
        return Readings.best(bytes);
    }

    /** Another text, saved the way this one was. */
    public byte[] encode(String other) {
        return (marked ? "\uFEFF" + other : other).getBytes(charset);
    }
}

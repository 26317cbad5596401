package org.tempi.lang.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The text of a file, however an editor saved it, without its byte-order mark.
 *
 * @param marked whether the file starts with a byte-order mark
 * @param guessed whether nothing in the file marks its character set
 */
public record DecodedText(String text, Charset charset, boolean marked, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset JAPANESE = Charset.forName("windows-31j");
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** Kana, Japanese punctuation, or two kanji in a row. Western text read as Shift_JIS gives single kanji at most. */
    private static final java.util.regex.Pattern LOOKS_JAPANESE =
            java.util.regex.Pattern.compile("[\\u3000-\\u30ff\\uff01-\\uff5e]|\\p{IsHan}{2}");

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
        Optional<Charset> wide = unmarkedUtf16(bytes);
        if (wide.isPresent()) {
            return new DecodedText(new String(bytes, wide.get()), wide.get(), false, false);
        }
        return strictly(bytes, StandardCharsets.UTF_8).map(DecodedText::of).orElseGet(() -> legacy(bytes));
    }

    /** Models are mostly ASCII, so in UTF-16 every other byte is mostly 0. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= bytes.length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Line by line, because a comment pasted into a UTF-8 file can bring its own encoding along. */
    private static DecodedText legacy(byte[] bytes) {
        List<byte[]> lines = Arrays.stream(new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=[\r\n])"))
                .map(line -> line.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
        List<Optional<String>> asJapanese = lines.stream()
                .filter(line -> strictly(line, StandardCharsets.UTF_8).isEmpty())
                .map(line -> strictly(line, JAPANESE))
                .toList();
        boolean japanese = asJapanese.stream().allMatch(Optional::isPresent)
                && asJapanese.stream()
                        .anyMatch(line -> LOOKS_JAPANESE.matcher(line.get()).find());
        Charset charset = japanese ? JAPANESE : WESTERN;
        String text = lines.stream()
                .map(line -> strictly(line, StandardCharsets.UTF_8).orElseGet(() -> new String(line, charset)))
                .collect(Collectors.joining());
        return new DecodedText(text, charset, false, true);
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }

    /** Another text, saved the way this one was. */
    public byte[] encode(String other) {
        return (marked ? "\uFEFF" + other : other).getBytes(charset);
    }
}

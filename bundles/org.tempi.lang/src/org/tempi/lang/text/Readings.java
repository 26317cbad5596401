package org.tempi.lang.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.text.CodePages;

/** Finds the encoding of a file without a byte-order mark. Of several that fit, the best is that in which it reads as a model. */
final class Readings {
    /** Comments and labels do not count, so their language cannot mislead. */
    private record Reading(DecodedText decoded, List<Lexeme> lexemes) {
        static final Comparator<Reading> BEST_FIRST = Comparator.comparing((Reading reading) -> reading.signs() == 0)
                .thenComparingLong(Reading::faults)
                .thenComparingLong(reading -> -reading.signs());

        Reading(DecodedText decoded) {
            this(decoded, Scanner.scan(decoded.text()));
        }

        long signs() {
            return count(Lexeme.Kind.SYMBOL, Lexeme.Kind.LINE_COMMENT, Lexeme.Kind.BLOCK_COMMENT);
        }

        List<String> terms() {
            return lexemes.stream()
                    .filter(lexeme -> !lexeme.isHidden() && lexeme.kind() != Lexeme.Kind.STRING)
                    .map(Lexeme::text)
                    .toList();
        }

        long faults() {
            return count(Lexeme.Kind.STRAY, Lexeme.Kind.OPEN_STRING);
        }

        private long count(Lexeme.Kind... kinds) {
            List<Lexeme.Kind> wanted = List.of(kinds);
            return lexemes.stream()
                    .filter(lexeme -> wanted.contains(lexeme.kind()))
                    .count();
        }
    }

    private Readings() {}

    static DecodedText best(byte[] bytes) {
        DecodedText narrow =
                strictly(bytes, StandardCharsets.UTF_8).map(DecodedText::of).orElseGet(() -> legacy(bytes));
        if (!mayBeUtf16(bytes)) {
            return narrow;
        }
        Stream<DecodedText> wide = Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .map(charset -> new DecodedText(new String(bytes, charset), charset, false, false));
        return Stream.concat(Stream.of(narrow), wide)
                .map(Reading::new)
                .min(Reading.BEST_FIRST)
                .orElseThrow()
                .decoded();
    }

    /** In UTF-16 a sign of the language has the byte 0, or FF in its full-width form. */
    private static boolean mayBeUtf16(byte[] bytes) {
        for (byte each : bytes) {
            if (each == 0 || each == (byte) 0xFF) {
                return true;
            }
        }
        return false;
    }

    /** Line by line, because a comment pasted into a UTF-8 file can bring its own encoding along. */
    private static DecodedText legacy(byte[] bytes) {
        List<byte[]> lines = Arrays.stream(new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=[\r\n])"))
                .map(line -> line.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
        List<Optional<String>> asJapanese = lines.stream()
                .filter(line -> strictly(line, StandardCharsets.UTF_8).isEmpty())
                .map(line -> strictly(line, CodePages.JAPANESE))
                .toList();
        DecodedText western = read(lines, CodePages.WESTERN);
        if (!asJapanese.stream().allMatch(Optional::isPresent)) {
            return western;
        }
        Reading japanese = new Reading(read(lines, CodePages.JAPANESE));
        Reading other = new Reading(western);
        boolean meant = asJapanese.stream().flatMap(Optional::stream).anyMatch(CodePages::looksJapanese)
                || japanese.faults() < other.faults()
                // One character of a label is too little to change what a model says.
                || japanese.terms().equals(other.terms())
                        && japanese.lexemes().stream()
                                .anyMatch(lexeme -> lexeme.kind() == Lexeme.Kind.STRING
                                        && CodePages.isJapaneseLabel(lexeme.text()));
        return meant ? japanese.decoded() : western;
    }

    private static DecodedText read(List<byte[]> lines, Charset charset) {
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
}

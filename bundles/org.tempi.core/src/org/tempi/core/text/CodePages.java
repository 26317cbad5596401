package org.tempi.core.text;

import java.nio.charset.Charset;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The legacy encodings that files come in, and how to tell them apart. */
public final class CodePages {
    public static final Charset WESTERN = Charset.forName("windows-1252");
    public static final Charset JAPANESE = Charset.forName("windows-31j");

    private static final Pattern KANA_OR_PUNCTUATION = Pattern.compile("[\\u3000-\\u30ff\\uff01-\\uff5e]");
    private static final Pattern KANJI_IN_A_ROW = Pattern.compile("\\p{IsHan}{2,}");
    private static final String SIGNS_AFTER_LEAD_BYTE = "@[\\]^_`{|}~";
    private static final String WESTERN_PUNCTUATION = "‘’“”–—…";
    private static final int FIRST_WESTERN_LETTER = 0xC0;

    private CodePages() {}

    /**
     * Whether bytes that were read as Shift_JIS were meant so. Western text gives single kanji, or rare ones that start with the
     * byte of an accented letter, as the two in "événement".
     */
    public static boolean looksJapanese(String text) {
        return KANA_OR_PUNCTUATION.matcher(text).find()
                || KANJI_IN_A_ROW
                        .matcher(text)
                        .results()
                        .flatMap(row -> commonPairs(row.group()))
                        .findAny()
                        .isPresent();
    }

    /**
     * The same for a label, where one kanji can tell: 表 would be {@code •\} in Western text, which has no such pairs of signs.
     * A label that quotes a term does have a sign after a prime or a quotation mark, as in {@code P’\{a}} and {@code “[a]ff”}.
     */
    public static boolean isJapaneseLabel(String label) {
        return looksJapanese(label)
                || commonPairs(label).map(bytes -> new String(bytes, WESTERN)).anyMatch(CodePages::isOddPairOfSigns);
    }

    private static boolean isOddPairOfSigns(String pair) {
        return pair.charAt(1) == '\\'
                ? pair.charAt(0) != '’'
                : SIGNS_AFTER_LEAD_BYTE.indexOf(pair.charAt(1)) >= 0 && WESTERN_PUNCTUATION.indexOf(pair.charAt(0)) < 0;
    }

    /** The two bytes of each character whose first is no accented letter in Western text. */
    private static Stream<byte[]> commonPairs(String text) {
        return text.codePoints()
                .mapToObj(character -> Character.toString(character).getBytes(JAPANESE))
                .filter(bytes -> bytes.length == 2 && Byte.toUnsignedInt(bytes[0]) < FIRST_WESTERN_LETTER);
    }
}

package org.tempi.engine.text;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** The legacy encodings that files come in, and how to tell them apart. */
public final class CodePages {
    public static final Charset WESTERN = Charset.forName("windows-1252");
    public static final Charset JAPANESE = Charset.forName("windows-31j");

    /** Kana, Japanese punctuation, or two kanji in a row. Western text read as Shift_JIS gives single kanji at most. */
    private static final Pattern LOOKS_JAPANESE = Pattern.compile("[\\u3000-\\u30ff\\uff01-\\uff5e]|\\p{IsHan}{2}");

    private static final String SIGNS_AFTER_LEAD_BYTE = "@[\\]^_`{|}~";
    private static final int FIRST_WESTERN_LETTER = 0xC0;

    private CodePages() {}

    /** Whether bytes that were read as Shift_JIS were meant so. */
    public static boolean looksJapanese(String text) {
        return LOOKS_JAPANESE.matcher(text).find();
    }

    /**
     * The same for a label, where one kanji can tell: 表 would be {@code •\} in Western text, which has no such pairs of signs.
     * In a term it has them, as in {@code P’\{a}}.
     */
    public static boolean isJapaneseLabel(String label) {
        return looksJapanese(label)
                || label.codePoints()
                        .mapToObj(character -> Character.toString(character).getBytes(JAPANESE))
                        .anyMatch(bytes -> bytes.length == 2
                                && Byte.toUnsignedInt(bytes[0]) < FIRST_WESTERN_LETTER
                                && SIGNS_AFTER_LEAD_BYTE.indexOf(bytes[1]) >= 0);
    }
}

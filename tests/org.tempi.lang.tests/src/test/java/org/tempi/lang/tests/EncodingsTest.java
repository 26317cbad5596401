package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.lang.text.DecodedText;

class EncodingsTest {
    private static void assertReadBack(String text, String charset) {
        assertEquals(
                text,
                DecodedText.decode(text.getBytes(Charset.forName(charset))).text(),
                charset);
    }

    static Stream<String> wideTexts() {
        return Stream.of(
                "// " + "時間付きプロセスの模倣性を確かめる。".repeat(200) + "\ncheck a ~ a;",
                "check \"" + "一\u3000最紀".repeat(200) + "\": a ~ a;",
                "/*" + "上主不".repeat(200) + "*/",
                "//" + "あいうえお".repeat(200),
                "// " + "Проверка".repeat(200) + "\r\nP = a;",
                "ｃｈｅｃｋ（送信）～（送信）；",
                "P = a",
                "\n");
    }

    @ParameterizedTest
    @MethodSource("wideTexts")
    void utf16NeedsNoMarkWhateverItsLanguage(String text) {
        assertReadBack(text, "UTF-16LE");
        assertReadBack(text, "UTF-16BE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check a ~ a; // \0\n", "check \"a\": a ~ a;\n\0"})
    void aStrayZeroDoesNotMakeAFileUtf16(String text) {
        assertReadBack(text, "UTF-8");
    }

    @Test
    void anyShiftJisCharacterThatEndsInABackslashCanEndALabel() {
        for (int lead = 0x81; lead <= 0xEA; lead++) {
            String character = new String(new byte[] {(byte) lead, '\\'}, Charset.forName("windows-31j"));
            if (character.length() == 1 && character.charAt(0) != '\uFFFD') {
                assertReadBack("check \"" + character + "\": a ~ a;\n", "windows-31j");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"check \"表1\": a ~ a;", "check \"能\": a ~ a; check \"十\": a ~ b;", "import \"表/本.tpi\";"})
    void oneKanjiInALabelTellsShiftJis(String text) {
        assertReadBack(text, "Shift_JIS");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check \"événement\": a ~ a;",
                "P = Q’\\{a};",
                "check \"P’|Q\": ’a | a |= [tau]ff;",
                "check \"hide a’\\\\{b}, size of [P’]\": a ~ a;",
                "check \"•|\": ’a | a |= [tau]ff;",
                "import \"José\\lib.tpi\";",
                "check \"l’école\": a.’b ~ a.’b;",
                "// ÿes\nP = a;"
            })
    void westernTextThatIsAlsoValidShiftJisStaysWestern(String text) {
        assertReadBack(text, "windows-1252");
    }
}

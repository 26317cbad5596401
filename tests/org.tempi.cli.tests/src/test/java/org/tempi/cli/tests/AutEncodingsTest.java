package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutEncodingsTest {
    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, 表",
        "Shift_JIS, 送信ソ",
        "windows-1252, l’école",
        "windows-1252, Größe",
        "windows-1252, événement",
        "Shift_JIS, 送信",
        "UTF-16BE, 表"
    })
    void aLabelIsWrittenAsItWasMeant(String charset, String label, @TempDir Path folder) throws IOException {
        String text = "des (0,1,2)\n(0,\"" + label + "\",1)\n";
        Path file = Files.writeString(folder.resolve("a.aut"), text, Charset.forName(charset));
        Run.of(
                "reduce",
                "--relation=strong",
                file.toString(),
                folder.resolve("b.aut").toString());
        assertEquals(text, Files.readString(folder.resolve("b.aut")));
    }
}

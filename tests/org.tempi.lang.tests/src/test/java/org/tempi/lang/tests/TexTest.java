package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.report.Tex;

class TexTest {
    static Stream<Arguments> textStaysText() {
        return Texts.rows("""
                Łukasiewicz’s “Šťastný” – 5 € ==> Łukasiewicz’s “Šťastný” – 5 €
                α ≈ Ω ==> \\ensuremath{\\alpha} \\ensuremath{\\approx} \\ensuremath{\\Omega}
                cafe\u0301 ệ ά ==> café \\d{\\^{e}} \\ensuremath{\\acute{\\ensuremath{\\alpha}}}
                x₁ ％ ＼ ==> x\\textsubscript{1} {\\%} {\\textbackslash{}}
                P'' --all ==> P'{}' -{}-all
                Ж ==> \\cyrillic{Ж}{\\texttt{U+0416}}
                表😀 ==> \\texttt{U+8868}\\texttt{U+1F600}
                """);
    }

    @ParameterizedTest
    @MethodSource
    void textStaysText(String text, String latex) {
        assertEquals(latex, Tex.text(text));
    }
}

package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.Editing;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

class FormatterTest {
    private static String format(String text) {
        return Editing.formatted(Texts.analyse(text).document()).orElseThrow();
    }

    @Test
    void laysOutEveryForm() {
        assertEquals("""
                calculus rtccs;
                set L = {a, c[1..N - 1]}; // why

                /* kept */ P(n) = <'a.P(-n), t[n % 2].0>[3][b/a] \\ L
                  + if n > 0 then sum(i = 0..1) c[i] else rec X.a.X;
                check "l": not (a | b) |= max X. <<a, ->>X and [tick]ff;
                Q = new x, y.!x(z).[z != y]'z<x, 1>;
                automaton A(p) {
                  s -> u: delay d [d <= 1/3 * p];
                  u -> s: a!p + 1.5;
                }
                """, format("""

                  calculus  rtccs ;set L={ a,c [1 .. N-1] }; // why


                 /* kept */ P ( n )=< ' a . P(- n),t[n%2] . 0 > [3] [b / a]\\L
                +if n>0 then sum (i=0..1)c[i] else rec X . a.X;check"l" :not(a|b)|=max X.< < a,- > >X and[tick] ff;
                Q=new x ,y . ! x (z).[ z!=y ] 'z < x,1 > ;automaton A ( p ){s->u:delay d[d<=1 / 3*p];u - > s :a ! p+1.5;}"""));
    }

    @Test
    void aStatementStaysBehindTheCommentThatOpensItsLine() {
        assertEquals("/* c */ check a ~ a;\n".repeat(20_000), format("/* c */check a~a;\n".repeat(20_000)));
        assertEquals("P = a; /* c */\nQ = b;\n", format("P=a;/* c */Q=b;"));
    }

    static List<Path> models() {
        return Texts.allModels();
    }

    @ParameterizedTest
    @MethodSource("models")
    void keepsCommentsAndMeaningAndIsIdempotent(Path file) throws IOException {
        Random random = new Random(7);
        String scrambled = Scanner.scan(Files.readString(file)).stream()
                .map(lexeme -> lexeme.text()
                        + (lexeme.kind() == Lexeme.Kind.LINE_COMMENT
                                ? ""
                                : List.of("", "", "", "", "  ", "\t", " \n", " /* c */", " // d\n")
                                        .get(random.nextInt(9))))
                .collect(Collectors.joining());
        Analysis before = Analysis.of(file, scrambled);
        String formatted = Editing.formatted(before.document()).orElseThrow();
        Analysis after = Analysis.of(file, formatted);
        Function<String, List<String>> comments = text -> Scanner.scan(text).stream()
                .filter(Lexeme::isComment)
                .map(comment -> comment.text().strip())
                .toList();
        assertNotEquals(scrambled, formatted);
        assertEquals(formatted, Edit.apply(scrambled, Editing.formatting(before.document())));
        assertEquals(comments.apply(scrambled), comments.apply(formatted));
        assertEquals(before.program(), after.program());
        assertEquals(
                before.lowered().obligations().stream()
                        .map(Obligation::question)
                        .toList(),
                after.lowered().obligations().stream().map(Obligation::question).toList());
        assertEquals(formatted, Editing.formatted(after.document()).orElseThrow());
    }

    @Test
    void theExamplesAreFormatted() throws IOException {
        for (Path file : ModelFiles.expand(List.of(Texts.ROOT.resolve("examples")))) {
            assertEquals(Files.readString(file), format(Files.readString(file)));
        }
    }

    @Test
    void keepsLineEndingsAndLeavesABrokenFileAlone() {
        assertEquals("P = τ.a;\r\nQ = b;\r\n", format("P=τ.a;\r\nQ=b;"));
        assertEquals(
                Optional.empty(), Editing.formatted(Texts.analyse("P = (a;").document()));
    }
}

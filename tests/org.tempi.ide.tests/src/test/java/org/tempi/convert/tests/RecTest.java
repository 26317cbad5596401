package org.tempi.convert.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecTest {
    static final String PARITY = """
            REC-SPEC Parity
            SORTS
              Bool Nat
            CONS
              true : -> Bool
              false : -> Bool
              z : -> Nat   # zéro
              s : Nat -> Nat
            OPNS
              not : Bool -> Bool
              and : Bool Bool -> Bool
              if : Bool Nat Nat -> Nat
              odd : Nat -> Bool
              many : Nat -> Bool
            VARS
              B : Bool
              N N" : Nat
            RULES
              not(true) -> false
              not(false) -> true
              and(true, B) -> B
              and(false, B) -> false
              if(true, N, N") -> N
              if(false, N, N") -> N"
              odd(z) -> false
              odd(s(N)) -> not(odd(N))
              many(N) -> true if N <> z and-if N <> s(z)
              many(N) -> false if N = z
              many(s(z)) -> false
            EVAL
              if(and(odd(s(z)), not(many(s(z)))), s(z), z)
              many(s(s(z)))
              many(z)
            END-SPEC
            """;

    private Conversions conversions;

    @BeforeEach
    void inFolder(@TempDir Path folder) {
        conversions = new Conversions(folder);
    }

    @Test
    void namesOfBuiltInThingsAreTheUsersOwn() {
        String converted = conversions.convert(conversions.write("parity.rec", PARITY));
        assertEquals(List.of("s(z)", "true", "false"), conversions.results(converted));
        assertTrue(converted.contains("  op z: Nat [ctor]; // zéro\n"), converted);
    }

    @Test
    void anyTwoNormalFormsDifferThatAreNotTheSame() {
        String file = conversions.write("steps.rec", """
                REC-SPEC Steps
                SORTS S Comparison
                CONS same : -> S  other : -> S  s : S -> S  p : S -> S  c : -> Comparison
                OPNS compare : S S -> S  g : S -> S
                VARS one Y : S
                RULES
                  s(p(one)) -> one
                  compare(one, Y) -> other if one <> Y
                  compare(one, Y) -> same
                  g(same) -> same if c <> c
                EVAL compare(s(same), same)  compare(g(same), same)  compare(s(p(same)), same)
                END-SPEC
                """);
        assertEquals(List.of("other", "other", "same"), conversions.results(conversions.convert(file)));
    }

    @Test
    void importsMayUseEachOthersNamesAndGiveAVariableTwoSorts() {
        conversions.write(
                "left.rec", "REC-SPEC Left SORTS A CONS a : -> A OPNS f : A -> B VARS X : A RULES f(X) -> b END-SPEC");
        conversions.write(
                "right.rec",
                "REC-SPEC Right : Both SORTS B CONS b : -> B OPNS g : B -> A VARS X : B RULES g(X) -> a END-SPEC");
        String both = conversions.write("both.rec", "REC-SPEC Both : Left Right EVAL f(g(f(a))) END-SPEC");
        assertEquals(List.of("b", "b"), conversions.results(conversions.convert(both, both)));
    }

    @Test
    void theWayThatAFileWasSavedDoesNotMatter() throws IOException {
        String expected = conversions.convert(conversions.write("parity.rec", PARITY));
        for (String charset : List.of("UTF-8", "UTF-16LE", "windows-1252")) {
            String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + PARITY.replace("\n", "\r\n");
            Path file = Files.writeString(conversions.folder().resolve("saved.txt"), text, Charset.forName(charset));
            assertEquals(expected, conversions.convert("--from", "rec", file.toString()));
        }
    }

    @Test
    void errorsHaveTheirPlace() {
        refused(PARITY.replace("END-SPEC", "META\nprint 1\nEND-META\nEND-SPEC"), "34:1", "META");
        refused(PARITY.replace("Parity", "Parity : Absent"), "1:19", "cannot read absent.rec");
        refused(PARITY.replace("odd(z) -> false", "odd(z) -> z"), "25:13", "sort Bool");
        refused(PARITY.replace("odd(z) -> false", "odd(z) -> B"), "25:3", "B");
        refused(PARITY.replace("  many(z)", "  many(y)"), "33:8", "'y' is not declared");
        refused(PARITY.replace("  many(z)", "s(".repeat(5_000)), "33:8003", "limit of 4,000");
        conversions.assertRefused(conversions.write("parity.txt", PARITY), "parity.txt:1:1", "--from");
        conversions.assertRefused(conversions.folder().resolve("none.rec").toString(), "none.rec:1:1", "no such file");
    }

    private void refused(String text, String place, String words) {
        conversions.assertRefused(conversions.write("bad.rec", text), "bad.rec:" + place, words);
    }
}

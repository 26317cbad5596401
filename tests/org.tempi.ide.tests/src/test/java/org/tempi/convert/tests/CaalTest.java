package org.tempi.convert.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.Texts;

/** Each verdict here is the one that CAAL's verifier gives. */
class CaalTest {
    private record Property(String className, Map<String, String> options) {}

    private record Saved(String ccs, String inputMode, List<Property> properties) {}

    @TempDir
    Path folder;

    private Conversions files() {
        return new Conversions(folder);
    }

    private String project(String mode, String program, Property property) {
        return files().write("m.caal", new Gson().toJson(new Saved(program, mode, List.of(property))));
    }

    /** @param text the formula, then its equations */
    private static Property formula(String text) {
        String[] parts = text.split(";", 2);
        return new Property("HML", Map.of("process", "P", "topFormula", parts[0] + ";", "definitions", parts[1]));
    }

    private static Property relation(String kind, String type, String time) {
        return new Property(kind, Map.of("type", type, "time", time, "firstProcess", "P", "secondProcess", "Q"));
    }

    @Test
    void theExampleConvertsAndHolds() {
        String converted = files().convert(
                        Texts.ROOT.resolve("examples/convert/lift-door.caal").toString());
        assertEquals(List.of("holds", "holds"), files().results(converted));
    }

    @Test
    void commentsLinesAndAsManyNamesAsPossibleAreKept() {
        String program = """
                * first
                agent A-1 = a-b.a_b.0 * why
                  + tick.'new.A_1'';

                A_1'' = 2.(A-1 \\ L)[x'y/t];
                set L = {a-b};
                """;
        assertEquals("""
                calculus rtccs;

                // first
                A_1 = a_b_2.a_b.0
                  + tick_.'new_.A_1''; // why

                A_1'' = t[2].(A_1 \\ L)[x_y/t];
                set L = {a_b_2};
                """, files().convert(files().write("m.ccs", program)));
    }

    static Stream<Arguments> formulas() {
        return Texts.rows("""
                TCCS ==> P = 1.'alarm.0; ==> X; X max= ['alarm]ff and [-]X; ==> fails
                CCS ==> P = 0; ==> [-]F; ==> holds
                TCCS ==> P = 0; ==> [-]F; ==> fails
                TCCS ==> P = tau.a.0; ==> <<0>><a>T; ==> fails
                TCCS ==> P = tau.(a.0 + 1.tau.0); ==> <<0,1>><a>tt; ==> holds
                TCCS ==> P = tau.(tau.0 + a.0); ==> <<0,1>><a>tt; ==> fails
                TCCS ==> P = tau.(tau.0 + a.0); ==> [[0,1]][a]ff; ==> holds
                TCCS ==> P = 2.a.0; ==> <0,1><a>tt or [2,3][a]ff; ==> fails
                CCS ==> P = a.0; ==> <<->><a>tt; ==> holds
                CCS ==> P = a.0; ==> ff and ff or tt; ==> holds
                CCS ==> P = a.b.P; ==> X; X max= <a>Y; Y MAX= <b>X ==> holds
                CCS ==> P = a.b.P; ==> X; X min= <a>Y; Y min= <b>X ==> fails
                CCS ==> P = a.P + b.0; ==> X; X max= Y and [a]X; Y min= <b>tt or <a>Y; ==> holds
                CCS ==> P = (a.'a.b.0)[tau/a, a/b]; ==> <tau><tau><a>tt and [a]ff; ==> holds
                TCCS ==> P = (a.0)[tau/a]; ==> <1>tt; ==> fails
                """);
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void aFormulaKeepsItsMeaning(String mode, String program, String text, String status) {
        assertEquals(List.of(status), files().results(files().convert(project(mode, program, formula(text)))));
    }

    static Stream<Arguments> relations() {
        return Texts.rows("""
                P = tau.a.0; Q = a.0; ==> Bisimulation ==> strong ==> timed ==> fails
                P = tau.a.0; Q = a.0; ==> Bisimulation ==> weak ==> timed ==> holds
                P = 1.a.0; Q = a.0; ==> Bisimulation ==> weak ==> timed ==> fails
                P = 1.a.0; Q = a.0; ==> Bisimulation ==> weak ==> untimed ==> holds
                P = a.0; Q = a.0 + b.0; ==> Simulation ==> strong ==> timed ==> holds
                P = a.0; Q = a.0 + b.0; ==> SimulationEquivalence ==> strong ==> timed ==> fails
                P = a.(b.0 + c.0); Q = a.b.0 + a.c.0; ==> Simulation ==> weak ==> timed ==> fails
                P = a.(b.0 + c.0); Q = a.b.0 + a.c.0; ==> TraceEquivalence ==> strong ==> timed ==> holds
                P = a.0; Q = 1.a.b.0; ==> TraceInclusion ==> weak ==> untimed ==> holds
                P = a.b.0; Q = a.0; ==> TraceInclusion ==> weak ==> timed ==> fails
                """);
    }

    @ParameterizedTest
    @MethodSource("relations")
    void aRelationKeepsItsMeaning(String program, String kind, String type, String time, String status) {
        String file = project("TCCS", program, relation(kind, type, time));
        assertEquals(List.of(status), files().results(files().convert(file)));
    }

    static Stream<Arguments> refusals() {
        return Texts.rows("""
                P = a; ==> tt; ==> (program):1:6 ==> expected '.', but found ';'
                P = 2.0; ==> tt; ==> (program):1:5 ==> the project is not timed
                P = Q; ==> tt; ==> (program):1:5 ==> the process 'Q' is not defined
                P = 0; P = 0; ==> tt; ==> (program):1:8 ==> defined again
                P = P + a.0; ==> tt; ==> (program):1:1 ==> in Tempi it is an error
                P = 'tau.0; ==> tt; ==> (program):1:6 ==> tau has no complement
                prop P = T; ==> tt; ==> (program):1:1 ==> choose the format cwb
                Q = 0; ==> tt; ==> (property 1):1:1 ==> the process 'P' is not defined
                P = 0; ==> <a>X; ==> (formula of property 1):1:4 ==> the variable 'X' is not defined
                P = 0; ==> <1>tt; ==> (formula of property 1):1:2 ==> the project is not timed
                P = 0; ==> X;X max= <a>Y; Y min= <b>X; ==> (definitions of property 1):1:24 ==> depend on each other
                """);
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void anErrorHasItsPlaceInTheTextThatTheUserWrote(String program, String text, String place, String words) {
        files().assertRefused(project("CCS", program, formula(text)), "m.caal " + place, words);
    }

    @Test
    void whatTempiCannotAskIsNotDropped() {
        String program = "P = 0; Q = 0;";
        files().assertRefused(
                        project("TCCS", program, relation("Bisimulation", "strong", "untimed")),
                        "(property 1):1:1",
                        "strong untimed");
        files().assertRefused(
                        project("CCS", program, relation("Testing", "weak", "")), "(property 1):1:1", "kind Testing");
        files().assertRefused(files().write("m.caal", "{\n\"ccs\": \"P = 0;"), "m.caal:2:15", "JSON is broken");
        files().assertRefused(files().write("m.caal", "{\"ccs\": []}"), "m.caal:1:1", "expected a text as ccs");
    }

    @Test
    void inputPastALimitIsRefused() {
        files().assertRefused(files().write("m.ccs", "P = " + "a.".repeat(50_000) + "0;"), ":1:8007", "4,000 levels");
        files().assertRefused(files().write("m.ccs", "P = 9999999999.0;"), ":1:5", "2147483647");
        files().assertRefused(
                        project("TCCS", "P = 0;", formula("<<0,1>>".repeat(60) + "tt;")), "(property 1):1:1", "2 MB");
    }

    @Test
    void aCommentOfAPropertyStaysAComment() {
        Property property = new Property(
                "HML", Map.of("process", "P", "topFormula", "tt;", "comment", "one\rcheck P |= ff;\u2028two"));
        String converted = files().convert(project("CCS", "P = 0;", property));
        assertTrue(converted.contains("// one\n// check P |= ff;"), converted);
        assertEquals(List.of("holds"), files().results(converted));
    }
}

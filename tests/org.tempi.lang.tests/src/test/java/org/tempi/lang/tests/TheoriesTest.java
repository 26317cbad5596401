package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.lang.claim.Question;
import org.tempi.lang.report.JUnitReport;
import org.tempi.lang.report.JsonReport;
import org.tempi.lang.report.SarifReport;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.TheoryClaim;

/** Theories among files, edits and reports, and what editors learn of them. */
class TheoriesTest {
    private static final String NAT = "theory Nat { type N = z | s(N); op p(N): N; var x: N; eq p(s(x)) = x; }\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Report check(Path file) {
        return Batch.check(List.of(file), Map.of(), Options.DEFAULT, Listener.NONE);
    }

    private static List<String> outcome(Path file) {
        Report report = check(file);
        return Stream.concat(
                        report.problems().stream().map(problem -> problem.code() + " " + problem.message()),
                        report.checks().stream().map(result -> result.status().toString()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ccs", "rtccs", "pi", "timed pi"})
    void aFileOfTheoriesIsImportedIntoAnyCalculus(String calculus) throws IOException {
        write("nat.tpi", "calculus rtccs;" + NAT + "theory Unasked { check false; }");
        write("all.tpi", "import \"nat.tpi\";");
        assertEquals(
                List.of("holds", "holds"),
                outcome(write(
                        "main.tpi",
                        "calculus " + calculus
                                + "; import \"all.tpi\"; theory T extends Nat { check p(s(z)) = z; } check a ~ a;")));
    }

    @Test
    void processesCrossNoCalculusEvenThroughAFileOfTheories() throws IOException {
        write("mixed.tpi", "calculus ccs; P = a \\ {a};" + NAT);
        Path more = write("more.tpi", "import \"mixed.tpi\"; theory More extends Nat { check p(s(z)) = z; }");
        assertEquals(List.of("holds"), outcome(more));
        assertEquals(List.of("holds"), outcome(write("ccs.tpi", "calculus ccs; import \"more.tpi\"; check P ~ 0;")));
        assertEquals(
                List.of("import-calculus more.tpi imports mixed.tpi, which is written in ccs, but this file in pi;"
                        + " to share its theories, put them in a file of their own"),
                outcome(write("pi.tpi", "calculus pi; import \"more.tpi\";")));
        write("names.tpi", "calculus pi; Q = new a.a;");
        assertEquals(
                List.of("import-calculus names.tpi is written in pi, but this file in ccs"),
                outcome(write("both.tpi", "import \"mixed.tpi\"; import \"names.tpi\"; theory T { }")));
    }

    @Test
    void anErrorInAnImportStopsOnlyTheTheoriesThatNeedIt() throws IOException {
        write("lib.tpi", NAT + "theory Bad { eq a = ; } theory Asks { check $; }");
        Report report = check(write("main.tpi", """
                calculus ccs;
                import "lib.tpi";
                theory A extends Nat, Asks { check p(s(z)) = z; }
                theory B extends Bad { check a = a; }
                """));
        assertEquals(
                List.of(false, true),
                report.checks().stream().map(CheckResult::stopped).toList());
    }

    @Test
    void theLawsOfBasesAndEarlierLawsAreLemmas() throws IOException {
        write("lib.tpi", "theory A { sort S; op a: S; law \"a\": a = a; refute \"no\": a = a; }");
        Path main = write("main.tpi", """
                import "lib.tpi";
                theory B extends A { law "b": true; law "broken": 1; law "c": true; law "d": true; }
                """);
        Question.OfTheory asked = (Question.OfTheory)
                Analysis.of(main, Sources.DISK, Map.of()).runnable().get(1).question();
        assertEquals(
                List.of("a", "b"),
                ((TheoryClaim.Law) asked.claim())
                        .earlier().stream().map(Property::label).toList());
    }

    private static Question lastQuestion(String text) {
        return Texts.analyse(text).runnable().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .question()
                .essence();
    }

    @Test
    void editsElsewhereLeaveAQuestionEqual() {
        String user = "theory T extends Nat { check p(z) = z; }";
        Question before = lastQuestion(NAT + user);
        for (String edited : List.of(
                "\n// moved\nP = a; theory Other { eq a = b; }" + NAT + user,
                NAT.replace("}", "check z = z; law p(x) = x; }") + user,
                NAT + user.replace("{", "{ var y: N; trans s(y) => y; reduce s(z); check $;"))) {
            assertEquals(before, lastQuestion(edited), edited);
            assertEquals(before.hashCode(), lastQuestion(edited).hashCode(), edited);
        }
        assertNotEquals(before, lastQuestion(NAT.replace("= x", "= z") + user));
    }

    @Test
    void reportsShowNormalFormsAndSteps() throws IOException {
        Report report = check(write("m.tpi", "theory T { eq \"<only>\": a = `<&>`; reduce a; check a = b; }"));
        CheckResult reduced = report.checks().get(0);
        assertEquals("reduce a", reduced.text());
        assertTrue(reduced.note().startsWith("reduces to `<&>`, "), reduced.note());
        assertEquals(
                "`<&>`",
                JsonParser.parseString(JsonReport.of(report))
                        .getAsJsonObject()
                        .getAsJsonArray("checks")
                        .get(0)
                        .getAsJsonObject()
                        .get("value")
                        .getAsString());
        List<String> lines = TextReport.lines(reduced, true);
        assertTrue(lines.stream().anyMatch(line -> line.matches(".*:   step: .*<only>.*")), lines::toString);
        String junit = JUnitReport.of(report, folder);
        assertTrue(
                junit.contains("failures=\"1\"") && junit.contains("&lt;&amp;&gt;") && !junit.contains("<&>"), junit);
        assertTrue(SarifReport.of(report, "1").contains("check-fails"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "Shift_JIS"})
    void namesSurviveEachEncoding(String charset) throws IOException {
        // In Shift_JIS the second byte of チ is a backtick.
        String text = "theory 数 {\r\n  type 自然数 = 零 | 次（自然数）；\r\n  op `チ の 値`: 自然数;\r\n  eq ｀チ の 値｀ ＝ 次(零);\r\n"
                + "  check `チ の 値` ≠ 零;\r\n}\r\n";
        Report report = check(Files.write(folder.resolve("m.tpi"), text.getBytes(Charset.forName(charset))));
        assertEquals(0, report.errors(), report::toString);
        assertEquals(1, report.count(Status.HOLDS));
    }

    @Test
    void editorsLearnWhatNamesMeanInSpiteOfErrors() {
        String text = """
                theory A { type L = nil | one(Int);
                  type M = nil | two(Int);
                  op f(L): Int; eq f(nil) = 0; }
                theory B extends A { var n: Int; op g(Nowhere): L;
                  eq f(one(n + 1)) = ;
                  eq f(one(n)) = 2 * n;
                  reduce two(f(nil)) == true; }
                """;
        Analysis analysis = Texts.analyse(text);
        Theories theories = analysis.theories();
        TheoryDefinition block = analysis.unit().theories().get("B");
        List<Rule> equations = theories.theoryOf(block).equations();
        assertEquals("[f(nil) = 0, f(one(n)) = 2 * n]", equations.toString());
        assertEquals(
                3, lineOf(analysis, theories.sourceOf(block, equations.get(0)).orElseThrow()));
        assertEquals("[Bool, Int, L, M]", theories.sortsOf(block).keySet().toString());
        assertEquals(
                "[nil, nil, one, two, f]", theories.operationsOf(block).keySet().toString());
        assertEquals("[n]", theories.variablesOf(block).keySet().toString());
        EObject nil = elementAt(analysis, "nil)) ==", 3);
        assertEquals(
                List.of(1),
                theories.declarationsOf(nil).stream()
                        .map(head -> lineOf(analysis, head))
                        .toList());
        assertEquals(
                equations.get(1).right(),
                theories.termOf((TheoryTerm) elementAt(analysis, "2 * n", 5)).orElseThrow());
    }

    private static EObject elementAt(Analysis analysis, String text, int length) {
        int start = analysis.text().indexOf(text);
        return analysis.elementAt(new Span(start, start + length)).orElseThrow();
    }

    private static int lineOf(Analysis analysis, EObject element) {
        return analysis.document().locate(Span.of(element)).line();
    }

    @Test
    void tellsAHiddenBuiltInFromItsNamesake() throws IOException {
        String text = "theory A { op k: Int; eq k = 0; } theory B extends A { op 0: Int; check k = 0; }";
        String message =
                check(write("main.tpi", text)).checks().get(0).verdict().message();
        assertTrue(message.contains("one has the built-in 0 where the other has the declared 0 of sort Int"), message);
    }

    @Test
    void saysWhyAnUnsortedTheoryDoesNoArithmetic() throws IOException {
        String message = check(write("main.tpi", "theory T { check 1 + 1 = 2; }"))
                .checks()
                .get(0)
                .verdict()
                .message();
        assertTrue(message.endsWith("has no integers, and so does not compute 1 + 1"), message);
    }
}

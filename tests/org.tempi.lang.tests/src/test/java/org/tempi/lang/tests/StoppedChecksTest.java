package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.result.Options;
import org.tempi.lang.report.JUnitReport;
import org.tempi.lang.report.JsonReport;
import org.tempi.lang.report.SarifReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;

/** An error stops the checks that depend on it, and no others. */
class StoppedChecksTest {
    @TempDir
    Path folder;

    /** Each result as its status, or if it was stopped as what it needs. */
    private static String outcomes(List<CheckResult> results) {
        return results.isEmpty()
                ? "none"
                : results.stream()
                        .map(result -> result.stopped()
                                ? result.verdict()
                                        .message()
                                        .replaceFirst(".*; this (check|law|reduce|refute) needs ", "")
                                : result.status().toString())
                        .collect(Collectors.joining(" / "));
    }

    private Report check(String text, Map<String, Integer> overrides) throws IOException {
        Path main = Files.writeString(folder.resolve("model.tpi"), text);
        return Batch.check(List.of(main), overrides, Options.DEFAULT, Listener.NONE);
    }

    static Stream<Arguments> dependencies() {
        return Texts.rows("""
                G = a; B = a.G +; S = b.B; check G ~ a; check not B ~ 0; check S ~ b; check G ~ b; ==> holds / B / B, through S / fails
                B = Nowhere; check B ~ 0; check Nowhere ~ 0; check a ~ a; ==> B / holds
                B = a; check B(1) ~ a; check B ~ ; check B ~ a; ==> holds
                calculus ccs; B = t[1].a; law for P: P + B ~ P; law for P: P + 0 ~ P; ==> B / holds
                const n = 1 % 0; const m = n; P = t[m].a; check P ~ 0; check t[1].a ~ t[1].a; ==> n, through P / holds
                const n = m; const m = n; check t[m] ~ 0; check a ~ a; ==> n, through m / holds
                calculus ccs; set S = {c[k]}; P = a \\ S; check P ~ 0; check a \\ {a} ~ 0; ==> S, through P / holds
                calculus ccs; set S = {c[1 % 0]}; check a \\ S ~ a; check a ~ a; ==> S / holds
                automaton A { s -> r: a! x; } automaton B { s -> r: a!; } check A ~ B; check B ~ B; ==> A / holds
                automaton A(x) { s -> r: a! x * x; } check A(1) ~ A(1); check a ~ a; ==> A / holds
                P = Q; Q = P; R = a.Q; check P ~ 0; check R ~ a; check a ~ a; ==> Q, through P / Q, through R / holds
                P = a⏎Q = b; check P ~ a; check Q ~ b; ==> P / holds
                check a ~ a⏎check b ~ b; ==> holds
                G = a;⏎B a.G;⏎check G ~ a; check B ~ a; ==> holds / B
                P = a; check P = a; check P ~ a; ==> holds
                P = a; check P |= P; check P |= a; check P ~ a; ==> holds
                """);
    }

    static Stream<Arguments> rulesThatOtherErrorsUsedToSkip() {
        return Texts.rows("""
                B = t[1 - 2].a; R = !t[1].a; check R ~ R; check B ~ B; check a ~ a; ==> R / B / holds
                const n = 1 % 0; R(x) = t[x].x; check R(a) ~ 0; check !t[1].a ~ 0; ==> R
                D = a; D = b; U = U; check U ~ 0; check D ~ a; check a ~ a; ==> U / D / holds
                D = a; D(x) = b; U = D(c); V = !U; check V ~ 0; check a ~ a; ==> U, through V / holds
                automaton D { } D = a; U = D; check U ~ a; check a ~ a; ==> U / holds
                """);
    }

    static Stream<Arguments> lostText() {
        return Texts.rows("""
                P = a; P = b.; Q = a; check P ~ a; check Q ~ a; ==> P / holds
                P = a; agent P(x, = b; check P ~ a; ==> P
                const n = ; check 'c<n> ~ 'c<1>; check 'c<m> ~ 'c<1>; check c(n).'n ~ c(m).'m; check n ~ n; ==> n / fails / holds / n
                calculus pi; const = 1; check 'c<n> ~ 'c<1>; check a ~ a; ==> to know if n is a constant / holds
                const li mit = 1; check 'c<limit> ~ 'c<1>; ==> to know if limit is a constant
                P = a; cnst n = 1; check 'c<n> ~ 'c<1>; check P ~ a; ==> n / holds
                const m = 1; const m = 2; check 'c<n> ~ 'c<2>; ==> to know if n is a constant
                P = t[n + 1]; check 'c<n> ~ 'c<1>; check 'c<m> ~ 'c<1>; ==> to know if n is a constant / fails
                check 'c<n> ~ 'c<1>; check a ~ a; /* open⏎const n = 1; ==> n / holds
                check 'c<n> ~ 'c<1>;⏎check "open: a ~ a; const n = 1;⏎check a ~ a; ==> n / holds
                check "open: a ~ a; const n = 1; check "b": b ~ b;⏎check 'c<n> ~ 'c<1>; ==> n
                /* open⏎const n = 1; P = a; /* shut */ check P ~ a; check 'c<n> ~ 'c<1>; ==> n
                P = (a const n = 1;⏎check 'c<n> ~ 'c<1>; ==> n
                old: ;⏎const n = 1;⏎Q = */⏎check 'c<n> ~ 'c<1>; ==> the calculus of model.tpi
                Q = ;⏎const n = 1;⏎R = */⏎check 'c<n> ~ 'c<1>; check a ~ a; ==> n / holds
                P = a / was; const n = 1;⏎check 'c<n> ~ 'c<1>; check a ~ a; ==> n / holds
                check "half" check not a ~ b; ==> that text
                P = a; + b; check P ~ a; check a ~ a; ==> P / holds
                P = a;⏎b; check P ~ a; ==> P
                check a ~ a; + b; ==> that text
                automaton A { s -> r: a!; } r -> s: b!; }⏎check A ~ A; ==> A
                """);
    }

    static Stream<Arguments> commentsAndClauses() {
        return Texts.rows("""
                P = a /* first⏎+ b;⏎Q = c /* second */ + d; check P ~ a + b; check Q ~ c; check a ~ a; ==> P / holds
                check a /* first⏎+ b ~ b; Q = c /* second */ ~ a; check Q ~ c; ==> that text
                /* The calculus of P; see models/*.tpi */ P = a; check Q ~ a; check P ~ a; ==> holds
                const N = 1; P = a(x); b.[N + 1 = x]c; check P ~ a(x); ==> P
                check a ~ a; usng traces; ==> that text
                check a |= <a>tt; And ff or tt; ==> that text
                calculus pi;⏎* was: const m = 1; const n = 2;⏎check 'a<n> ~ 'a<2>; ==> n
                calculus pi;⏎# was: P = a; Q = b;⏎check Q ~ b; ==> Q
                calculus pi;⏎(* was: P = a;⏎Q = b; *)⏎check Q ~ b; ==> the calculus of model.tpi
                calculus rtccs; const K = 1; const N = K - 2; P = t[N].a; check c[K] ~ c[1]; check a ~ a; ==> K / holds
                calculus ccs; const N = 1; B = if N = 2 then a; check c[N] ~ c[1]; check B ~ 0; ==> holds / B
                P = a;;⏎+ b; check P ~ a; ==> P
                calculus pi;⏎; const n = 2;⏎check 'a<n> ~ 'a<2>; ==> n
                const m = 1 and n = 2; check 'a<n> ~ 'a<2>; ==> n
                /* header⏎calculus ccs /* untimed */; check a ~ a; ==> the calculus of model.tpi
                /* header⏎calculus ccs; Q = a; /*... checks ...*/ check Q ~ a; check a ~ a; ==> the calculus of model.tpi
                P = a;; check P ~ a; check 'c<n> ~ 'c<n>; ==> holds / holds
                G = a;⏎check "the calculus is fine: G ~ a;⏎check G ~ a; ==> holds
                G = a; check G ~ a "three"; check G ~ a; ==> holds
                """);
    }

    static Stream<Arguments> wholeFiles() {
        return Texts.rows("""
                calculus css; check a ~ a; ==> the calculus of model.tpi
                calculus ; check a ~ a; ==> the calculus of model.tpi
                calculs ccs; check a ~ a; ==> the calculus of model.tpi
                check a ~ a; calculus ccs; ==> the calculus of model.tpi
                P = a \\ {a}; check a ~ a; ==> the calculus of model.tpi
                import "missing.tpi"; check a ~ a; ==> all that model.tpi imports
                import "model.tpi"; check a ~ a; ==> all that model.tpi imports
                import lib; check a ~ a; ==> all that model.tpi imports
                calculus pi; imprt "lib.tpi"; check a ~ a; ==> all that model.tpi imports
                """);
    }

    static Stream<Arguments> theories() {
        return Texts.rows("""
                theory A { op a: Int; eq a = 1; check a = 1; check a = true; reduce b; check a = 2; } ==> holds / fails
                theory A { eq a = b; check a = b; check a = ; law a = (; reduce $; check a = a; } ==> holds / holds
                theory A { eq a = b; check a = b⏎check b = a;; } ==> holds
                theory A { eq a = b; check a = b; check a =⏎eq c = a;⏎check c = b; } ==> holds / holds
                theory A { op a: Int; eq a = true; check a = 1; law a = 1; } theory B { check true; } check a ~ a; ==> A / A / holds / holds
                theory A { eq a = ; reduce a; } theory B extends A { refute a = b; } theory C { check true; } ==> A / A, through B / holds
                theory A { check a = b; } theory B extends A { eq a = ; check a = b; } ==> fails / B
                theory A { check $; law $; } theory B extends A { check true; } ==> holds
                theory A { check not a = b; eq a = b⏎} ==> A
                calculus pi; check c ~ c; theory A { check not a = b; va{r x; } ==> holds / A
                theory A { check not a = b; check c eq a = b; } ==> A
                theory A { check not a = b; eg a = b; } ==> A
                theory A { check not a = b; check c = c eq a = b $; } ==> A
                theory A { check not a = b; check c = a = b; } ==> A
                theory A { check not a = b; check "open: c; eq a = b;⏎} ==> A
                theory A { check not a = b; check `c; eq a = `b`; } ==> A
                theory A { check not a = b; /* open⏎eq a = b; } ==> A
                theory A { check not a = b; /* open⏎eq a = b; /* shut */ check $; } ==> A
                calculus pi; theory A { check not a = b; } eq a = b; check c ~ c; ==> A / holds
                calculus pi; theory A { check not a = b; } check a == b; eq a = b; } check c ~ c; ==> A / that text / holds
                calculus pi; thery A { eq a = b; check a == b; } theory B extends A { check true; } check c ~ c; ==> A, through B / holds
                theory A { check not a = b;⏎P = a; check P ~ a; ==> A / holds
                theory A extends , { check true; } theory B { check true; } ==> A / holds
                theory A { } theory A { } theory B extends A { check true; } theory C { check true; } ==> A, through B / holds
                P = a.; theory A { check true; } check P ~ a; ==> holds / P
                theory A { eq f(x) = ; check true; } const f = 1; check 'c<f> ~ 'c<1>; check 'c<n> ~ 'c<n>; ==> A / holds / holds
                """);
    }

    @ParameterizedTest
    @MethodSource({
        "theories",
        "dependencies",
        "rulesThatOtherErrorsUsedToSkip",
        "lostText",
        "commentsAndClauses",
        "wholeFiles"
    })
    void checksRunOrSayWhatTheyNeed(String text, String expected) throws IOException {
        Report report = check(text, Map.of());
        assertEquals(expected, outcomes(report.checks()), text);
        assertEquals(Report.BAD_INPUT, report.exitStatus());
    }

    @Test
    void afterTooManyErrorsNothingRuns() throws IOException {
        assertEquals(
                "holds",
                outcomes(
                        check("check a ~ a;\n" + "P = ;\n".repeat(49), Map.of()).checks()));
        assertEquals(
                "the rest of model.tpi",
                outcomes(
                        check("check a ~ a;\n" + "P = ;\n".repeat(50), Map.of()).checks()));
    }

    @Test
    void errorsOfImportsStopOnlyWhatNeedsThem() throws IOException {
        Files.writeString(folder.resolve("base.tpi"), "Good = a;\nBad = a.;\nTwice = a; check Nowhere ~ 0;");
        Files.writeString(folder.resolve("lib.tpi"), "import \"base.tpi\"; Uses = b.Bad;");
        Files.writeString(folder.resolve("other.tpi"), "Twice = b;");
        List<CheckResult> results = check(
                        "import \"lib.tpi\"; import \"other.tpi\"; check Good ~ a; check Uses ~ b; check Twice ~ a;",
                        Map.of())
                .checks();
        assertEquals("holds / Bad, through Uses / Twice", outcomes(results));
        assertEquals(
                "stopped by an error in base.tpi, line 2: expected a process after \".\", but found \";\"; this check needs Bad, through Uses",
                results.get(1).verdict().message());

        Files.writeString(folder.resolve("lib.tpi"), "import \"gone.tpi\";");
        assertEquals(
                "all that lib.tpi imports",
                outcomes(check("import \"lib.tpi\"; check a ~ a;", Map.of()).checks()));
    }

    @Test
    void aCommentThatRunsOnInAnImportStopsWhatItMayHide() throws IOException {
        Files.writeString(folder.resolve("lib.tpi"), "/* the size\nconst n = 2;\nQ = c; /* second */");
        assertEquals(
                "n / holds",
                outcomes(check("import \"lib.tpi\"; check 'a<n> ~ 'a<2>; check Q ~ c; check a ~ a;", Map.of())
                        .checks()));
    }

    @Test
    void aValueForAnUnknownConstantStopsEverythingEvenBesideOtherErrors() throws IOException {
        Report slip = check("const n = 1; B = ; check t[n] ~ t[2];", Map.of("m", 2));
        assertEquals("none", outcomes(slip.checks()));
        assertEquals(2, slip.errors());
        Report hidden = check("const n = 1; const = 1; check t[n] ~ t[2];", Map.of("m", 2));
        assertEquals("none", outcomes(hidden.checks()));
        assertEquals(2, hidden.errors());
        Files.writeString(folder.resolve("other.tpi"), "const n = 1; check t[n] ~ t[1];");
        assertEquals(
                "none",
                outcomes(Batch.check(List.of(folder), Map.of("m", 2), Options.DEFAULT, Listener.NONE)
                        .checks()));
        assertEquals(
                "holds / m",
                outcomes(check("const n = 1; const m = ; check t[n] ~ t[2]; check t[m] ~ 0;", Map.of("n", 2, "m", 2))
                        .checks()));
    }

    @Test
    void aCheckThatRunsKeepsItsWarnings() {
        assertEquals(
                List.of("1:7 syntax", "2:13 impossible-action"),
                Texts.problems("B = a.;\ncheck a |= [b]ff;\nS = B; check S |= [b]ff;").stream()
                        .map(problem -> problem.replaceFirst("(\\S+ \\S+).*", "$1"))
                        .toList());
    }

    @Test
    void aStoppedCheckIsInEveryReportButHasNoMarker() throws IOException {
        Report report = check("B = a.; check \"mine\": not B ~ 0;", Map.of());
        CheckResult result = report.checks().get(0);
        assertEquals("mine", result.label());
        assertEquals("not B ~ 0", result.text());
        assertEquals(Optional.empty(), result.marker());
        assertEquals("unknown, stopped by an error", result.note());
        Stream.of(JsonReport.of(report), JUnitReport.of(report, folder), SarifReport.of(report, "1"))
                .forEach(written -> assertTrue(written.contains("this check needs B"), written));
    }
}

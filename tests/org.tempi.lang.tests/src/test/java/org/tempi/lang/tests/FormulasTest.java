package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.engine.tests.RandomTerms;
import org.tempi.engine.tests.RandomTime;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.TermPrinter;

/** Intervals, formulas about time and named formulas, as text. */
class FormulasTest {
    static Stream<Arguments> faults() {
        return Texts.rows("""
                P = t[3..2].a; ==> 1:5 empty-interval empty interval: 3..2 ends before it begins
                P = t[-1..2].a; ==> 1:7 negative-delay
                P = x(n).t[1..n + 1].a; ==> 1:15 form-outside-calculus n is a name
                calculus rtccs; P(n) = t[n..2].a; check P(3) |= <a>tt; ==> 1:24 empty-interval empty interval: 3..2 ends before it begins when n = 3
                P(n) = t[n..2].a; check P(3) |= <a>tt; ==> 1:8 empty-interval
                calculus ccs; P = t[1..2].a; ==> 1:19 form-outside-calculus
                calculus ccs; check a |= within[1] tt; ==> 1:26 form-outside-calculus within belongs to rtccs and timed pi
                check a |= within[-1] tt; ==> 1:19 negative-delay
                check a |= <tick[3..1]>tt; ==> 1:13 empty-interval
                check a |= <tick[1..3], a>tt; ==> 1:13 misplaced-form
                check a(x) |= <- except a(new y)>tt; ==> 1:25 misplaced-form
                check a |= [- except a, *]ff; ==> 1:25 misplaced-form except takes the rest of the list
                check a |= alway [a]ff; ==> 1:12 syntax alway is not an operator of formulas
                check a |= max X. X implies tt; ==> 1:19 negated-variable
                calculus ccs; P = c[-].0; ==> 1:19 misplaced-form c[-] can stand only in a modality
                calculus ccs; check a |= [Nowhere]ff; ==> 1:27 undefined-name the set Nowhere
                formula F = <a>G; formula G = always F; ==> 1:38 recursive-formula a named formula cannot use itself: F -> G -> F
                formula F(n) = F(n); ==> 1:16 recursive-formula
                formula F = X; check a |= max X. F; ==> 1:13 undefined-name
                formula F = tt; formula F = ff; ==> 1:25 duplicate-name
                formula F(n) = tt; check a |= F; ==> 1:31 wrong-argument-count
                formula F(n) = within[n - 1] tt; check a |= F(0); ==> 1:45 negative-delay in F, negative delay
                formula F(n) = within[n] tt; check a |= F(b); ==> 1:41 misplaced-form in F, n must be a number, and b is a name
                formula F(x) = <x>tt; check a |= F(1); ==> 1:34 numeral-as-channel
                check a |= forall(i = 1..2000000000) forall(j = 1..0) tt; ==> 1:12 formula-too-large
                calculus ccs; check a |= [c[1..2000000000]]ff; ==> 1:26 formula-too-large
                check a ~ a using untimed; ==> 1:19 variant-outside-calculus untimed takes ticks for silent steps
                calculus ccs; check a ~~ a using untimed; ==> 1:34 variant-outside-calculus untimed belongs to rtccs and timed pi
                check a ~~ a using traces, branching; ==> 1:28 variant-outside-calculus branching is one variant too many
                formula F = ['b]ff; check a |= F; ==> 1:32 impossible-action the process can never do 'b
                calculus ccs; set s = {a}; check a |= [s]ff; ==> 1:40 impossible-action the process can never do s (in a modality
                calculus ccs; check c |= [c[-]]ff; ==> 1:27 impossible-action
                check t[1].a |= max X. [- except a]X; ==> 1:25 ticks-not-followed
                """);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsReportedOnceInItsPlace(String text, String expected) {
        List<String> problems = Texts.problems(text);
        assertTrue(problems.size() == 1 && problems.get(0).startsWith(expected), problems::toString);
    }

    static Stream<Arguments> failures() {
        return Texts.rows("""
                a.t[4].b |= always (<a>tt implies [a] within[3] <b>tt) ==> after a and 4 ticks, the process has not satisfied <b>tt within 3 ticks
                a.t[1].b |= always [b]ff ==> after a and 1 tick, the process can do b
                a.b |= always possibly <a>tt ==> after a, the process can be b, which does not satisfy possibly <a>tt
                a.b |= [a] eventually <a>tt ==> after a, the process can repeat 1 tick for ever, missing <a>tt each time
                a |= not within[3] <a>tt ==> at the start, the process satisfies within[3] <a>tt
                a |= within[1000000] ff ==> after 1,000,001 ticks, the process has not satisfied ff within 1,000,000 ticks
                t[3].b |= <tick[1..2]><b>tt ==> at the start, the process does not satisfy <tick[1..2]><b>tt
                """);
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailureSaysWhatWasMissed(String claim, String reason) {
        assertEquals(
                "the formula is false: " + reason,
                Texts.verdict("calculus rtccs; check " + claim + ";").message());
    }

    @Test
    void aRunThatEndsMissesWhatShouldComeEventually() {
        assertEquals(
                "the formula is false: after a, the process can be 0, which has no step left, without having satisfied ff",
                Texts.verdict("calculus ccs; check a |= eventually ff;").message());
    }

    @Test
    void aFormulaThatDoublesAgainAndAgainIsRefusedOnce() {
        String text = IntStream.range(0, 60)
                .mapToObj(i -> "formula F" + i + " = F" + (i + 1) + " and F" + (i + 1) + ";\n")
                .collect(Collectors.joining("", "", "formula F60 = tt; check a |= F0; check a |= F55;"));
        FileResult result = Texts.run(text, Options.DEFAULT);
        assertEquals(
                List.of(Code.FORMULA_TOO_LARGE),
                result.problems().stream().map(Problem::code).toList());
        assertEquals(
                List.of(Status.UNKNOWN, Status.HOLDS),
                result.checks().stream().map(CheckResult::status).toList());
    }

    @Test
    void anIntervalWithMoreValuesThanStatesAllowedIsLeftToZones() {
        for (String calculus : List.of("rtccs", "timed pi")) {
            String text = "calculus " + calculus
                    + "; P = t[0..1000000000].a; check P |= always <a>tt; check P ~~ t[0..999999999].a;";
            assertEquals(
                    List.of(Status.FAILS, Status.FAILS),
                    Texts.check(text).stream().map(CheckResult::status).toList());
            for (CheckResult result :
                    Texts.run(text, Options.DEFAULT.withoutReductions()).checks()) {
                assertTrue(
                        result.verdict().message().contains("states was reached")
                                && result.verdict().states() < 100,
                        result::toString);
            }
        }
    }

    @Test
    void aLawWithAnIntervalOrWithoutTimeIsNotProvedByMistake() {
        assertEquals(
                List.of(Status.TESTED, Status.FAILS, Status.TESTED, Status.FAILS),
                Texts.check("""
                        calculus rtccs;
                        law for time n: t[n..n].a ~ tau.t[n].a;
                        law for time n: <t[0..0].a, b>[n] ~ <0, b>[n];
                        law for time n: t[n].a ~~ a using untimed;
                        law for time n: <a, b>[n] ~~ a + b using untimed;
                        """).stream().map(CheckResult::status).toList());
    }

    @Test
    void anImportedFormulaWithAnErrorStopsOnlyItsUsers(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("lib.tpi"),
                "formula Good(x) = <x>tt;\nformula Bad = always;\nformula Worse = Good(a) and Bad;\n");
        Path main = Files.writeString(
                folder.resolve("main.tpi"),
                "import \"lib.tpi\"; Good = a; check Good |= Good(a); check a |= Bad; check a |= not Worse;");
        assertEquals(
                List.of("holds", "stopped", "stopped"),
                Batch.check(List.of(main), Map.of(), Options.DEFAULT, Listener.NONE).checks().stream()
                        .map(result ->
                                result.stopped() ? "stopped" : result.status().toString())
                        .toList());
    }

    @Test
    void whatIsPrintedReadsBackTheSame() {
        for (int seed = 0; seed < Verdicts.scaled(60); seed++) {
            RandomTime time = new RandomTime(new RandomTerms(Calculus.RTCCS, seed));
            String text = TermPrinter.print(time.varied(time.terms().term(5))) + " |= "
                    + FormulaPrinter.print(time.formula(5, List.of()));
            Claim.Satisfies read =
                    (Claim.Satisfies) ProcessFamily.claimOf(Texts.analyse("calculus rtccs; check " + text + ";")
                                    .lowered()
                                    .obligations()
                                    .get(0))
                            .orElseThrow();
            assertEquals(
                    text.replaceAll("tick\\[(\\d+)\\.\\.\\1]", "tick[$1]").replace("tick[1]", "tick"),
                    TermPrinter.print(read.process()) + " |= " + FormulaPrinter.print(read.formula()));
        }
    }
}

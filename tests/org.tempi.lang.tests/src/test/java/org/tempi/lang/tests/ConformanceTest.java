package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;

class ConformanceTest {
    private static final Pattern CLAIM_OF_THEORY =
            Pattern.compile("(?m)^  (check|law|refute) (\"[^\"]*\": )?(not |)([^;]*;)");

    @ParameterizedTest
    @CsvSource({
        "ccs, 28",
        "rtccs, 23",
        "pi, 38",
        "timed-pi, 30",
        "rtccs-laws, 35",
        "automata, 8",
        "binding, 13",
        "data, 12",
        "data-rules, 41",
        "divergence, 20",
        "formulas, 51",
        "formulas-pi, 16",
        "milliseconds, 8",
        "milliseconds-pi, 6"
    })
    void everyCheckHoldsAndFailsWhenNegated(String name, int count) {
        String text = Texts.read("tests/conformance/" + name + ".tpi");
        assertEquals(
                Collections.nCopies(count, Status.HOLDS),
                Texts.check(text).stream().map(CheckResult::status).toList());
        String negated = text.replaceAll("(?m)^(check (\"[^\"]*\": )?|law (\"[^\"]*\")?[^:]*: )", "$1not ")
                .replace("not not ", "");
        assertEquals(
                Collections.nCopies(count, Status.FAILS),
                Texts.check(negated).stream().map(CheckResult::status).toList());
    }

    /** Each claim is followed by its opposite, and stays, since later laws need it. */
    @ParameterizedTest
    @CsvSource({"theories, 25", "theory-laws, 80", "theory-terms, 43"})
    void everyClaimOfATheoryHoldsAndItsOppositeFails(String name, int count) {
        String doubled = CLAIM_OF_THEORY
                .matcher(Texts.read("tests/conformance/" + name + ".tpi"))
                .replaceAll(claim -> "$0 "
                        + switch (claim.group(1)) {
                            case "law" -> "refute $3$4";
                            case "refute" -> "law $3$4";
                            default -> claim.group(3).isEmpty() ? "check not $4" : "check $4";
                        });
        List<CheckResult> results =
                Texts.check(doubled).stream().filter(CheckResult::ofTheory).toList();
        assertEquals(2 * count, results.size());
        for (int i = 0; i < results.size(); i++) {
            assertEquals(
                    i % 2 == 0 ? Status.HOLDS : Status.FAILS,
                    results.get(i).status(),
                    results.get(i).location() + " " + results.get(i).headline());
        }
    }

    static List<Path> models() {
        return Texts.allModels().stream()
                .filter(file -> !file.toString().contains("conformance"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void examplesAndBenchmarksHoldWithoutWarnings(Path file) {
        Report report = Batch.check(List.of(file), Map.of(), Options.DEFAULT, Listener.NONE);
        assertEquals(List.of(), report.problems());
        assertEquals(report.checks().size(), report.count(Status.HOLDS));
    }

    @Test
    void fischerWithTooShortAWaitLetsTwoProcessesIn() {
        Report report = Batch.check(
                List.of(Texts.ROOT.resolve("tests/benchmarks/models/fischer.tpi")),
                Map.of("K", 1),
                Options.DEFAULT,
                Listener.NONE);
        String message = report.checks().get(0).verdict().message();
        assertEquals(Report.SOME_FAIL, report.exitStatus());
        assertTrue(message.matches(".*try\\[\\d].*try\\[\\d].*enter.*enter.*can do 'clash"), message);
    }

    @ParameterizedTest
    @CsvSource({"buffers, 60", "scheduler, 40", "pipeline, 30", "philosophers, 25"})
    @Tag("slow")
    void reductionsReachWhatHasFarTooManyStatesToExplore(String model, int size) {
        Report report = Batch.check(
                List.of(Texts.ROOT.resolve("tests/benchmarks/models/" + model + ".tpi")),
                Map.of("N", size),
                Options.DEFAULT,
                Listener.NONE);
        assertEquals(report.checks().size(), report.count(Status.HOLDS));
    }

    @Test
    @Tag("slow")
    void largeNetworksAreReducedWhateverTheirShape() {
        Texts.assertAllHold("""
                calculus ccs;
                const N = 40;
                Lossy(i) = c[i].('c[i + 1].Lossy(i) + tau.Lossy(i));
                Leak(n) = if n < N then c[0].Leak(n + 1) + if n > 0 then ('c[N].Leak(n - 1) + tau.Leak(n - 1));
                Row = (par(i = 0..N - 1) Lossy(i)) \\ {c[1..N - 1]};
                check "not confluent": Row ~~ Leak(0);
                check "rooted": Row == Leak(0);
                check "rooted, with a silent step first": not (Row | tau) == Leak(0);
                check "only boxes": Row |= ['c[N]]ff and max X. [c[1]]ff and [-]X;
                User = tau.tau.'p.enter.leave.'v.User;
                Lock = p.v.Lock;
                Turn = enter.leave.Turn;
                check "copies": (Lock | par(i = 1..N) User) \\ {p, v} ~~ Turn;
                """);
    }

    @Test
    void theBranchingReductionProvesFormulasButDoesNotRefuteThoseThatSeeSilentSteps() {
        String text = Texts.read("tests/benchmarks/models/buffers.tpi").replace("N = 4", "N = 30") + """
                Row = (par(i = 0..N - 1) Cell(i)) \\ {c[1..N - 1]};
                Spin = tau.Spin;
                check Row |= deadlock_free;
                check "true only with strong boxes": Row |= (max X. [c[1]]ff and [-]X) and [c[0]]['c[N]]ff;
                check "a silent loop is no deadlock": (Row | Spin) \\ {c[N]} |= deadlock_free;
                check Row \\ {c[N]} |= deadlock_free;
                """;
        assertEquals(
                List.of(Status.HOLDS, Status.HOLDS, Status.UNKNOWN, Status.HOLDS, Status.FAILS),
                Texts.run(text, Options.DEFAULT.withLimits(Limits.of(5_000, 600))).checks().stream()
                        .map(CheckResult::status)
                        .toList());
    }

    @Test
    void aReductionThatCannotCloseLeavesThePlainSystemItsTurn() {
        Texts.assertAllHold("""
                calculus pi;
                Send(m) = 'm.'m.'m.'m.'m.Send(m);
                Take(m) = m.Take(m);
                Grow = g.('h | Grow);
                Go = new m.(Send(m) | Take(m)) | Grow;
                Slow = new k.('k | k.Go);
                Walk(u, z) = u.u.u.u.u.u.u.'z;
                Padding(z) = Walk(u, z) | Walk(v, z) | Walk(w, z);
                check a(x).new z.(Padding(z) | z.z.z.b.Go) ~~ a(x).new z.(Padding(z) | z.z.z.b.Slow);
                """);
    }

    @Test
    void longWaitsCostFewStatesEvenIfActionsAreOnOffer() {
        List<CheckResult> results = Texts.run("""
                calculus rtccs;
                const D = 1000000;
                Watch(n) = <kick.Watch(n), 'alarm>[n];
                Split = <kick.Split, <kick.Split, 'alarm>[D - 7]>[7];
                check Watch(D) ~ Split;
                check not Watch(D) ~~ Watch(D + 1);
                check Watch(D) ~~ Split using traces;
                check Watch(D) |= max X. <'alarm>tt or <kick>tt and [-, tick]X;
                check Watch(D) |= min X. <'alarm>tt or <tick>X;
                check go.t[D].a <~~ go.tau.t[D + 1].a;
                """, Options.DEFAULT.withLimits(Limits.of(1_000, 600)))
                .checks();
        assertEquals(
                Collections.nCopies(6, Status.HOLDS),
                results.stream().map(CheckResult::status).toList());
    }

    @Test
    void aRunningDelayInATargetIsNotMistakenForAConstantOne() {
        Texts.assertAllHold("""
                calculus rtccs;
                Fixed = a.t[50].b + a.t[49].b;
                Running = Fixed + (a | t[50].b);
                Stepwise(n) = Fixed + <a.t[n].b, if n > 1 then Stepwise(n - 1) else (a | b)>[1];
                Stuck = Fixed + <a.t[50].b, <a.t[1].b, a | b>[1]>[49];
                check Running ~ Stepwise(50);
                check not Running ~ Stuck;
                """);
    }

    @Test
    void aDifferenceBetweenQueuesOfNamesIsExplained() {
        Verdict verdict =
                Texts.verdict(Texts.read("tests/benchmarks/models/queue-pi.tpi").replace("Empty(b, o)", "Cell(b, o)"));
        assertTrue(verdict.formula().orElseThrow().matches("(<<i\\(new \\w+\\)>>){6}tt"), verdict::toString);
    }

    @Test
    void aDifferenceDeepInAReducedNetworkIsExplainedInTheUsersTerms() {
        String text = Texts.read("tests/benchmarks/models/buffers.tpi")
                .replace("N = 4", "N = 40")
                .replace("n < N", "n < N - 1");
        Verdict verdict = Texts.verdict(text);
        assertEquals(Optional.of("<<c[0]>>".repeat(40) + "tt"), verdict.formula());
        assertTrue(
                verdict.message().endsWith("after c[0] 39 times, the left side can do c[0] and Count(0) cannot")
                        && verdict.play().get(0).matches(".*Cell\\(0\\).*against  Count\\(1\\)"),
                verdict::toString);
    }
}

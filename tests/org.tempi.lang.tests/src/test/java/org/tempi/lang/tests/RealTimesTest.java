package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.process.explore.Duel;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Models whose times are far too long to go tick by tick. The limit of states stands in for a clock. */
class RealTimesTest {
    private static final Options FEW_STATES = Options.DEFAULT.withLimits(Limits.of(20_000, 600));
    private static final String JOBS = """
            calculus rtccs;
            Job(i) = start[i].t[5000 + i].'end[i].Job(i);
            Jobs = Job(1) | Job(2);
            """;

    private static List<Verdict> verdicts(String text) {
        return Texts.run(text, FEW_STATES).checks().stream()
                .map(CheckResult::verdict)
                .toList();
    }

    private static void assertAllHold(String text) {
        List<Verdict> verdicts = verdicts(text);
        assertEquals(text.split("\ncheck ").length - 1, verdicts.size());
        verdicts.forEach(verdict -> assertEquals(Status.HOLDS, verdict.status(), verdict::toString));
    }

    private static String model(String name, int size) {
        return Texts.read("tests/benchmarks/models/" + name + ".tpi").replace("N = 2", "N = " + size);
    }

    @Test
    void theNumberOfZonesDoesNotDependOnTheUnitOfTime() {
        String text = Texts.read("tests/conformance/milliseconds.tpi");
        List<Verdict> fine = verdicts(text.replace("S = 1000", "S = 10000000"));
        List<Verdict> coarse = verdicts(text);
        for (int i = 0; i < coarse.size(); i++) {
            assertEquals(Status.HOLDS, fine.get(i).status(), fine.get(i)::toString);
            assertEquals(
                    coarse.get(i).states(), fine.get(i).states(), coarse.get(i).states() / 10.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"fischer-milliseconds, 10", "csma-cd, 15", "train-gate, 8"})
    void symmetryKeepsManyProcessesWithinFewZones(String name, int size) {
        assertAllHold(model(name, size));
    }

    @Test
    void aRunThatWasFoundUpToSymmetryNamesTheProcessesThatTookIt() {
        Verdict verdict = verdicts(model("fischer-milliseconds", 6).replace("t[K + 1]", "t[K]"))
                .get(0);
        assertEquals(Status.FAILS, verdict.status());
        assertTrue(
                verdict.message()
                        .matches(
                                ".*try\\[(\\d)].*try\\[(?!\\1)\\d].*1,000 ticks.*enter.*1,000 ticks.*enter.*can do 'clash"),
                verdict.message());
    }

    @Test
    void oneSlowMemberIsNoCopyOfTheOthers() {
        String slow = model("fischer-milliseconds", 5)
                .replace(
                        "t[0..K].'write[i]",
                        "(if i == 4 then t[0..K + 1].Claim(i) else t[0..K].Claim(i));\nClaim(i) = 'write[i]");
        Verdict verdict = verdicts(slow).get(0);
        assertEquals(Status.FAILS, verdict.status());
        assertTrue(verdict.message().contains("try[4]"), verdict.message());
    }

    @Test
    void everySpellingOfAnInvariantIsDecided() {
        assertAllHold(JOBS + """
                check Jobs |= max X. ['crash]ff and [-]X and [tick]X;
                check Jobs |= max X. [['crash]]ff and [[-]]X and [[tick]]X;
                check Jobs |= not min X. <'crash>tt or <*>X;
                check Jobs |= max X. [*]X and min Y. <start[1]>tt or <->Y or <tick>Y;
                check Jobs |= always [start[1]] (within[5001] <'end[1]>tt and not within[5000] <'end[1]>tt);
                check Jobs |= always [start[2]] [tick[0..5001]] ['end[2]]ff;
                check not Jobs |= always [start[2]] [tick[0..5002]] ['end[2]]ff;
                """);
    }

    @Test
    void aPlayHasExactWaits() {
        Verdict verdict = verdicts(JOBS + "check Jobs | a.t[100..7000].b ~ Jobs | a.t[100..6999].b;")
                .get(0);
        assertEquals(Status.FAILS, verdict.status());
        assertTrue(
                verdict.message().matches(".*after a, 1 silent step and [\\d,]+ ticks, .* can do b.*"),
                verdict.message());
    }

    @Test
    void aRefutationOnZonesCanBePlayed() {
        Term jobs = new Term.Prefix(
                Action.input(Channel.of("start")), new Term.Interval(Expr.of(1), Expr.of(5000), Term.NIL));
        IntFunction<Term> waiting = most -> new Term.Parallel(List.of(
                jobs,
                new Term.Interval(
                        Expr.of(100), Expr.of(most), new Term.Prefix(Action.input(Channel.of("b")), Term.NIL))));
        Claim.Related claim = new Claim.Related(waiting.apply(7000), Relation.STRONG, waiting.apply(6999));
        Duel duel = Duel.of(Program.of(Calculus.RTCCS, List.of()), claim, FEW_STATES.limits(), Monitor.NONE)
                .orElseThrow();
        duel.answer(0);
        duel.answer(0);
        List<Duel.Round> rounds = duel.rounds();
        assertTrue(rounds.get(1).left().contains("t[7000].b"), rounds::toString);
        assertTrue(rounds.get(1).attack().matches("the left side can let [\\d,]+ ticks pass"), rounds::toString);
        assertEquals(
                "the right side can do b and the left side cannot",
                rounds.get(2).attack());
        assertEquals(List.of(), rounds.get(2).answers());
    }

    @Test
    void anUntimedRefutationShowsARunWithItsWaits() {
        Verdict verdict = verdicts(JOBS + """
                Late = go.(t[3000..9000].'done | <done.ok, late>[9000]) \\ {done};
                check Late | Job(1) ~~ go.ok | Job(1) using untimed;
                """).get(0);
        assertEquals(Status.FAILS, verdict.status());
        assertTrue(verdict.play().get(0).startsWith("after go"), verdict::toString);
    }

    @Test
    void untimedTracesNeedNoQuotientThatGrowsWithTheConstants() {
        assertAllHold("""
                calculus rtccs;
                Job = n.t[1000].m.Job;
                Heart = <beat.Heart, 'alarm.Heart>[100000000];
                Spec = rec X.(beat.X + 'alarm.X) | rec Y.n.m.Y;
                check Heart | Job <~~ Spec using traces, untimed;
                check Heart | Job <~~ Spec using simulation, untimed;
                check not Heart | Job ~~ Spec + extra using untimed;
                check not Heart | Job <~~ rec X.beat.X | rec Y.n.m.Y using traces, untimed;
                """);
    }

    @Test
    @Tag("slow")
    void oneLongTimerLeavesTicksTheirTurn() {
        Texts.assertAllHold("""
                calculus rtccs;
                W(i) = t[1..3].'kick.t[i].W(i);
                V(i) = t[1..3].'kick.t[i - 1].t[1].V(i);
                Dog = <kick.Dog, 'alarm>[60000];
                check ((par(i = 1..4) W(i)) | Dog) \\ {kick} ~~ ((par(i = 1..4) V(i)) | Dog) \\ {kick};
                """);
    }

    @Test
    void aFailedEventuallyShowsALoop() {
        Verdict verdict = verdicts(JOBS + "check Jobs |= always [start[1]] eventually <'end[2]>tt;")
                .get(0);
        assertTrue(
                verdict.message().endsWith("can repeat 1 tick for ever, missing <'end[2]>tt each time"),
                verdict.message());
    }

    @Test
    void whatZonesDoNotCoverIsUnknownWithItsReason() {
        Verdict verdict = verdicts(JOBS + "check Jobs |= max X. min Y. [start[-], tick]X and ['end[-]]Y;")
                .get(0);
        assertEquals(Status.UNKNOWN, verdict.status());
        assertTrue(verdict.message().endsWith("fixed points of the formula depend on each other"), verdict.message());
    }
}

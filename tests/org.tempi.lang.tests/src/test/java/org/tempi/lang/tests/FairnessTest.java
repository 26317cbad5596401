package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Verdict;
import org.tempi.core.turn.Lanes;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Interim;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;

@Timeout(300)
class FairnessTest {
    private static final String TEXT = """
        calculus rtccs;
        A = a.(A | b); B = a.(b | B);
        Down(n) = a.t[n].Down(n - 1);
        check "first": a ~ a;
        check "endless": A ~ B;
        check "faulty": Down(1) |= max X. [-]X and [tick]X;
        check "easy": a ~ b;
        """;

    private static List<String> labels(List<CheckResult> results) {
        return results.stream()
                .map(result -> result.label() + " " + result.status())
                .toList();
    }

    @Test
    void cancellingKeepsTheVerdictsBelowAnEndlessCheck() {
        List<Interim> seen = new CopyOnWriteArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void soFar(Interim interim) {
                seen.add(interim);
            }

            @Override
            public boolean isCancelled() {
                return seen.stream().anyMatch(interim -> interim.open().size() == 1);
            }
        };
        Options patient = Options.DEFAULT.withLimits(Limits.of(Integer.MAX_VALUE, 3600));
        assertThrows(
                CancellationException.class, () -> new FileChecker().check(Texts.analyse(TEXT), patient, listener));
        Interim last = seen.get(seen.size() - 1);
        assertEquals(List.of("first holds", "faulty unknown", "easy fails"), labels(last.results()));
        assertEquals(List.of("endless unknown"), labels(last.open()));
        assertEquals(
                List.of(Code.NEGATIVE_DELAY),
                last.problems().stream().map(Problem::code).toList());
    }

    @Test
    void reportsKeepTheOrderOfTheFile() {
        List<String> told = new ArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void found(Problem problem) {
                told.add(problem.code().toString());
            }

            @Override
            public void finished(CheckResult result) {
                told.add(result.label());
            }
        };
        Lanes hasty = new Lanes(Duration.ofMillis(1), Duration.ofHours(1));
        FileResult result = new FileChecker()
                .check(Texts.analyse(TEXT), Options.DEFAULT.withLimits(Limits.of(20_000, 60)), listener, hasty);
        assertEquals(List.of("first", "endless", "negative-delay", "faulty", "easy"), told);
        assertEquals(
                List.of("first holds", "endless unknown", "faulty unknown", "easy fails"), labels(result.checks()));
    }

    @Test
    void aQuestionThatIsAskedTwiceIsDecidedOnce() {
        List<CheckResult> results = Texts.check("check a.b ~ a.c; check not a.b ~ a.c;");
        assertEquals(List.of(" fails", " holds"), labels(results));
        assertSame(results.get(0).time(), results.get(1).time());
    }

    /** Whether checks are paused, or dropped and begun again, shows in no word and no count of states. */
    @ParameterizedTest
    @ValueSource(longs = {0, 3_600_000})
    @Tag("slow")
    void turnsChangeNoVerdict(long mostPausedMilliseconds) {
        Lanes hasty = new Lanes(Duration.ofMillis(1), Duration.ofMillis(mostPausedMilliseconds));
        Lanes inOrder = new Lanes(Duration.ofHours(1), Duration.ofHours(1));
        for (Analysis analysis :
                Batch.analyse(List.of(Path.of(System.getProperty("tempi.root", "../.."), "examples")), Map.of())) {
            assertEquals(verdicts(analysis, inOrder), verdicts(analysis, hasty));
        }
    }

    private static List<Verdict> verdicts(Analysis analysis, Lanes lanes) {
        return new FileChecker()
                .check(analysis, Options.DEFAULT, Listener.NONE, lanes).checks().stream()
                        .map(CheckResult::verdict)
                        .toList();
    }
}

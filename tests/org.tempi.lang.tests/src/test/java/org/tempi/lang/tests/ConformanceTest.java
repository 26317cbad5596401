package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.engine.result.Options;
import org.tempi.engine.result.Status;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.run.Listener;

class ConformanceTest {
    @ParameterizedTest
    @CsvSource({"ccs, 28", "rtccs, 23", "pi, 38", "timed-pi, 30", "rtccs-laws, 35", "automata, 8"})
    void everyCheckHoldsAndFailsWhenNegated(String name, int count) {
        String text = Texts.read("tests/conformance/" + name + ".tpi");
        assertEquals(
                Collections.nCopies(count, Status.HOLDS),
                Texts.check(text).stream().map(CheckResult::status).toList());
        String negated = text.replaceAll("(?m)^(check (\"[^\"]*\": )?|law \"[^\"]*\"[^:]*: )", "$1not ")
                .replace("not not ", "");
        assertEquals(
                Collections.nCopies(count, Status.FAILS),
                Texts.check(negated).stream().map(CheckResult::status).toList());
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
}

package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.Texts;

class AutCommandsTest {
    private static final String MIXED =
            "\uFEFFdes (3, 6, 9)\r\n(1, i, 2)\r\n\r\n(3,\"get(1, [a,b])\",1)\r\n( 2 , put(f(x), y) , 3 )\r\n(7, \"never\", 3)\r\n(3, \"get(1, [a,b])\", 0)\r\n(0,\"tau\",2)";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String reduced(String relation, String in) throws IOException {
        assertEquals(
                0,
                Run.of(
                                "reduce",
                                "--relation",
                                relation,
                                in,
                                folder.resolve("out.aut").toString())
                        .status());
        return Files.readString(folder.resolve("out.aut"));
    }

    @Test
    void reduceReadsWhatOtherToolsWrite() throws IOException {
        String strong = "des (0,3,3)\n(0,\"get(1, [a,b])\",1)\n(1,\"tau\",2)\n(2,\"put(f(x), y)\",0)\n";
        assertEquals(strong, reduced("strong", file("a.aut", MIXED)));
        assertEquals(
                strong,
                reduced(
                        "strong",
                        Files.writeString(folder.resolve("wide.aut"), MIXED, StandardCharsets.UTF_16LE)
                                .toString()));
        assertEquals(
                "des (0,2,2)\n(0,\"get(1, [a,b])\",1)\n(1,\"put(f(x), y)\",0)\n",
                reduced("branching", file("a.aut", MIXED)));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void reduceReadsFromAPipeAndAppendsToStandardOutput() throws IOException, InterruptedException {
        Path log = Path.of(file("log", "precious\n"));
        Process reduce = new ProcessBuilder(
                        "sh",
                        Run.PACKAGED.resolve("tpi").toString(),
                        "reduce",
                        "--relation=branching",
                        "/dev/stdin",
                        "/dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        try (OutputStream in = reduce.getOutputStream()) {
            in.write("des (0,2,3)\n(0,i,1)\n(1,a,2)\n".getBytes(StandardCharsets.UTF_8));
        }
        assertEquals(0, reduce.waitFor());
        assertEquals("precious\ndes (0,1,2)\n(0,\"a\",1)\n", Files.readString(log));
    }

    @Test
    void compareTellsTheRelationsApart() throws IOException {
        String one = file("a.aut", "des (0,5,4)\n(0,a,1)\n(1,b,3)\n(1,tau,2)\n(2,c,3)\n(0,a,2)\n");
        String other = file("b.aut", "des (1,4,4)\n(1,a,0)\n(0,b,3)\n(0,i,2)\n(2,c,3)\n");
        assertEquals(
                List.of(1, 1, 0),
                Stream.of("strong", "branching", "weak")
                        .map(relation -> Run.of("compare", "--relation", relation, one, other)
                                .status())
                        .toList());
        assertTrue(Run.of("compare", "--relation", "branching", one, other)
                .out()
                .contains("after a, " + other + " can do b, but " + one + " can reach a state without b"));
    }

    @ParameterizedTest
    @CsvSource({
        "--relation=traces, 0, 0",
        "--relation=Weak-Traces, 0, 0",
        "--relation=simulation, 1, 1",
        "--relation=failures, 1, 1",
        "--preorder=traces, 0, 0",
        "--preorder=simulation, 0, 1",
        "--preorder=weak-simulation, 0, 1",
        "--preorder=failures, 1, 0",
        "--preorder=strong, 2, 2",
        "--timeout=5, 2, 2"
    })
    void comparePutsTheFirstFileBelowTheSecond(String option, int forwards, int backwards) throws IOException {
        String early = file("early.aut", "des (0,4,4)\n(0,a,1)\n(0,a,2)\n(1,b,3)\n(2,c,3)\n");
        String late = file("late.aut", "des (0,3,3)\n(0,a,1)\n(1,b,2)\n(1,c,2)\n");
        assertEquals(forwards, Run.of("compare", option, early, late).status());
        assertEquals(backwards, Run.of("compare", option, late, early).status());
    }

    @Test
    void hidingCanMakeALivelock() throws IOException {
        String busy = file("busy.aut", "des (0,3,3)\n(0,\"poll(1, 2)\",1)\n(1,\"'poll<x>\",0)\n(1,done,2)\n");
        String idle = file("idle.aut", "des (0,1,2)\n(0,done,1)\n");
        assertEquals(
                0,
                Run.of("compare", "--relation=branching", "--hide=poll", busy, idle)
                        .status());
        Run run = Run.of("compare", "--relation=divergence", "--hide=poll,pol", busy, idle);
        assertTrue(run.out().contains(busy + " can take silent steps for ever and " + idle + " cannot"), run.out());
        assertEquals("tpi: warning: there is no action pol to hide", run.err().strip());
        Path out = folder.resolve("out.aut");
        Run.of("reduce", "--relation=divergence", "--hide", "poll", "--silent", "i", busy, out.toString());
        assertEquals("des (0,2,2)\n(0,\"done\",1)\n(0,\"i\",0)\n", Files.readString(out));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            a;       a(1, 2);     tau
            a;       'a[3]<x>;    tau
            a;       ab;          ab
            a;       a_1(2);      a_1(2)
            'a;      a;           a
            G;       G !1 !TRUE;  tau
            a(1, 2); a(1, 2);     tau
            a[1];    a[12];       a[12]
            a;       a(1)|b(2);   b(2)
            a,b;     a|b(x|y);    tau
            y;       b(x|y);      b(x|y)
            a;       a|i;         i()
            a;       a({x: Nat | x < 1})|b;             b
            a;       a(lambda x: Nat. x > 1 || x < 1);  tau
            G;       G !'|' !1;   tau
            'a<x, y>,b; 'a<x, y>; tau
            tick;    tick;        tau
            """)
    void aNameHidesItsActionWhateverItCarries(String names, String label, String left) throws IOException {
        Path out = folder.resolve("out.aut");
        String in = file("in.aut", "des (0,1,2)\n(0,\"" + label + "\",1)\n");
        Run.of("reduce", "--relation=strong", "--hide", names, in, out.toString());
        assertEquals("des (0,1,2)\n(0,\"" + left + "\",1)\n", Files.readString(out));
    }

    @Test
    void ltsWritesTheSilentStepAsCadpDoes() throws IOException {
        String model = file("a.tpi", "calculus ccs;\nP = tau.i;\n");
        assertEquals(
                "des (0,2,3)\n(0,\"i\",1)\n(1,\"i()\",2)\n",
                Run.of("lts", "--silent=i", model, "P").out());
    }

    @Test
    void aLongChainIsReducedWithoutRecursion() throws IOException {
        int length = 200_000;
        String chain = IntStream.range(0, length)
                .mapToObj(state -> "(" + state + "," + (state % 2 == 0 ? "a" : "tau") + "," + (state + 1) + ")\n")
                .collect(Collectors.joining("", "des (0," + length + "," + (length + 1) + ")\n", ""));
        assertTrue(reduced("strong", file("a.aut", chain)).startsWith("des (0,200000,200001)"));
        assertTrue(reduced("weak", file("a.aut", chain)).startsWith("des (0,100000,100001)"));
    }

    /** Saturating a silent path of inequivalent states takes far longer than any limit that is given here. */
    private String silentPath() throws IOException {
        int length = 20_000;
        return file(
                "path.aut",
                IntStream.range(0, length)
                        .mapToObj(state -> "(" + state + ",tau," + (state + 1) + ")\n(" + state + ",a" + state + ","
                                + length + ")\n")
                        .collect(Collectors.joining("", "des (0," + 2 * length + "," + (length + 1) + ")\n", "")));
    }

    @Test
    void aTimeLimitEndsReduceAndKeepsTheOutput() throws IOException {
        Run run = Run.of("reduce", "--relation=weak", "--timeout=0.05", silentPath(), file("out.aut", "precious"));
        assertTrue(run.status() == 3 && run.err().contains("the time limit of 0.05 s"), run.toString());
        assertEquals("precious", Files.readString(folder.resolve("out.aut")));
    }

    @Test
    void aTimeLimitMakesCompareUnknown() throws IOException {
        String other = file("a.aut", MIXED);
        Run run = Run.of("compare", "--relation=weak", "--timeout=0.05", silentPath(), other);
        assertTrue(run.status() == 3 && run.out().startsWith("unknown: the time limit"), run.toString());
        assertEquals(
                0,
                Run.of("compare", "--relation=weak", "--timeout=600", other, other)
                        .status());
        assertEquals(
                2,
                Run.of("compare", "--relation=weak", "--timeout=0", other, other)
                        .status());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void slowWorkTellsOfItsProgress() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, Run.process(folder, "", "mkfifo", pipe.toString()).status());
        // The pipe opens once the command reads it, so the wait counts in full on any machine.
        Process writer = new ProcessBuilder(
                        "sh", "-c", "{ sleep 2.1; echo 'des (0,1,2)'; echo '(0,a,1)'; } >\"$0\"", pipe.toString())
                .start();
        try {
            Run run = Run.of("reduce", "--relation=strong", pipe.toString(), file("out.aut", ""));
            assertTrue(run.status() == 0 && run.err().startsWith("working: 2 states, "), run.toString());
        } finally {
            writer.destroy();
        }
    }

    static Stream<Arguments> malformed() {
        return Texts.rows("""
                (0,a,1) ==> 1:1: error: expected the header
                des (5,0,2) ==> 1:1: error: there is no such state
                des (0,1,99999999999) ==> 1:1: error: this is more than the limit
                des (0,2000000000,2)⏎(0,a,1) ==> 1:1: error: the header declares 2,000,000,000 transitions, but the file has 1
                des (0,1,2)⏎(0,a,1)⏎⏎(1,a,0) ==> 4:1: error: the header declares 1 transition, but there are more
                des (0,1,2)⏎(0,a,2) ==> 2:1: error: there is no such state
                des (0,1,2)⏎(0,"a,1) ==> 2:1: error: missing "
                des (0,1,2)⏎(0,,1) ==> 2:1: error: the label is missing
                des (0,1,2)⏎(0,a,-1) ==> 2:1: error: expected a transition
                des (0,1,2)⏎(0,1) ==> 2:1: error: expected a transition
                des (0,1,2)⏎(0,"a",1 1/2 0) ==> 2:1: error: expected a transition
                """);
    }

    @ParameterizedTest
    @MethodSource("malformed")
    void aMalformedFileGetsAnErrorWithItsLineAndTheOutputIsKept(String text, String error) throws IOException {
        Run run = Run.of("reduce", "--relation", "strong", file("a.aut", text), file("out.aut", "precious"));
        assertTrue(run.status() == 2 && run.err().contains("a.aut:" + error), run.toString());
        assertEquals("precious", Files.readString(folder.resolve("out.aut")));
    }
}

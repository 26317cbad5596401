package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ToolCommandsTest {
    private static final String MODEL =
            "calculus rtccs; const N = 2; P = a.tau.t[N].P; Q = <a, 'b>[1]; Bag = put.(Bag | get);\n";

    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("m.tpi"), text).toString();
    }

    @Test
    void proveDerivesChecksAndLaws() throws IOException {
        String file = file(
                "calculus rtccs;\nlaw \"100% _sure_ \\\\end{document}\" for P, time n: <P, 0>[n] + P ~ P;\ncheck t[1].a ~ <0, a>[1];");
        Run text = Run.of("prove", file);
        assertEquals(0, text.status());
        assertEquals(
                List.of(
                        "<P, 0>[n] + P",
                        "= P [a limited offer adds nothing, added]",
                        "t[1].a",
                        "= <0, a>[1] [delay as a timeout, added]",
                        "normal form of both sides: <0, a>[1]"),
                text.out()
                        .lines()
                        .filter(line -> line.startsWith(" "))
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList());
        String latex = Run.of("prove", "--format", "latex", file).out();
        assertTrue(
                latex.contains("100\\% \\_sure\\_ \\textbackslash{}end\\{document\\}: holds")
                        && latex.contains("\\langle 0 , {\\textit{a}}\\rangle [ 1 ]"),
                latex);
    }

    @Test
    void provePrintsTheProofsOfATheorysLaws() throws IOException {
        String file = file("""
                theory T {
                  type N = z | s(N);
                  op `%}`(N): N;
                  var x: N;
                  eq "$base": `%}`(z) = z;
                  eq "step": `%}`(s(x)) = `%}`(x);
                  law `%}`(x) = z;
                }
                """);
        Run text = Run.of("prove", file);
        assertEquals(0, text.status());
        assertEquals(
                List.of("= z [\"$base\"]", "= `%}`(x1) [\"step\"]", "= z [the hypothesis]"),
                text.out()
                        .lines()
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .filter(line -> line.startsWith("="))
                        .toList());
        String latex = Run.of("prove", "--format", "latex", file).out();
        assertTrue(latex.contains("\\$base") && latex.contains("\\%\\}") && !latex.contains("%}"), latex);
    }

    @Test
    void proveGoesOnBesideAnErrorButLtsDoesNot() throws IOException {
        String file = file("calculus ccs; B = Nope;\ncheck B + 0 ~ 0;\ncheck a + 0 ~ a;");
        Run run = Run.of("prove", file);
        List<String> lines = run.out().lines().toList();
        assertEquals(2, run.status());
        assertEquals(file + ":2:1: unknown: B + 0 ~ 0", lines.get(0));
        assertTrue(lines.get(1).endsWith("this check needs B"), run.out());
        assertEquals(file + ":3:1: holds: a + 0 ~ a", lines.get(2));
        Run refused = Run.of("lts", file, "B");
        assertTrue(refused.status() == 2 && refused.out().isEmpty(), refused.toString());
    }

    @Test
    void formatKeepsTheEncodingAndCheckOnlyReports() throws IOException {
        Path file = Files.write(folder.resolve("m.tpi"), "\uFEFFP=a; // é\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertEquals(
                List.of(1, 1, 0, 0),
                Stream.of("--check", "--check", "--", "--check")
                        .map(option -> Run.of("format", option, file.toString()).status())
                        .toList());
        assertArrayEquals("\uFEFFP = a; // é\r\n".getBytes(StandardCharsets.UTF_16LE), Files.readAllBytes(file));
        assertEquals(2, Run.of("format", file("P=(a;")).status());
        assertEquals("P=(a;", Files.readString(file));
    }

    @Test
    void ltsWarnsOfAnActionThatWouldBeReadAsSilent() throws IOException {
        Run run = Run.of("lts", file(MODEL), "i.a");
        assertTrue(
                run.err().contains("warning: the action i is the silent step")
                        && run.out().contains("(0,\"i()\",1)"),
                run::toString);
    }

    @Test
    void ltsRefusesAnAutFileThatWouldMisleadButStillDraws() throws IOException {
        String model = file("calculus pi; P = a(x).'x;");
        Run refused = Run.of("lts", model, "P");
        assertTrue(
                refused.status() == 2
                        && refused.out().isEmpty()
                        && refused.err().contains("as a channel"),
                refused::toString);
        assertTrue(Run.of("lts", "--format", "dot", model, "P").out().contains("a(new n1)"));
    }

    @Test
    void ltsListsEachTermOnceWhereAProcessTurnsIntoANetworkWithCopies() throws IOException {
        String model = file("calculus ccs; C(i) = a[i].b[i].c[i].C(i); Net = par(i = 1..6) C(i);");
        assertEquals(
                "des (0,13858,2188)",
                Run.of("lts", model, "Net + go.(C(1) | Net)")
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void ltsWritesAut() throws IOException {
        assertEquals(
                "des (0,4,3)\n(0,\"tick\",0)\n(0,\"a\",1)\n(1,\"tau\",2)\n(2,\"tick\",0)\n",
                Run.of("lts", "-D", "N=1", file(MODEL), "P").out());
        assertEquals(
                "des (0,3,2)\n(0,\"tick\",0)\n(0,\"a\",1)\n(1,\"tick\",0)\n",
                Run.of("lts", "-DN=1", "--reduce", "weak", file(MODEL), "P").out());
    }

    @Test
    void termsStayTextInDotAndSvg() throws Exception {
        assertTrue(Run.of("lts", "--format", "dot", file(MODEL), "(<a, 'b>[2]) \\ {a}")
                .out()
                .contains("0 [label=\"<a, 'b>[2] \\\\ {a}\", penwidth=2.5];"));
        String svg =
                Run.of("lts", "--format", "svg", file(MODEL), "c.<a, 'c>[1]").out();
        org.w3c.dom.NodeList titles = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName("title");
        assertEquals("<a, 'c>[1]", titles.item(1).getTextContent());
    }

    @Test
    void ltsRefusesWhatItCannotDo() throws IOException {
        assertEquals(
                new Run(2, "", "tpi: in the process Nope: the process Nope is not defined\n"),
                Run.of("lts", file(MODEL), "Nope"));
        Run endless = Run.of("lts", "--max-states", "100", file(MODEL), "Bag");
        assertTrue(
                endless.status() == 3
                        && endless.out().isEmpty()
                        && endless.err().contains("--max-states"),
                endless.toString());
        assertEquals(3, Run.of("lts", "--format", "svg", file(MODEL), "Bag").status());
    }

    @Test
    void simulateStepsGoesBackAndShowsTheTimeline() throws Exception {
        Run run = Run.process(
                folder,
                "a\ntick\ntau\n2\nback\nnonsense\ntimeline\n",
                "sh",
                Run.PACKAGED.resolve("tpi").toString(),
                "simulate",
                file(MODEL),
                "P");
        assertEquals(0, run.status());
        assertTrue(
                run.out().contains("Time cannot pass here.") && run.out().contains("There is no step nonsense here."),
                run.out());
        assertTrue(
                run.out()
                        .contains("  time 0: a  ->  tau.t[2].P\n* time 0: tau  ->  t[2].P\n  time 2: 2 ticks  ->  P\n"),
                run.out());
    }
}

package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Link;
import org.tempi.ide.navigation.Outline;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Sources;

class NavigationTest {
    @TempDir
    Path folder;

    static Stream<Arguments> renamings() {
        return Texts.rows("""
                law for P where fresh(a, P): new §a.P ~ P; Q = a; ==> k ==> law for P where fresh(k, P): new k.P ~ P; Q = a;
                law for P where fresh(§a, P): new a.P ~ P; Q = a; ==> k ==> law for P where fresh(k, P): new k.P ~ P; Q = a;
                law for P: b(§y).P + b(y).'y ~ b(y).P + b(y).'y; ==> z ==> law for P: b(z).P + b(y).'y ~ b(z).P + b(y).'y;
                law for action x: new §y.x ~ new y.x; ==> z ==> law for action x: new z.x ~ new z.x;
                Q = §a; law for P: new a.P | Q ~ Q | new a.P; ==> k ==> Q = k; law for P: new k.P | Q ~ Q | new k.P;
                law for P: not new §a.P ~ new b.P; ==> b ==> b is in use
                P = x(§y).'y + y; ==> z ==> P = x(z).'z + y;
                P = §a.'b<a>; check P |= <a>tt; ==> c ==> P = c.'b<c>; check P |= <c>tt;
                calculus ccs; set L = {§c[1..2]}; P(c) = (c[c]) \\ L; ==> d ==> calculus ccs; set L = {d[1..2]}; P(c) = (d[c]) \\ L;
                automaton A(p) { s -> u: a?§x; u -> s: b?x [x < p]; } ==> y ==> automaton A(p) { s -> u: a?y; u -> s: b?y [y < p]; }
                automaton A { §s -> u: a?; u -> s: b!; } ==> idle ==> automaton A { idle -> u: a?; u -> idle: b!; }
                P = x(§y).'y<z>; ==> z ==> z is in use here already
                P = §a.b; ==> b ==> b is in use here already
                Ping = 'a; P = new §n.(Ping | n); ==> a ==> The renaming would change which free names
                Ping = '§a; P = new a.(Ping | a); ==> b ==> The renaming would change which free names
                §P = a; Q = b; ==> Q ==> That would be an error: Q is already defined
                formula F = tt; F = a; check F |= §F; ==> G ==> formula G = tt; F = a; check F |= G;
                formula F(§x) = <x>tt; check x |= F(x); ==> y ==> formula F(y) = <y>tt; check x |= F(x);
                calculus ccs; set §S = {a}; check a |= <S>tt; ==> T ==> calculus ccs; set T = {a}; check a |= <T>tt;
                calculus ccs; set §S = {a}; check a |= <S>tt; ==> low ==> low is in use here already
                formula §F = tt; check a |= max X. F; ==> X ==> X is in use here already
                §P = a; ==> p ==> That would be an error
                P = §a; ==> tau ==> tau is a reserved word
                """);
    }

    @ParameterizedTest
    @MethodSource("renamings")
    void renamesOrRefuses(String text, String name, String expected) throws IOException {
        String outcome = Marked.of(text).renamed(name, folder);
        assertTrue(outcome.startsWith(expected), outcome);
    }

    @Test
    void linksAndReferencesCrossImports() throws IOException {
        Path library = Files.writeString(folder.resolve("lib.tpi"), "\nCell = a.Cell;");
        Path main = Files.writeString(folder.resolve("main.tpi"), "import \"lib.tpi\"; P = Cell;");
        Path unrelated = Files.writeString(folder.resolve("other.tpi"), "Cell = a;");
        assertEquals(
                library + ":2:1",
                Link.at(Analysis.of(main, Sources.DISK, Map.of()), 23)
                        .orElseThrow()
                        .target()
                        .toString());
        assertEquals(
                List.of("lib.tpi", "lib.tpi", "main.tpi"),
                new Project(List.of(library, main, unrelated), Sources.DISK)
                        .references(library, 2).stream()
                                .map(use -> use.location().file().getFileName().toString())
                                .toList());
    }

    @Test
    void hoversShowDefinitionsAndVerdicts() {
        Marked marked = Marked.of(
                "calculus ccs;\n// Not this.\n\n// Two cells\n// in a row.\nRow = (C(0) | C(1)) \\ {c[1]};\nC(i) = c[i].'c[i + 1].C(i);\ncheck §Row ~ 0;");
        List<CheckResult> results = Texts.check(marked.text());
        assertEquals(
                List.of("Row = (C(0) | C(1)) \\ {c[1]};", "Two cells in a row.", "Free channels: c[0], c[2]"),
                Hover.at(marked.analysis(), marked.caret(), results)
                        .orElseThrow()
                        .parts());
        List<String> verdict = Hover.at(marked.analysis(), marked.caret() - 3, results)
                .orElseThrow()
                .parts();
        assertTrue(
                verdict.get(0).startsWith("fails, 5 states, ")
                        && verdict.get(1).contains("Row can do c[0]")
                        && verdict.get(3).equals("<c[0]>tt"),
                verdict::toString);
    }

    @Test
    void theOutlineSurvivesABrokenStatement() {
        Analysis analysis =
                Texts.analyse("// a\n// b\nP(x) = x\n  + a;\nQ = (;\ncheck \"l\": a ~ a;\nautomaton A { s -> u: a?; }");
        assertEquals(
                List.of("P(x)[]", "l[]", "A[s, u]"),
                Outline.of(analysis).stream()
                        .map(entry -> entry.name()
                                + entry.children().stream().map(Outline::name).toList())
                        .toList());
        assertEquals(
                List.of("// a\n// b", "P(x) = x\n  + a;"),
                Outline.foldable(analysis).stream()
                        .map(span -> span.in(analysis.text()))
                        .toList());
    }
}

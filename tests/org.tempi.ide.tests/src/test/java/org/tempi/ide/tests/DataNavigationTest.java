package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Sources;

class DataNavigationTest {
    private static final String CCS = "calculus ccs; ";
    private static final String DATA = Texts.read("tests/conformance/data.tpi");

    @TempDir
    Path folder;

    static Stream<Arguments> renamings() {
        return Texts.rows("""
                type §T = a | b(List(T)); channel c(T); P(x: T) = 0; T = 0; ==> U ==> type U = a | b(List(U)); channel c(U); P(x: U) = 0; T = 0;
                type T = §r | g; P = a(r).'a<r>.r; check P |= <a(r)>tt; ==> s ==> type T = s | g; P = a(s).'a<s>.r; check P |= <a(s)>tt;
                type T = w(Bool); P = a(§w(x)).'a<w(x)>; ==> v ==> type T = v(Bool); P = a(v(x)).'a<v(x)>;
                function f(x) = if x then §f(false) else 1; P = f.'a<f(true)>; ==> g ==> function g(x) = if x then g(false) else 1; P = f.'a<g(true)>;
                P = a([§x, -], =x).'x<x> + a([x], -); ==> y ==> P = a([y, -], =y).'x<y> + a([x], -);
                P(channel §i) = i(x).P(i) \\ {i}; Q = i(y) | P(i); ==> k ==> P(channel k) = k(x).P(k) \\ {k}; Q = i(y) | P(i);
                channel §m(Bool); P(channel m) = m(x); Q = (P(m) | P(m[1]) | 'm[2]<true>) \\ {m[-]}; ==> n ==> channel n(Bool); P(channel m) = m(x); Q = (P(n) | P(n[1]) | 'n[2]<true>) \\ {n[-]};
                theory L { type S = on; op f(S): S; } use L; P(x: S) = 'a<§f(x)>; ==> g ==> theory L { type S = on; op g(S): S; } use L; P(x: S) = 'a<g(x)>;
                theory L { type §S = on; } use L; P(x: S) = a(on); ==> R ==> theory L { type R = on; } use L; P(x: R) = a(on);
                theory L { type S = §on; } use L; P = a(on); ==> up ==> theory L { type S = up; } use L; P = a(up);
                theory §L { type S = on; } use L; ==> M ==> theory M { type S = on; } use M;
                theory L { type S = s; type R = r; op f(S): S; op §f(R): R; } use L; P(x: R) = 'a<f(x)>; ==> g ==> theory L { type S = s; type R = r; op g(S): S; op g(R): R; } use L; P(x: R) = 'a<g(x)>;
                theory L { type S = s; } theory M { type §S = r; } use L, M; P = sum(x: S) c[x]; ==> R ==> theory L { type R = s; } theory M { type R = r; } use L, M; P = sum(x: R) c[x];
                law for P: (a(§x).P | x) \\ {a} ~ x; ==> y ==> law for P: (a(y).P | x) \\ {a} ~ x;
                """);
    }

    @ParameterizedTest
    @MethodSource("renamings")
    void renamesEveryUseAndNoNamesake(String text, String name, String expected) throws IOException {
        assertEquals(CCS + expected, Marked.of(CCS + text).renamed(name, folder));
    }

    static Stream<Arguments> refusals() {
        return Texts.rows("""
                type T = §r | g; P = a(x).'b<x>; ==> x
                type T = r | g; P = a(§x); ==> r
                P = a(§x); ==> true
                theory L { type S = §on; } use L; P = a(x); ==> x
                theory L { type S = on; } use L; P = a(§x); ==> on
                theory L { type S = §zero; } use L; P = 'a<zero>; ==> 0
                theory L { type S = §0 | f(S); } use L; P = 'a<f(0)>; ==> zero
                theory L { type S = on; } use L; type T = §r; P = 'a<on>; ==> on
                theory L { type S = s; } theory M { type §R = r; } use L, M; P = sum(x: S) c[x]; ==> S
                channel a(0..1); P = '§b<1>; ==> a
                channel §a(0..1); P = 'b<1>; ==> b
                P(channel §i) = i.o; ==> o
                P(channel i) = i.§o; ==> i
                P(channel i) = i; Q(channel k) = P(§o); ==> k
                function §f(q) = 0; P = 'a<size([1])>; ==> size
                const §N = 1; P = a(N); ==> n
                P(b) = a(§x, =b); ==> b
                theory L { type S = s; op S §+ S: S; } use L; P(x: S) = 'a<x + x>; ==> *
                type §T = r; ==> Int
                """);
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusesWhatWouldChangeMeaning(String text, String name) throws IOException {
        String outcome = Marked.of(CCS + text).renamed(name, folder);
        assertTrue(outcome.startsWith(name + " is in use") || outcome.startsWith("That would be an error"), outcome);
    }

    static Stream<Arguments> hovers() {
        return Texts.rows("""
                Cell = accept(§x) ==> x: Colour / Bound by the input accept(x).
                Send(§b, x) = ==> b: Int / A parameter of Send.
                forall(§x: Colour) ==> x: Colour / Ranges over these values.
                'send<§frame(b, x)> ==> frame(Bit, Colour): Frame
                trans(§garbled) ==> garbled: Frame
                Cell = §accept ==> channel accept(Colour);
                Wire = §send(f) ==> channel send(Frame) / Not declared; this is what it carries here.
                Fifo(§q) = ==> q: List(Colour) / A parameter of Fifo.
                channel §i, ==> channel i(?) / A parameter of Slot. / A ? stands for any type.
                ack(=§flip(b)) ==> function flip(b) = 1 - b; / The alternating bit protocol. Its private channels need no declaration. / Type: flip(b: Int): Int
                par(i: §Bit) ==> type Bit = 0..1;
                Signal(§after(l)) ==> op after(Light): Light;⏎eq after(stop) = go;⏎eq after(go) = wait;⏎eq after(wait) = stop; / From Lights.
                """);
    }

    private static int offsetOf(String marked) {
        return DATA.indexOf(marked.replace("§", "")) + marked.indexOf('§');
    }

    @ParameterizedTest
    @MethodSource("hovers")
    void hoversTellTypes(String place, String expected) {
        assertEquals(
                expected,
                String.join(
                        " / ",
                        Hover.at(Texts.analyse(DATA), offsetOf(place), List.of())
                                .orElseThrow()
                                .parts()));
    }

    @Test
    void theHoverOfAConstantHasItsValue() {
        Marked marked = Marked.of(CCS + "type T = w(Int); const §Both = [w(1)] ++ [w(7 / 2)]; P = (;");
        assertEquals(
                List.of("Type: List(T)", "Value: [w(1), w(3)]"),
                Hover.at(marked.analysis(), marked.caret(), List.of())
                        .orElseThrow()
                        .paragraphs());
    }

    @Test
    void linksAndRenamingsCrossImports() throws IOException {
        Path library = Files.writeString(folder.resolve("lib.tpi"), CCS + "\ntype T = r;\nchannel a(T);")
                .toRealPath();
        String text = CCS + "import \"lib.tpi\"; P = a(r);";
        Path main = Files.writeString(folder.resolve("main.tpi"), text).toRealPath();
        Analysis analysis = Analysis.of(main, text);
        assertEquals(
                library + ":3:9",
                Link.at(analysis, text.indexOf("a(r)")).orElseThrow().target().toString());
        assertEquals(
                library + ":2:10",
                Link.at(analysis, text.indexOf("r);")).orElseThrow().target().toString());
        Renaming renaming =
                Renaming.of(new Project(List.of(library, main), Sources.DISK), library, CCS.length() + 10, "s");
        assertEquals(
                text.replace("a(r)", "a(s)"),
                Edit.apply(text, ((Renaming.Edits) renaming).byFile().get(main)));
    }

    @Test
    void theOutlineHasEachDeclaration() {
        assertEquals(
                List.of("SORT T[r, w(0..1)]", "OPERATION f(x)[]", "CHANNEL a(T)[]", "CHANNEL b[]", "THEORY use L[]"),
                Outline.of(Texts.analyse(CCS + "type T = r | w(0..1); function f(x: T) = x; channel a(T), b; use L;"))
                        .stream()
                        .map(entry -> entry.kind() + " " + entry.name()
                                + entry.children().stream().map(Outline::name).toList())
                        .toList());
    }
}

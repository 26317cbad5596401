package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Link;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Outline;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Sources;

class TheoryNavigationTest {
    @TempDir
    Path folder;

    static Stream<Arguments> renamings() {
        return Texts.rows("""
                theory §A { sort A; } theory B extends A {} A = a; ==> C ==> theory C { sort A; } theory B extends C {} A = a;
                theory A { sort §S; op S: S; } theory B extends A { sort S < T; var x: S; } ==> sum ==> theory A { sort sum; op S: sum; } theory B extends A { sort sum < T; var x: sum; }
                theory A { sort S < T; sort U; op f(S): S; op f(T): T; op f(U): U; var s: S; var u: U; eq §f(s) = s; eq f(u) = u; } ==> g ==> theory A { sort S < T; sort U; op g(S): S; op g(T): T; op f(U): U; var s: S; var u: U; eq g(s) = s; eq f(u) = u; }
                theory A { op §c: Int; } theory B { op c: Int; } theory C extends A, B {} theory D { op c: Int; } ==> d ==> theory A { op d: Int; } theory B { op d: Int; } theory C extends A, B {} theory D { op c: Int; }
                theory A { var §x; law x = `x`; } theory B extends A { var x; } ==> `a b` ==> theory A { var `a b`; law `a b` = `a b`; } theory B extends A { var x; }
                theory A { sort S; op §0: S; op S + S: S [id: 0]; check 0 + 0 = 0; } ==> none ==> theory A { sort S; op none: S; op S + S: S [id: none]; check none + none = none; }
                theory A { type S = a | S §+ S; check a + a = `+`(a, a); check 1 + 1 = 2; } ==> ++ ==> theory A { type S = a | S ++ S; check a ++ a = `++`(a, a); check 1 + 1 = 2; }
                theory A { var x; eq §f(x) = x; } theory B extends A { check f(a) = a; } theory C { check f = f; } ==> g ==> theory A { var x; eq g(x) = x; } theory B extends A { check g(a) = a; } theory C { check f = f; }
                theory A { sort S, U; op §c: S; op d: U; } ==> d ==> theory A { sort S, U; op d: S; op d: U; }
                theory A { op §c, d: Int; } ==> d ==> d is in use here already
                theory A { sort §S; } theory B { sort T; } theory C extends A, B {} ==> T ==> T is in use here already
                theory A { var §x; eq f(x) = c; } ==> c ==> c is in use here already
                theory A { eq §a = b; } ==> b ==> b is in use here already
                theory A { op §c: Int; check 1 = 1; } ==> 1 ==> 1 is in use here already
                theory A { sort §S; op c: Bool; } ==> Bool ==> Bool is in use here already
                theory A { op c: Int; var §x: Int; } ==> c ==> That would be an error
                theory A { type S = a | S §+ S | S * S; check a + a * a = a; } ==> / ==> / binds differently
                theory A { type S = a | S §+ S; } ==> plus ==> An operation that stands between its arguments
                theory A { op §c: Int; } ==> and ==> "and" is a name only between backticks
                theory A { op c: §Int; } ==> N ==> There is no name here
                """);
    }

    @ParameterizedTest
    @MethodSource("renamings")
    void renamesOrRefuses(String text, String name, String expected) throws IOException {
        String outcome = Marked.of(text).renamed(name, folder);
        assertTrue(outcome.startsWith(expected), outcome);
    }

    @Test
    void ranksAreOneOperationAcrossImports() throws IOException {
        Path library = Files.writeString(folder.resolve("lib.tpi"), "theory A { sort S < T;\nop f(T): T; }");
        String text = "import \"lib.tpi\"; theory B extends A { op f(S): S; var s: S; law f(s) = s; }";
        Path main = Files.writeString(folder.resolve("main.tpi"), text);
        Analysis analysis = Analysis.of(main, Sources.DISK, Map.of());
        int use = text.indexOf("f(s)");
        assertEquals(
                library + ":2:4", Link.at(analysis, use).orElseThrow().target().toString());
        assertEquals(2, Occurrence.like(analysis, use).size());
        assertEquals(
                List.of("op f(T): T;\nop f(S): S;", "From A in lib.tpi."),
                Hover.at(analysis, use, List.of()).orElseThrow().parts());
        assertEquals(
                List.of("lib.tpi true", "main.tpi true", "main.tpi false"),
                new Project(List.of(library, main), Sources.DISK)
                        .references(library, 26).stream()
                                .map(name -> name.location().file().getFileName() + " " + name.declares())
                                .toList());
    }

    private static List<String> hover(String text, String at) {
        return Hover.at(Texts.analyse(text), text.lastIndexOf(at), List.of())
                .orElseThrow()
                .parts();
    }

    @Test
    void hoversShowDeclarationsCommentsAndEquations() {
        String text = """
                theory A {
                  sort Bag;
                  op none: Bag [ctor];
                  // Both together.
                  op Bag + Bag, Bag * Bag: Bag [assoc, id: none];
                  var b, c: Bag;
                  eq b + b = b;
                  eq broken(;
                  law b + c = c;
                }""";
        assertEquals(
                List.of("op Bag + Bag: Bag [assoc, id: none];\neq b + b = b;", "Both together."), hover(text, "+"));
        assertEquals(List.of("var c: Bag;"), hover(text, "c;"));
        assertEquals(List.of("sort Bag;\nop none: Bag [ctor];"), hover(text, "Bag"));
        assertEquals(
                List.of("eq f(x) = a;", "An operation with 1 argument."),
                hover("theory U { var x; eq f(x) = a; }", "f("));
    }

    private static String tree(List<Outline> entries) {
        return entries.stream()
                .map(entry -> entry.kind() + " " + entry.name()
                        + (entry.children().isEmpty() ? "" : " {" + tree(entry.children()) + "}"))
                .collect(Collectors.joining("; "));
    }

    @Test
    void theOutlineListsTheMembersThatParse() {
        Analysis analysis = Texts.analyse("theory A {\n  type N = z | s(N);\n  op p(N): N;\n  var n: N;\n  eq p(;\n"
                + "  eq p(s(n))\n    = n;\n  trans \"up\": z => s(z);\n  reduce z;\n  law n = n;\n}");
        assertEquals(
                "THEORY A {SORT N {CONSTRUCTOR z; CONSTRUCTOR s(N)}; OPERATION p(N): N; BOUND_NAME n: N;"
                        + " EQUATION p(s(n)) = n; TRANSITION up; CHECK reduce z; LAW n = n}",
                tree(Outline.of(analysis)));
        assertEquals(
                List.of(analysis.text(), "eq p(s(n))\n    = n;"),
                Outline.foldable(analysis).stream()
                        .map(span -> span.in(analysis.text()))
                        .toList());
    }
}

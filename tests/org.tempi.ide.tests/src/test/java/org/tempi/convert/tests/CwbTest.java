package org.tempi.convert.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.Texts;

class CwbTest {
    @TempDir
    Path folder;

    private Conversions files() {
        return new Conversions(folder);
    }

    @Test
    void theExampleConvertsAndHolds() {
        String converted = files().convert(
                        Texts.ROOT.resolve("examples/convert/buffers.cwb").toString());
        assertEquals("""
                calculus ccs;

                // Two cells in a row hold two items.
                // Put in where it is used: agent Cell(in, out) = in.'out.Cell(in, out);
                Row = (Cell_put_mid | Cell_mid_get) \\ {mid};
                Cell_put_mid = put.'mid.Cell_put_mid;
                Cell_mid_get = mid.'get.Cell_mid_get;

                Empty = put.Half;
                Half = put.'get.Half + 'get.Empty;

                // Put in where it is used: prop Always(P) = max(X. P & [-]X);
                // Put in where it is used: prop Can(a) = <<a>>T;

                check Row ~~ Empty;
                check Row |= max X. [put]<<'get>>tt and [-]X;
                """, converted);
        assertEquals(List.of("holds", "holds"), files().results(converted));
    }

    static Stream<Arguments> scripts() {
        return Texts.rows("""
                eq(tau.a.0, a.0); strongeq(tau.a.0, a.0); cong(tau.a.0, a.0); ==> holds fails fails
                branchingeq(a.(tau.b.0 + c.0) + a.b.0, a.(tau.b.0 + c.0)); mayeq(a.0 + a.b.0, a.b.0); ==> fails holds
                maypre(a.0, a.b.0); maypre(a.b.0, a.0); size(a.0); quit; ==> holds fails
                relabel R = [b/a, 'd/'c]; strongeq((a.c.0)[R], b.d.0); strongeq((a.0 | b.0)\\a\\{'b}, 0); ==> holds holds
                agent A(x, y) = x.'y.A(y, x); strongeq(A('a, tau), B); agent B = 'a.tau.tau.a.B; ==> holds
                agent Two(P) = a.P + P[c/b]; strongeq(Two(b.0 + d.0), a.(b.0 + d.0) + c.0 + d.0); ==> holds
                agent In(P, S) = P\\S; set K = {a}; agent A = a.0 + b.0; strongeq(In(A, K), In(In(A, {}), {a})); ==> holds
                agent A(x) = (x.0 | 'a.0)\\a; strongeq(A(a), tau.0); strongeq(A(b), b.0); ==> holds holds
                cp(tau.0, <->T); cp(tau.0, <-tau>T); cp(a.0, <-eps, b>T); cp(a.0, []F & ~<>T); ==> holds fails holds holds
                cp(0, <<->>T); cp(0, <<-eps>>T); cp(0, <<-tau>>T); cp(tau.a.0, <<eps>><a>T); ==> holds fails holds holds
                set S = {a, 'b}; cp('b.0, <S>T); cp(b.0, <S>T); cp(b.0, <-S>T); ==> holds fails holds
                cp(0, F => F => F); cp(0, T | F & F); cp(0, ~T | T); cp(0, min(X. F) | T); ==> holds holds holds holds
                prop Can(m) = <m>T; set S = {a}; cp(a.0, Can(S) & Can({b, a}) & Can(-) & ~Can(-a) & ~Can({-S})); ==> holds
                prop Odd(a) = <a, b>T; cp(c.0, Odd(c)); cp(a.0, Odd(c)); ==> fails holds
                prop Box(P) = max(X. P & [-]X); prop Live = Box(<->T); agent A = a.A; cp(A, Box(Box(Live))); ==> holds
                eq(0, 0); quit; eq(a.0, 0); agent A = @ ==> holds
                eq(ａ.0, a.0); eq(\u212b, \u00c5); agent \u212b = 0; agent \u00c5 = a.0; ==> fails fails
                cp(νa.ν.tau'.new'.ｉｆ.0, <νa><ν><tau'><new'><ｉｆ>T & [tau, a]F); ==> holds
                prop X = max(X. <a>X); agent A = a.A; cp(A, X); cp(a.0, X); ==> holds fails
                """);
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void aScriptKeepsItsMeaning(String script, String statuses) {
        assertEquals(List.of(statuses.split(" ")), files().results(files().convert(files().write("m.cwb", script))));
    }

    static Stream<Arguments> refusals() {
        return Texts.rows("""
                agent A = a.@; ==> 1:13 ==> the divergent agent
                agent A = 1.0; ==> 1:11 ==> a delay
                agent A = a.0 ++ b.0; ==> 1:15 ==> the strong choice
                agent A = 0['b/a]; ==> 1:14 ==> turns inputs into outputs
                agent A = 0; eq(A, 0); agent A = a.0; ==> 1:30 ==> defined again
                size 0⏎eq(0, 0); ==> 2:1 ==> expected ';'
                echo set A⏎agent A = 0; ==> 2:1 ==> expected ';'
                agent A = τ.0; ==> 1:11 ==> write tau
                musteq(0, 0); ==> 1:1 ==> the command 'musteq'
                agent A = 0 ==> 1:12 ==> expected ';', but found the end of the file
                cp(0, T & F | T); ==> 1:13 ==> add brackets
                cp(0, <<tau>>T); ==> 1:9 ==> tau cannot stand in a weak modality
                cp(0, max(X. ~X)); ==> 1:1 ==> in Tempi it is an error
                prop Box(P) = max(X. P & [-]X); cp(0, min(X. Box(X))); ==> 1:50 ==> would capture
                prop Q = F; prop R = Q; cp(0, max(Q. R)); ==> 1:22 ==> would capture
                prop No(m) = [-m]F; cp(0, No(a)); ==> 1:16 ==> cannot tell
                set S = {x}; agent A(x) = x.0\\S; eq(A(a), 0); ==> 1:31 ==> cannot tell
                agent A(x) = 0; eq(A(0), A); ==> 1:20 ==> lower case
                prop P(Q) = <a>P(Q); cp(0, P(T)); ==> 1:22 ==> endless
                agent A(P) = a.A(b.P); eq(A(0), 0); ==> 1:16 ==> limit of
                agent A(P) = a.A(P | P); eq(A(0), 0); ==> 1:16 ==> limit of
                input "absent.cwb"; ==> 1:7 ==> cannot read absent.cwb
                """);
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void whatHasNoSureCounterpartIsRefused(String script, String place, String words) {
        files().assertRefused(files().write("m.cwb", script), "m.cwb:" + place, words);
    }

    @Test
    void quitEndsEveryFileAndNoTextIsLostOrRepeated() {
        files().write("end.cwb", "agent A(x) = x.0 * why\n;quit; one");
        assertEquals("""
                calculus ccs;

                // Put in where it is used: agent A(x) = x.0 * why
                // ;
                // quit;

                // Not run, since the script has quit:
                // one

                // Not run, since the script has quit:
                // eq(0, 0);
                """, files().convert(files().write("m.cwb", "input \"end.cwb\"; eq(0, 0);")));
    }

    @Test
    void inputReadsEachFileOnce() {
        files().write("props.cwb", "\uFEFFprop Stuck = [-]F;\r\ninput \"m.cwb\";\r\n");
        String script = files().write("m.cwb", "input \"props.cwb\"; input \"props.cwb\"; cp(\u2019a.0, <'a>Stuck);");
        assertEquals(List.of("holds"), files().results(files().convert(script)));
    }
}

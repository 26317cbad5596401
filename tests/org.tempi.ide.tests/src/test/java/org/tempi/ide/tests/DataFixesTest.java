package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Edit;

class DataFixesTest {
    private static final String HEAD =
            "calculus ccs; type Colour = red | green | mix(Colour); type Side = left | right;";

    private static List<Fix> fixes(Marked marked) {
        return QuickFixes.at(marked.analysis(), marked.selection(), List.of());
    }

    static Stream<Arguments> offered() {
        return Texts.rows("""
                P(b) = ack(§b); ==> Match the value ==> P(b) = ack(=b);
                P = a(x).'b<x == left>; check §P ~ P; ==> Declare channel a(Side) ==> channel a(Side); P = a(x).'b<x == left>; check P ~ P;
                P = a(x).c[1, 2](y, z).(if y and z == x then 0); check §P[d/a] ~ d(left); ==> Declare ==> channel d(Side), c(Bool, Side); P = a(x).c[1, 2](y, z).(if y and z == x then 0); check P[d/a] ~ d(left);
                Slot(i, o) = §i.'o.Slot(i, o); Two(k) = Slot(k, m) | Slot(m, b); Q = Two(a); ==> Pass channels for i, o, k ==> Slot(channel i, channel o) = i.'o.Slot(i, o); Two(channel k) = Slot(k, m) | Slot(m, b); Q = Two(a);
                P(s: Side) = §s.'a<s>; ==> Keep the one channel, and call the value ==> P(s1: Side) = s.'a<s1>;
                P(x: §Color) = 0; ==> Change to Colour ==> P(x: Colour) = 0;
                P(x: §Lst(Int)) = 0; ==> Change to List ==> P(x: List(Int)) = 0;
                P = 'a<§gren>; ==> Change to green ==> P = 'a<green>;
                P = 'a<§sise([1])>; ==> Change to size ==> P = 'a<size([1])>;
                P = a(§mx(c)); ==> Change to mix ==> P = a(mix(c));
                function flip(b) = b; P = 'a<§flp(1)>; ==> Change to flip ==> function flip(b) = b; P = 'a<flip(1)>;
                theory Lights { sort L; } use §Light; ==> Change to Lights ==> theory Lights { sort L; } use Lights;
                check 'out<left> |= <§'ot<left>>tt; ==> Change to 'out<left> ==> check 'out<left> |= <'out<left>>tt;
                check §'a<left> ~ 'a<right>; ==> Insert the distinguishing ==> check 'a<left> ~ 'a<right>; check 'a<left> |= <'a<left>>tt; check not 'a<right> |= <'a<left>>tt;
                """);
    }

    @ParameterizedTest
    @MethodSource("offered")
    void givesThisTextWithoutErrors(String before, String label, String after) {
        Marked marked = Marked.of(HEAD + " " + before);
        List<Fix> fixes = fixes(marked);
        Fix fix = fixes.stream()
                .filter(each -> each.label().startsWith(label))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(fixes.stream().map(Fix::label).toList() + " "
                                + marked.analysis().problems()));
        String edited = Edit.apply(marked.text(), fix.edits());
        assertEquals(HEAD + " " + after, edited.replace('\n', ' '));
        assertFalse(Texts.analyse(edited).hasErrors());
    }

    static Stream<Arguments> withheld() {
        return Texts.rows("""
                P(b: Side) = ack(§b) + ack(red); ==> Match
                P = a(x).'b<x + 1>; check §P ~ P; ==> Declare
                P = a(x).'b<x>; check §P ~ P; ==> Declare
                P = a(x).'b<mix(x)>; check §P ~ P; ==> Declare
                P = a(x).'b<x == left>; Q = 'a<1>; check §P ~ P; ==> Declare
                P(n) = §n.P(n + 1); ==> Pass
                P(n) = §n; Q = P(1); ==> Pass
                P(n) = §n; Q = a(x).P(x); ==> Pass
                const k = 1; P(n) = §n; Q = P(k); ==> Pass
                P(n: 0..1) = §n.seat[left]; ==> Use a channel for each value: seat
                channel a(Side); P = 'a<§rigt>; ==> Create
                channel a(Side); P = 'a<§lef>; ==> Change to red
                function max(x) = x; P = a(§mx(c)); ==> Change to max
                check 'out<1> + 'b<left> |= <§'ot<left>>tt; ==> Change to 'out<left>
                """);
    }

    @ParameterizedTest
    @MethodSource("withheld")
    void withholdsWhatWouldMislead(String text, String label) {
        Marked marked = Marked.of(HEAD + " " + text);
        assertTrue(
                marked.analysis().problems().stream()
                        .anyMatch(problem -> problem.location().span().touches(marked.caret())),
                marked.analysis().problems()::toString);
        assertEquals(
                List.of(),
                fixes(marked).stream()
                        .map(Fix::label)
                        .filter(offered -> offered.startsWith(label))
                        .toList());
    }
}

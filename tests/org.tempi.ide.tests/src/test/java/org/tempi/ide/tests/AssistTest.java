package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.Editing;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;

class AssistTest {
    static Stream<Arguments> places() {
        return Texts.rows("""
                Cell(i, o) = i(x).§ ==> i o x Cell(i,·o) tau new t[n]·delay ==> rec timeout check
                calculus rtccs; A = go.A; B(n) = § ==> A B(n) go rec sum timeout ==> n new
                calculus ccs; A = go.A; B = § ==> A go ==> t[n]·delay timeout
                P = x(y).'y + '§ ==> x ==> y P tau
                Bell = bell; B = b§ ==> bell ==> B Bell
                Bell = bell; B = B§ ==> B Bell ==> bell
                calculus ccs; const N = 1; B(n) = c[§ ==> N n ==> c B(n)
                calculus ccs; set Wires = {a}; P = (a) \\ § ==> Wires ==> a P
                calculus pi; check a ~ b using § ==> late open full traces ==> branching strict
                calculus rtccs; check a ~~ b using § ==> branching barbed ==> full late
                check a ~~ b using § ==> untimed traces ==> late
                check a ~~ b using untimed, § ==> traces ==> untimed a
                check a ~~ b using traces, § ==> untimed ==> traces branching
                formula F(n) = tt; check a |= always § ==> F(n) within forall never ==> a except
                calculus ccs; check a |= § ==> always eventually ==> within
                calculus ccs; set S = {a}; set low = {a}; check a |= [- except § ==> S a tau ==> low
                const N = 1; formula F(n) = forall(i = 1..2) within[§ ==> N n i ==> tt
                check a § ==> ~ ~~ <~ |= ==> using
                check a ~ b § ==> using ==> ~
                calculus ccs; check a |= max X. § ==> X tt deadlock_free ==> timelock_free a
                check go |= <§ ==> go tau tick ==> tt
                calculus § ==> ccs timed·pi ==> check
                P = a;⏎§ ==> check law·for·all·processes automaton·with·a·delay check·two·processes ==> calculus set
                calculus ccs; P = if 1 > 0 § ==> then ==> else
                law for P, § ==> action time ==> P
                automaton A(p) { s1 -> s2: delay d [d <= § ==> p d ==> s1
                automaton A(p) { s1 -> s2: a?; § ==> s1 s2 ==> p
                automaton A(p) { s1 -> s2: § ==> delay ==> s1
                automaton A(p) { s1 -> : a?; s1 -> s2: § ==> delay a ==> s1
                automaton A { s -> s: a!; } check A ~ A § ==> when iff ==> using
                """);
    }

    @ParameterizedTest
    @MethodSource("places")
    void proposesWhatFitsThePlaceAndTheCalculus(String text, String wanted, String unwanted) {
        Marked.of(text).assertProposes(wanted, unwanted);
    }

    @Test
    void nothingIsProposedInACommentAndNoPlaceFails() {
        assertEquals(List.of(), Editing.proposals(Texts.analyse("// P"), 4));
        Analysis analysis = Texts.analyse(
                "calculus ccs; set L = {c[1..2]}; P(n) = (if n > 0 then 'a.P(n - 1))[b/a] \\ L; check \"l\": P(1) |= [[a]]tt; )} automaton A { s -> s: a!1; }");
        assertTrue(IntStream.rangeClosed(0, analysis.text().length())
                        .filter(offset -> !Editing.proposals(analysis, offset).isEmpty())
                        .count()
                > 40);
    }

    @Test
    void rolesFollowScopes() {
        String text = "A(i) = i(x).('x<v> | t[D].x) + x.new y, z.y; check A(k) |= <tick>tt;";
        assertEquals(
                "A:PROCESS i:BOUND_NAME i:BOUND_NAME x:BOUND_NAME ':OUTPUT x:BOUND_NAME v:CONSTANT t:TIME [:TIME D:TIME ]:TIME x:BOUND_NAME x:INPUT new:KEYWORD y:BOUND_NAME z:BOUND_NAME y:BOUND_NAME"
                        + " check:KEYWORD A:PROCESS k:CONSTANT |=:KEYWORD tick:TIME tt:KEYWORD",
                Editing.highlights(text).stream()
                        .map(token -> token.span().in(text) + ":" + token.role())
                        .collect(Collectors.joining(" ")));
    }
}

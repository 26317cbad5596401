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
import org.tempi.ide.assist.Proposal;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Span;

/** Colours, proposals and formatting in theories. */
class TheoryAssistTest {
    private static final String BASE =
            "theory N { sort Zero, Pos < Nat; op 0: Zero [ctor]; op s(Nat): Pos [ctor]; op p(Pos): Nat;"
                    + " type Seq = nil | cons(Nat, Seq); op Seq ++ Seq: Seq; op size(Seq): Int; op even(Nat): Bool; var m: Nat; }\n";

    private static String roles(String text) {
        return Editing.highlights(text).stream()
                .map(token -> token.span().in(text) + ":" + token.role().name().substring(0, 3))
                .collect(Collectors.joining(" "));
    }

    @Test
    void namesAreColouredByWhatTheyAreAndNotByTheirSpelling() {
        assertEquals(
                "theory:KEY A:PRO type:KEY sort:SOR 0:CON new:CON sort:SOR theory:KEY B:PRO extends:KEY A:PRO"
                        + " eq:KEY eq:OPE sum:BOU new:CON 0:CON true:KEY implies:KEY 1:NUM `and`:OPE otherwise:KEY"
                        + " op:KEY eq:OPE sort:SOR sort:SOR Bool:SOR comm:KEY var:KEY sum:BOU sort:SOR",
                roles(
                        "theory A { type sort = 0 | new(sort); } theory B extends A {"
                                + " eq eq(sum, new(0)) = true implies 1 < `and` otherwise; op eq(sort, sort): Bool [comm]; var sum: sort; }"));
    }

    @Test
    void aBrokenMemberSpoilsNoOther() {
        assertEquals(
                "theory:KEY A:PRO eq:KEY f:OPE c:CON type:KEY T:SOR c:CON theory:KEY B:PRO sort:KEY S:SOR",
                roles("theory A { eq f(c, \n type T = c; theory B { sort S; }"));
    }

    @Test
    void linesOfALongTextAreColouredWithTheirTheory() {
        String text = "P = a;\ntheory A {\n  sort S;\n}\nQ = b;\n";
        int member = text.indexOf("  sort");
        Span last = new Span(text.indexOf('Q'), text.length());
        assertEquals(
                "theory A {\n  sort S;\n}",
                Editing.contextOf(text, new Span(member, member + 9)).in(text));
        assertEquals(last, Editing.contextOf(text, last));
    }

    private static List<Proposal> proposals(String marked) {
        Marked place = Marked.of(marked);
        return Editing.proposals(place.analysis(), place.caret());
    }

    static Stream<Arguments> places() {
        return Texts.rows("""
                eq s(§ ==> x 0 s(Nat) p(Pos) if ==> xs nil size(Seq) true not m
                eq p(§ ==> s(Nat) ==> x 0 p(Pos)
                eq cons(s(x), §) = nil; ==> xs nil cons(Nat,·Seq) ==> x 0
                eq cons(x, nil) ++ § ==> xs nil ==> x
                eq p(s(x)) = § ==> x 0 p(Pos) ==> xs true
                eq size(xs) + 1 = § ==> size(Seq) ==> x xs
                law even(x) and xs ++ xs == § ==> xs nil ==> x true
                eq p(s(x)) = if even(x) then § ==> x 0 ==> xs
                eq p(s(x)) = if even(x) then x else § ==> x 0 ==> xs
                eq p(s(x)) = x if § ==> even(Nat) true not xs ==> otherwise
                eq p(s(x)) = x § ==> if otherwise ==> x nil
                eq p(s(x)) = (⏎ check cons(0, c§ ==> cons(Nat,·Seq) ==> check
                eq s(§⏎ op late: Zero; ==> late ==> nil
                op `a b`: Nat; eq s(`§ ==> `a·b` ==> x
                op f(§ ==> Nat Seq Int Bool ==> x nil
                op f(Nat): S§ ==> Seq ==> Nat
                var y: § ==> Pos ==> s(Nat)
                op Seq + Seq: Seq [§ ==> assoc id ==> Seq
                op Seq + Seq: Seq [id: § ==> nil ==> xs 0 cons(Nat,·Seq)
                § ==> eq op sort refute eq·with·a·condition ==> x Nat check·two·processes
                } theory U extends § ==> N T ==> U Nat
                } theory U { var v; eq g(v, k) = v; check § ==> v k g(_,·_) ==> x
                } § ==> theory theory·with·a·type ==> eq
                """);
    }

    @ParameterizedTest
    @MethodSource("places")
    void proposesWhatHasTheSortOfThePlace(String member, String wanted, String unwanted) {
        Marked.of(BASE + "theory T extends N { var x: Nat; var xs: Seq; " + member)
                .assertProposes(wanted, unwanted);
    }

    @Test
    void whatCanOnlyBeginATermOfTheSortComesLast() {
        List<String> labels = proposals(BASE + "theory T extends N { var x: Nat; check not §").stream()
                .map(Proposal::label)
                .toList();
        assertTrue(labels.indexOf("even(Nat)") < labels.indexOf("x"), labels::toString);
    }

    @Test
    void argumentsOfOneSortAreFilledInApart() {
        assertEquals(
                "pair(${A1}, ${A2})",
                proposals("theory T { type A = a | pair(A, A); check pa§")
                        .get(0)
                        .snippet());
    }

    @Test
    void noPlaceOfABrokenTheoryFails() {
        Analysis analysis = Texts.analyse(
                "theory T extends T, { hidden sort < A; type = |; op (: [id: ; op A + ; var : ; eq ), f(if then else `) = - ; theory");
        assertTrue(IntStream.rangeClosed(0, analysis.text().length())
                        .filter(offset -> !Editing.proposals(analysis, offset).isEmpty())
                        .count()
                > 20);
    }

    @Test
    void formatsAMemberToALine() {
        String tidy = """
                theory T extends A, B {
                  hidden sort S, R < U; // why
                  type L = nil | cons(S, L);
                  op L < L, L - L, `f g`(L): L [ctor, id: nil];
                  var x, sum: Int;
                  /* own line */
                  eq "e": f(-x, (x - -1) * 4 / 2) = if x < (1) then -(x) else x % 2 if not (x >= 0) otherwise;
                  trans (a) ++ b => (c) if x > (0) and (x != 1);
                  check not (a) ==> (b);
                  law (a) ~ (b)
                    if x <= -1 or (x == 2) implies (c);
                }
                theory E {}
                """;
        String untidy = """
                theory T extends A ,B{hidden sort S,R<U; // why
                type L=nil|cons (S,L);op L<L,L-L,`f g` (L):L[ ctor,id:nil ];var x,sum:Int;
                /* own line */
                eq"e":f (- x,(x- - 1)*4/2)=if x<(1)then- (x)else x%2 if not(x>=0)otherwise;trans(a)++b=>(c)if x>(0)and(x!=1);
                check not(a)==>(b);law(a)~(b)
                if x<=-1 or(x==2)implies(c);}theory E{ }""";
        assertEquals(tidy, Editing.formatted(Texts.analyse(untidy).document()).orElseThrow());
        assertEquals(List.of(), Editing.formatting(Texts.analyse(tidy).document()));
    }
}

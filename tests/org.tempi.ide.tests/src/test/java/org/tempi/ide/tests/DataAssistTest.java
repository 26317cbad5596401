package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.ide.Editing;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

class DataAssistTest {
    private static final String HEAD = """
            calculus rtccs; type Colour = red | green; type Frame = frame(0..1, Colour) | garbled; const N = 2;
            function flip(b) = 1 - b; channel accept(Colour); Slot(channel i, n) = i(x).Slot(i, n); formula Can(channel c) = <c>tt;
            theory Lights { type Light = stop | go; op after(Light): Light; op Light + Light: Light; } use Lights;
            """;

    static Stream<Arguments> places() {
        return Texts.rows("""
                § ==> type function channel use type·with·constructors function·of·values channel·with·a·type ==> red
                use § ==> Lights ==> Colour red
                P(x: § ==> Colour Frame Light Int Bool List(T) range N ==> red flip(b) x
                P(§ ==> channel ==> Colour red
                function f(x): § ==> Colour Bool ==> x red
                function f(x): List(Int) = § ==> x f(x) flip(b) size(list) put(list,·index,·item) true red after(Light) if ==> Colour accept +(Light,·Light)
                channel a(Bool, § ==> Colour ==> red
                type Tree = leaf | node(§ ==> Tree Colour ==> leaf
                P = sum(x: § ==> Colour ==> x
                P(b) = a(§ ==> red frame(0..1,·Colour) stop true N =b ==> flip(b) after(Light) b accept
                P(b) = a(x, frame(§ ==> green =x ==> flip(b)
                P(b) = a(=§ ==> b flip(b) ==> accept
                P = a(frame(n, red), [y, -], =N).'b<§ ==> n y red stop ==> accept Colour
                P = c[1](v).'c[2](§ ==> v ==> c
                P = a(v).b + 'c<§ ==> red ==> v
                P(channel out, v: List(Colour)) = § ==> out accept P(out,·v) ==> v red
                P(channel out, v) = 'a<§ ==> v ==> out
                P(channel out, v) = Slot(§ ==> out accept ==> v red flip(b)
                P(channel out, v) = Slot(m[1, 2], § ==> v red ==> out accept
                P(v, channel out) = a.P(flip(v), § ==> out ==> v red
                check Slot(accept, 0) |= Can(§ ==> accept ==> red
                check a |= forall(x: Colour) [accept(§ ==> x red ==> accept
                """);
    }

    @ParameterizedTest
    @MethodSource("places")
    void proposesWhatFitsThePlace(String text, String wanted, String unwanted) {
        Marked.of(HEAD + text).assertProposes(wanted, unwanted);
    }

    @Test
    void thePiCalculusIsOfferedNoData() {
        Marked.of("calculus pi; §").assertProposes("check", "type function channel use type·with·constructors");
        Marked.of("calculus pi; P(x) = 'a<§").assertProposes("x", "true size(list)");
    }

    static Stream<Arguments> colours() {
        return Texts.rows("""
                type T = leaf | Node(T, 0..N - 1); ==> type:KEYWORD T:SORT leaf:CONSTRUCTOR Node:CONSTRUCTOR T:SORT N:CONSTANT
                type L = List(Colour); type R = N..4; ==> type:KEYWORD L:SORT List:SORT Colour:SORT type:KEYWORD R:SORT N:CONSTANT
                function f(x: Light, y): Bool = size(y) > flip(x) or true; ==> function:KEYWORD f:OPERATION x:BOUND_NAME Light:SORT y:BOUND_NAME Bool:SORT size:OPERATION y:BOUND_NAME flip:OPERATION x:BOUND_NAME or:KEYWORD true:KEYWORD
                channel a(Colour), type; use Lights; ==> channel:KEYWORD a:INPUT Colour:SORT type:INPUT use:KEYWORD Lights:PROCESS
                P(channel i, b: List(Int), c) = i(x).'b<c>.x; ==> P:PROCESS channel:KEYWORD i:BOUND_NAME b:BOUND_NAME List:SORT Int:SORT c:BOUND_NAME i:BOUND_NAME x:BOUND_NAME b:OUTPUT c:BOUND_NAME x:INPUT
                P(b) = a(frame(=flip(b), red), [y], stop, true); ==> P:PROCESS b:BOUND_NAME a:INPUT frame:CONSTRUCTOR flip:OPERATION b:BOUND_NAME red:CONSTRUCTOR y:BOUND_NAME stop:CONSTRUCTOR true:KEYWORD
                P = c[red](v).'c[v](after(go), v); ==> P:PROCESS c:INPUT red:CONSTRUCTOR v:BOUND_NAME c:OUTPUT v:BOUND_NAME after:OPERATION go:CONSTRUCTOR v:BOUND_NAME
                P(channel) = function.use(type).'channel<type>; ==> P:PROCESS channel:BOUND_NAME function:INPUT use:INPUT type:BOUND_NAME channel:OUTPUT type:BOUND_NAME
                P = sum(x: Colour) Slot(m[x], 1); ==> P:PROCESS sum:KEYWORD x:BOUND_NAME Colour:SORT Slot:PROCESS m:INPUT x:BOUND_NAME
                check a |= <'c[1]<red>>tt; ==> check:KEYWORD a:INPUT c:OUTPUT red:CONSTRUCTOR tt:KEYWORD
                """);
    }

    @ParameterizedTest
    @MethodSource("colours")
    void coloursEachName(String statement, String expected) {
        String text = HEAD + statement;
        assertEquals(
                expected,
                Editing.highlights(text).stream()
                        .filter(token -> token.span().start() >= HEAD.length()
                                && Character.isLetter(text.charAt(token.span().start())))
                        .map(token -> token.span().in(text) + ":" + token.role())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void formatsEveryForm() {
        String formatted = """
                calculus ccs;
                type T = a(0..N - 1, List(Bool)) | b;
                const N = 8 / 2 * 3 / x;
                function f(x: T): 0..1 = if x == b then [1, -2] ++ [] else y / 2;
                channel a(T, R), b;
                use A, B;
                P(channel c, x: 0..3) = 'a<x, -1>.a(=b, -, [x, -], f(=x)).'c[1, 2]<[1]> \\ {m[-]}[tau/a, n[-]/m[-]];
                check sum(x: T) c[x](y) |= forall(x: T) [a(=x, -)]<'a<->>tt;
                """;
        String spread = Scanner.tokens(formatted).stream().map(Lexeme::text).collect(Collectors.joining("  "));
        for (String text : List.of(spread, formatted, Texts.read("tests/conformance/data.tpi"))) {
            assertEquals(
                    text.equals(spread) ? formatted : text,
                    Editing.formatted(Texts.analyse(text).document()).orElseThrow());
        }
    }
}

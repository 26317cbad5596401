package org.tempi.rewriting.tests;

import java.util.List;
import org.junit.jupiter.params.provider.Arguments;

/** Theories, and laws that are true in them and are proved without lemmas. */
final class KnownLaws {
    static final Specification DATA = new Specification(
            "add:NN>N sub:NN>N le:NN>B half:N>N app:LL>L rev:L>L ins:IL>L len:L>I sum:L>I sorted:L>B has:IL>B abs:I>I tri:I>I",
            """
            add(z, N) = N; add(s(N), N2) = s(add(N, N2));
            sub(N, z) = N; sub(z, s(N)) = z; sub(s(N), s(N2)) = sub(N, N2);
            le(z, N) = true; le(s(N), z) = false; le(s(N), s(N2)) = le(N, N2);
            half(s(s(N))) = s(half(N)); half(N) = z otherwise;
            app(nil, L) = L; app(cons(I, L), L2) = cons(I, app(L, L2));
            rev(nil) = nil; rev(cons(I, L)) = app(rev(L), cons(I, nil));
            ins(I, cons(I2, L)) = cons(I2, ins(I, L)) when <(I2, I); ins(I, L) = cons(I, L) otherwise;
            len(nil) = 0; len(cons(I, L)) = +(1, len(L));
            sum(nil) = 0; sum(cons(I, L)) = +(I, sum(L));
            sorted(cons(I, cons(I2, L))) = and(<=(I, I2), sorted(cons(I2, L))); sorted(L) = true otherwise;
            has(I, nil) = false; has(I, cons(I2, L)) = or(==(I, I2), has(I, L));
            abs(I) = if(<(I, 0), -(0, I), I);
            tri(I) = if(<=(I, 0), 0, +(I, tri(-(I, 1))));
            """);

    static final List<TreeRule> OF_DATA = Specification.rules("""
            add(N, N2) = add(N2, N);
            sub(add(N, N2), N) = N2;
            le(N, N3) = true when and(le(N, N2), le(N2, N3));
            le(half(N), N) = true;
            rev(rev(L)) = L;
            len(app(L, L2)) = +(len(L2), len(L));
            sum(ins(I, L)) = +(I, sum(L));
            sorted(ins(I, L)) = true when sorted(L);
            has(I, app(L, L2)) = or(has(I, L), has(I, L2));
            <(0, len(L)) = true when has(I, L);
            <=(abs(+(I, I2)), +(abs(I), abs(I2))) = true;
            *(2, tri(I)) = *(I, +(I, 1)) when <=(0, I);
            <=(*(/(I, 2), 2), I) = true;
            <=(+(I, 1), I2) = true when and(<=(I, I2), not(==(I, I2)));
            """);

    /** No operation looks more than one step ahead, so hypotheses may be used under them. */
    static final Specification CAUSAL = new Specification("head:S>I tail:S>S push:IS>S plus:SS>S neg:S>S all:I>S", """
            head(push(I, S)) = I; tail(push(I, S)) = S;
            head(plus(S, S2)) = +(head(S), head(S2)); tail(plus(S, S2)) = plus(tail(S), tail(S2));
            head(neg(S)) = -(0, head(S)); tail(neg(S)) = neg(tail(S));
            head(all(I)) = I; tail(all(I)) = all(I);
            """);

    static final List<TreeRule> OF_CAUSAL = Specification.rules("""
            plus(S, S2) = plus(S2, S);
            plus(S, neg(S)) = all(0);
            neg(plus(S, S2)) = plus(neg(S), neg(S2));
            push(I, all(I)) = all(I);
            """);

    static final Specification AHEAD = new Specification("head:S>I tail:S>S push:IS>S odds:S>S zip:SS>S", """
            head(push(I, S)) = I; tail(push(I, S)) = S;
            head(odds(S)) = head(S); tail(odds(S)) = odds(tail(tail(S)));
            head(zip(S, S2)) = head(S); tail(zip(S, S2)) = zip(S2, tail(S));
            """);

    static final List<TreeRule> OF_AHEAD = Specification.rules("""
            odds(zip(S, S2)) = S;
            zip(odds(S), odds(tail(S))) = S;
            push(head(S), tail(S)) = S;
            """);

    private KnownLaws() {}

    static List<Arguments> all() {
        return List.of(Arguments.of(DATA, OF_DATA), Arguments.of(CAUSAL, OF_CAUSAL), Arguments.of(AHEAD, OF_AHEAD));
    }
}

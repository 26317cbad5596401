package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tempi.algebra.axiom.Patterns.M;
import static org.tempi.algebra.axiom.Patterns.N;
import static org.tempi.algebra.axiom.Patterns.P;
import static org.tempi.algebra.axiom.Patterns.Q;
import static org.tempi.algebra.axiom.Patterns.R;
import static org.tempi.algebra.axiom.Patterns.S;
import static org.tempi.algebra.axiom.Patterns.X;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Contexts;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.proof.Derivations;
import org.tempi.algebra.proof.Prover;
import org.tempi.algebra.proof.Tactics;
import org.tempi.algebra.replay.Proof;
import org.tempi.algebra.replay.Replay;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

class AxiomsTest {
    private static Facts facts(Program program) {
        return new Facts(program, true, Verdicts.budget());
    }

    /** A random instance of the left side of an equation; for a schema, a random term that it may apply to. */
    private static Term candidate(Axiom axiom, RandomTerms terms, Calculus calculus) {
        Supplier<Term> prefixes = () -> Term.sum(Stream.<Term>generate(() -> terms.guarded(1))
                .limit(terms.random().nextInt(3))
                .toList());
        if (axiom.rule() instanceof Axiom.Equation equation) {
            Bindings values = Bindings.NONE
                    .with(X, terms.guarded(0).action())
                    .with(M, Expr.of(terms.random().nextInt(4)))
                    .with(N, Expr.of(terms.random().nextInt(4)))
                    .with(S, prefixes.get());
            for (Term.ProcessVariable name : List.of(P, Q, R)) {
                values = values.with(name, terms.term(terms.random().nextInt(3)));
            }
            Optional<Term> operator = equation.left().subterms().stream()
                    .filter(term -> term instanceof Term.Restrict
                            || term instanceof Term.Relabel
                            || term instanceof Term.New
                            || term instanceof Term.Match)
                    .findFirst();
            Bindings chosen = values;
            return operator.map(like -> chosen.withOperator(terms.operatorLike(like, Term.NIL)))
                    .orElse(chosen)
                    .applyTo(equation.left(), UnaryOperator.identity());
        }
        Supplier<Term> offer =
                () -> calculus == Calculus.RTCCS && terms.random().nextBoolean()
                        ? new Term.Timeout(prefixes.get(), terms.term(1), Expr.of(1))
                        : prefixes.get();
        Supplier<Term> like = () -> terms.pick(
                calculus.passesNames()
                        ? List.of(
                                new Term.New(List.of(), Term.NIL),
                                new Term.Match(true, Expr.of(0), Expr.of(0), Term.NIL))
                        : List.of(
                                new Term.Restrict(Term.NIL, ChannelSet.of(List.of())),
                                new Term.Relabel(Term.NIL, List.of())));
        return switch (terms.random().nextInt(6)) {
            case 0, 1 -> new Term.Parallel(List.of(offer.get(), offer.get()));
            case 2 -> terms.operatorLike(like.get(), terms.guarded(1));
            case 3 -> terms.operatorLike(like.get(), terms.operatorLike(like.get(), terms.term(2)));
            case 4 ->
                calculus.passesNames()
                        ? terms.term(0)
                        : terms.pick(List.of(
                                new Term.Rec(
                                        "X",
                                        terms.guarded(0)
                                                .withChildren(List.of(
                                                        new Term.Sum(List.of(new Term.Variable("X"), terms.term(1)))))),
                                new Term.Indexed(
                                        terms.random().nextBoolean(),
                                        "i",
                                        Expr.of(1),
                                        Expr.of(2),
                                        new Term.Prefix(
                                                Action.input(new Channel("c", Optional.of(new Expr.Variable("i")))),
                                                Term.NIL))));
            default ->
                calculus == Calculus.RTCCS ? new Term.Timeout(terms.term(2), terms.term(1), Expr.of(2)) : terms.term(0);
        };
    }

    static Stream<Arguments> axioms() {
        return Catalogue.all().stream().map(axiom -> Arguments.of(axiom.name(), axiom));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("axioms")
    void isSoundOnRandomInstancesInRandomContexts(String name, Axiom axiom) {
        int tried = 0;
        List<Calculus> calculi = List.copyOf(axiom.calculi());
        Options small = Verdicts.BRIEF.withLimits(Limits.of(300, 600));
        for (int seed = 0; tried < Verdicts.scaled(30) && seed < Verdicts.scaled(3000); seed++) {
            Calculus calculus = calculi.get(seed % calculi.size());
            RandomTerms terms = new RandomTerms(calculus, seed * 131L + name.hashCode());
            Term term = candidate(
                    axiom,
                    axiom == Catalogue.UNFOLD || !calculus.passesNames() ? terms.withRecursion() : terms,
                    calculus);
            Facts facts = facts(terms.program());
            boolean wellFormed = term.subterms().stream()
                    .noneMatch(inner -> inner instanceof Term.Replicate copies
                            && terms.program().canStartWithDelay(copies.body()));
            Site site = terms.pick(Site.root(new RandomTerms(calculus, seed).term(seed % 4), false)
                            .all(facts))
                    .with(term);
            for (Rewrite rewrite :
                    wellFormed ? Rewrite.at(term, axiom, true, facts).limit(2).toList() : List.<Rewrite>of()) {
                Optional<Relation> kept = site.keeps(rewrite, facts)
                        .map(relation -> relation == Relation.STRUCTURAL ? Relation.STRONG : relation);
                Term after = site.plug().apply(rewrite.result());
                Status status = kept.map(
                                relation -> Verdicts.verdict(terms.program(), site.whole(), relation, after, small)
                                        .status())
                        .orElse(Status.UNKNOWN);
                assertNotEquals(
                        Status.FAILS,
                        status,
                        () -> Verdicts.describe(terms.program(), site.whole(), kept.orElseThrow(), after));
                tried += status == Status.HOLDS ? 1 : 0;
                kept.ifPresent(relation -> assertTrue(
                        ReplayTest.accepts(terms.program(), site, rewrite, relation),
                        () -> "not replayed: " + Verdicts.describe(terms.program(), site.whole(), relation, after)));
                Rewrite.at(rewrite.result(), axiom, false, facts)
                        .limit(1)
                        .forEach(back -> assertNotEquals(
                                Status.FAILS,
                                Verdicts.verdict(terms.program(), rewrite.result(), Relation.WEAK, back.result(), small)
                                        .status()));
            }
        }
        Verdicts.assertVaried(tried >= 30, "only " + tried + " instances");
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void finiteTermsAreProvablyEqualExactlyIfBisimilar(Calculus calculus) {
        int[] outcomes = new int[2];
        for (int seed = 0; seed < Verdicts.scaled(180); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = terms.term(2 + seed % 5);
            Term normal = new Derivations(terms.program(), Verdicts.budget())
                    .normalForm(left)
                    .orElseThrow(() -> new AssertionError(TermPrinter.print(left)))
                    .end();
            Term right = terms.near(seed % 2 == 0 ? left : normal);
            String check = Verdicts.describe(terms.program(), left, Relation.STRONG, right);
            assertTrue(
                    Tactics.isNormalForm(normal) && Verdicts.holds(terms.program(), left, Relation.STRONG, normal),
                    check);
            boolean bisimilar = Verdicts.holds(terms.program(), left, Relation.STRONG, right);
            assertEquals(
                    bisimilar,
                    Prover.proveQuickly(
                                    terms.program(),
                                    Prover.lawOf(new Claim.Related(left, Relation.STRONG, right)),
                                    Verdicts.budget())
                            .isPresent(),
                    check);
            outcomes[bisimilar ? 1 : 0]++;
        }
        Verdicts.assertVaried(outcomes[0] > 30 && outcomes[1] > 30);
    }

    /** A term with variables for some of its leaves, actions and times. */
    private static Term generalised(Term term, Random random) {
        if (term instanceof Term.Nil) {
            return random.nextBoolean() ? term : random.nextBoolean() ? P : Q;
        }
        Term open = term instanceof Term.Prefix prefix && prefix.boundNames().isEmpty() && random.nextInt(4) == 0
                ? new Term.Prefix(X, prefix.body())
                : term;
        boolean timed = term instanceof Term.Delay || term instanceof Term.Timeout;
        return open.mapExpressions(time -> timed && random.nextBoolean() ? random.nextBoolean() ? M : N : time)
                .mapChildren(child -> generalised(child, random));
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void noProvedLawHasACounterexample(Calculus calculus) {
        int proved = 0;
        for (int seed = 0; seed < Verdicts.scaled(48); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term left = generalised(terms.term(2 + seed % 3), terms.random());
            Relation relation = Contexts.SCALE.get(1 + seed % 4);
            Claim.Law law = new Claim.Law(
                    "",
                    List.of(P, Q),
                    List.of(X),
                    List.of(M, N),
                    Condition.TRUE,
                    new Claim.Related(left, relation, terms.near(left)));
            Optional<Proof> proof = Prover.search(terms.program(), law, seed % 8 < 2, Verdicts.budget());
            if (proof.isPresent()) {
                assertTrue(new Replay(terms.program(), law, Verdicts.budget()).accepts(proof.get()), law::toString);
                proved++;
                for (int i = 0; i < 12; i++) {
                    Bindings values = Bindings.NONE
                            .with(P, terms.term(i % 3))
                            .with(Q, terms.term(1))
                            .with(X, terms.guarded(0).action())
                            .with(M, Expr.of(i % 3))
                            .with(N, Expr.of(i / 3));
                    List<Term> sides = law.terms().stream()
                            .map(side -> values.applyTo(side, UnaryOperator.identity()))
                            .toList();
                    assertTrue(
                            Verdicts.holds(terms.program(), sides.get(0), relation, sides.get(1)),
                            Verdicts.describe(
                                            terms.program(),
                                            left,
                                            relation,
                                            law.equation().right())
                                    + values);
                }
            }
        }
        Verdicts.assertVaried(proved > 12);
    }

    @Test
    void theManualListsTheCatalogue() throws IOException {
        UnaryOperator<String> cell = text -> text.replace("|", "\\|");
        String table = Catalogue.all().stream()
                .map(axiom -> "| "
                        + String.join(
                                " | ",
                                cell.apply(axiom.name()),
                                "`" + cell.apply(axiom.shape()) + "`",
                                cell.apply(axiom.rule().sideConditions()).replace("\\ ", "\\\\ "),
                                axiom.calculi().size() == Calculus.values().length
                                        ? "all"
                                        : axiom.calculi().stream()
                                                        .map(Calculus::toString)
                                                        .collect(Collectors.joining(", "))
                                                + (axiom.survivesSubstitution() ? "" : " (†)"),
                                axiom.source())
                        + " |\n")
                .collect(Collectors.joining());
        Path manual = Path.of(System.getProperty("tempi.root", "../.."), "docs", "axioms.md");
        String page = Files.readString(manual);
        String expected = page.substring(0, page.lastIndexOf("--- |\n") + "--- |\n".length()) + table;
        if (Boolean.getBoolean("tempi.updateDocs")) {
            Files.writeString(manual, expected);
        }
        assertEquals(expected, Files.readString(manual), "run with -Dtempi.updateDocs to rewrite the table");
    }
}

package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Patterns;
import org.tempi.algebra.axiom.Rewrite;
import org.tempi.algebra.axiom.Site;
import org.tempi.algebra.replay.Proof;
import org.tempi.algebra.replay.Replay;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

class ReplayTest {
    private static final Term A = prefix(Action.input(Channel.of("a")), Term.NIL);
    private static final Expr.TimeVariable N = new Expr.TimeVariable("n");

    private static Term prefix(Action action, Term body) {
        return new Term.Prefix(action, body);
    }

    private static Term receive(String channel, String name, Term body) {
        return prefix(new Action.Input(Channel.of(channel), List.of(name)), body);
    }

    private static Term send(String channel, Expr... values) {
        return prefix(new Action.Output(Channel.of(channel), List.of(values)), Term.NIL);
    }

    /** Whether one step at a site proves the relation between the whole terms. */
    static boolean accepts(Program program, Site site, Rewrite rewrite, Relation relation) {
        Term after = site.plug().apply(rewrite.result());
        Proof.Step step = new Proof.Step(rewrite, false, site.plug().apply(rewrite.context()), after);
        Claim.Law law = new Claim.Law(
                "", List.of(), List.of(), List.of(N), Condition.TRUE, new Claim.Related(site.whole(), relation, after));
        return new Replay(program, law, Verdicts.budget()).accepts(new Proof.Chain(site.whole(), List.of(step)));
    }

    private static boolean accepts(Program program, Axiom schema, Term from, Term to) {
        return accepts(
                program,
                Site.root(from, false),
                new Rewrite(schema, true, Bindings.NONE, from, to, Rewrite.HOLE, to),
                Relation.STRONG);
    }

    @Test
    void rejectsAnAxiomThatIsTooCoarseOrNotAdmitted() {
        Program program = Program.of(Calculus.RTCCS, List.of());
        Facts facts = new Facts(program, true, Verdicts.budget());
        Rewrite dropTau = Rewrite.of(Catalogue.TAU_FIRST, true, Bindings.NONE.with(Patterns.P, A), facts);
        Rewrite early = Rewrite.of(
                Catalogue.TIMEOUT_ONLY_TAU,
                true,
                Bindings.NONE.with(Patterns.P, A).with(Patterns.R, A).with(Patterns.N, Expr.of(0)),
                facts);
        Site top = Site.root(dropTau.from(), false);
        assertTrue(accepts(program, top, dropTau, Relation.WEAK));
        assertFalse(accepts(program, top, dropTau, Relation.STRONG), "too coarse an axiom");
        assertFalse(accepts(program, top.with(Term.NIL), dropTau, Relation.WEAK), "another term");
        assertFalse(
                accepts(
                        program,
                        Site.root(Term.sum(List.of(dropTau.from(), A)), false).child(0, facts),
                        dropTau,
                        Relation.WEAK),
                "under +");
        assertFalse(accepts(program, top.with(early.from()), early, Relation.STRONG), "the side condition");
    }

    @Test
    void rejectsADefinitionsNameAsATimeAndATimeAsAChannel() {
        Program program = Program.of(
                Calculus.TIMED_PI,
                List.of(
                        new Program.Procedure("Send", List.of(), send("c", new Expr.Name("n"))),
                        new Program.Procedure("On", List.of("x"), send("x"))));
        Term call = new Term.Call("Send", List.of());
        assertTrue(accepts(program, Catalogue.UNFOLD, call, send("c", new Expr.Name("n"))));
        assertFalse(accepts(program, Catalogue.UNFOLD, call, send("c", N)));
        assertFalse(accepts(program, Catalogue.UNFOLD, new Term.Call("On", List.of(N)), send("n")));
    }

    @Test
    void rejectsABinderThatCapturesAVariable() {
        Program program = Program.of(Calculus.PI, List.of());
        Predicate<Term> expands = rest -> {
            Term left = receive("a", "y", send("y"));
            Term right = prefix(Action.TAU, rest);
            Term expanded = Term.sum(List.of(
                    receive("a", "y1", Term.parallel(List.of(send("y1"), right))),
                    prefix(Action.TAU, Term.parallel(List.of(left, rest)))));
            return accepts(program, Catalogue.EXPAND_PI, Term.parallel(List.of(left, right)), expanded);
        };
        assertTrue(expands.test(send("y")));
        assertFalse(expands.test(send("y1")));
        assertFalse(expands.test(prefix(Patterns.X, Term.NIL)));
        assertFalse(expands.test(Patterns.P));
    }

    @ParameterizedTest
    @EnumSource(Calculus.class)
    void acceptsADamagedStepOnlyIfItIsTrue(Calculus calculus) {
        int rejected = 0;
        for (int seed = 0; seed < Verdicts.scaled(250); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term term = seed % 2 == 0
                    ? terms.term(2 + seed % 3)
                    : Term.parallel(List.of(terms.guarded(1), terms.guarded(1)));
            Program program = terms.program();
            Facts facts = new Facts(program, true, Verdicts.budget());
            for (Axiom axiom : Catalogue.all()) {
                for (Rewrite rewrite :
                        Rewrite.at(term, axiom, true, facts).limit(1).toList()) {
                    Term to = terms.near(rewrite.to());
                    Rewrite damaged = new Rewrite(axiom, true, rewrite.bindings(), term, to, Rewrite.HOLE, to);
                    if (accepts(program, Site.root(term, false), damaged, Relation.STRONG)) {
                        assertTrue(
                                Verdicts.holds(program, term, Relation.STRONG, to),
                                Verdicts.describe(program, term, Relation.STRONG, to));
                    } else {
                        rejected++;
                    }
                }
            }
        }
        Verdicts.assertVaried(rejected > 100);
    }
}

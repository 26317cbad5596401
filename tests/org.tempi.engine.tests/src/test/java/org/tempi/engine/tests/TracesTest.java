package org.tempi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lts.game.TraceGame;
import org.tempi.process.relation.Decision;
import org.tempi.process.relation.RelationCheck;
import org.tempi.process.term.Action;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Relation;
import org.tempi.process.term.Term;

/** Trace relations, where simulation and subsets prune the search, against their definitions. */
class TracesTest {
    private static final List<Relation> RELATIONS = List.of(
            Relation.TRACE_INCLUSION, Relation.WEAK_TRACE_INCLUSION, Relation.STRONG_TRACES, Relation.WEAK_TRACES);

    private static Term prefix(String channel, Term body) {
        return new Term.Prefix(
                channel.equals("tau") ? Action.TAU : new Action.Input(Channel.of(channel), List.of()), body);
    }

    private static Term call(String name) {
        return new Term.Call(name, List.of());
    }

    private static Term sum(Term... operands) {
        return new Term.Sum(List.of(operands));
    }

    private static Program.Procedure define(String name, Term body) {
        return new Program.Procedure(name, List.of(), body);
    }

    /** Two copies of an automaton with much choice and few letters, in which a few steps lead elsewhere. */
    private static Program automata(Calculus calculus, Random random) {
        int states = 3 + random.nextInt(2);
        List<Program.Procedure> definitions = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            List<Term> left = new ArrayList<>();
            List<Term> right = new ArrayList<>();
            for (int step = 2 + random.nextInt(3); step > 0; step--) {
                String letter = List.of("a", "a", "a", "b", "b", "b", "tau").get(random.nextInt(7));
                int target = random.nextInt(states);
                Expr wait = Expr.of(calculus.isTimed() && random.nextInt(8) == 0 ? 4 : 0);
                Function<String, Term> to =
                        name -> prefix(letter, calculus.isTimed() ? new Term.Delay(wait, call(name)) : call(name));
                left.add(to.apply("L" + target));
                right.add(to.apply("R" + (random.nextInt(4) == 0 ? random.nextInt(states) : target)));
            }
            definitions.add(define("L" + state, new Term.Sum(left)));
            definitions.add(define("R" + state, new Term.Sum(right)));
        }
        return Program.of(calculus, definitions);
    }

    /** Gives 0 if it fails, 1 if it holds by simulation, and 2 if it holds otherwise. */
    private static int assertRight(Program program, Term left, Relation relation, Term right) {
        String check = Verdicts.describe(program, left, relation, right);
        boolean expected = new NaiveRelations(program).holds(left, relation, right);
        Verdict verdict =
                Verdicts.verdict(program, left, relation, right, Options.DEFAULT.withDetail(Options.Detail.WITNESS));
        assertEquals(expected ? Status.HOLDS : Status.FAILS, verdict.status(), check);
        assertEquals(expected, verdict.witness().size() > 1, check);
        assertEquals(expected, verdict.play().isEmpty() || verdict.formula().isEmpty(), check);
        if (!expected) {
            return 0;
        }
        Decision decision = new RelationCheck(program, new Claim.Related(left, relation, right), Verdicts.budget())
                .decide()
                .decision();
        return decision.game() instanceof TraceGame ? 2 : 1;
    }

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void automataThatDifferInAFewSteps(Calculus calculus) {
        int[] outcomes = new int[3];
        for (int seed = 0; seed < Verdicts.scaled(64); seed++) {
            Program program = automata(calculus, new RandomTerms(calculus, seed).random());
            try {
                outcomes[assertRight(program, call("L0"), RELATIONS.get(seed % 4), call("R0"))]++;
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(outcomes[0] > 8 && outcomes[1] > 3 && outcomes[2] > 8, Arrays.toString(outcomes));
    }

    /** The choice is made late on the left and early on the right, so simulation fails and the defender holds several states. */
    @ParameterizedTest
    @EnumSource(names = {"PI", "TIMED_PI"})
    void choicesAfterANameHasBeenReceived(Calculus calculus) {
        int[] outcomes = new int[3];
        for (int seed = 0; seed < Verdicts.scaled(40); seed++) {
            RandomTerms terms = new RandomTerms(calculus, seed);
            Term one = terms.receiver(1 + seed % 3 / 2);
            Term other = terms.receiver(2);
            Term late = one.withChildren(
                    List.of(sum(one.children().get(0), other.children().get(0))));
            Term early = sum(one, seed % 3 == 0 ? other : other.mapChildren(terms::near));
            try {
                outcomes[
                        assertRight(
                                terms.program(),
                                sum(late, prefix("b", late)),
                                RELATIONS.get(seed % 4),
                                sum(early, prefix("b", early), prefix("b", one)))]++;
            } catch (NaiveRules.TooLarge skipped) {
                continue;
            }
        }
        Verdicts.assertVaried(outcomes[0] > 1 && outcomes[2] > 8, Arrays.toString(outcomes));
    }

    /** N guesses which a is the 31st letter from the end, so a defender that need not choose has 2^30 sets of states. */
    private static List<Program.Procedure> guesser(String name, Term more, Term last) {
        List<Program.Procedure> definitions = new ArrayList<>();
        definitions.add(define(
                name, sum(prefix("a", call(name)), prefix("b", call(name)), prefix("a", call(name + 30)), more)));
        definitions.add(define(name + 0, last));
        for (int k = 1; k <= 30; k++) {
            definitions.add(define(
                    name + k, sum(prefix("a", call(name + (k - 1))), prefix("b", call(name + (k - 1))))));
        }
        return definitions;
    }

    @ParameterizedTest
    @EnumSource(names = {"TRACE_INCLUSION", "WEAK_TRACE_INCLUSION", "STRONG_TRACES", "WEAK_TRACES"})
    void exponentiallyManySetsAreNotListed(Relation relation) {
        Term c = prefix("c", Term.NIL);
        Term d = prefix("d", Term.NIL);
        Program program = Program.of(
                Calculus.CCS,
                Stream.of(
                                guesser("N", Term.NIL, prefix("e", sum(c, d))),
                                guesser("More", prefix("a", Term.NIL), prefix("e", sum(c, d))),
                                guesser("Early", Term.NIL, sum(prefix("e", c), prefix("e", d))),
                                guesser("Less", Term.NIL, prefix("e", c)))
                        .flatMap(List::stream)
                        .toList());
        Function<String, Decision> against = name -> {
            Budget budget = Verdicts.budget();
            RelationCheck check =
                    new RelationCheck(program, new Claim.Related(call("N"), relation, call(name)), budget);
            return budget.attempt(1_000_000, check::decide).orElseThrow().decision();
        };
        assertTrue(against.apply("More").related());
        assertFalse(against.apply("More").game() instanceof TraceGame);
        assertTrue(against.apply("Early").related());
        assertFalse(against.apply("Less").related());
    }
}

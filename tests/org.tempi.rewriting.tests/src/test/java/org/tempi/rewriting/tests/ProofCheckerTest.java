package org.tempi.rewriting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempi.engine.tests.Verdicts;
import org.tempi.rewriting.law.Transcript;
import org.tempi.rewriting.proof.Certificate;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.replay.ProofChecker;
import org.tempi.rewriting.replay.Rejected;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/** The checker takes real proofs, and rejects damaged and forged ones. */
class ProofCheckerTest {
    private static final Specification DATA = KnownLaws.DATA;
    private static final Specification STREAMS = KnownLaws.AHEAD;

    private static void check(Specification specification, Statement statement, Proof proof) {
        ProofChecker.check(specification.theory, statement, proof, Verdicts.budget());
    }

    private static void assertRejected(String fault, Specification specification, Proof proof) {
        assertEquals(
                fault,
                assertThrows(
                                Rejected.class,
                                () -> check(specification, proof.goal().statement(), proof))
                        .getMessage());
    }

    private static Statement law(Specification specification, String text) {
        return Statement.of(specification.property(TreeRule.read(text)));
    }

    private static Proof proof(Goal goal, Inference inference, Proof... premises) {
        return new Proof(goal, inference, List.of(premises));
    }

    private static Proof evident(Goal goal) {
        return proof(goal, new Inference.Evident());
    }

    /** Takes the left side to the right in one step. */
    private static Proof oneStep(Specification specification, Goal goal, Reason reason) {
        return oneStep(specification.theory.signature(), goal, reason);
    }

    private static Proof oneStep(Signature signature, Goal goal, Reason reason) {
        Term left = goal.statement().left();
        Term right = goal.statement().right();
        Chain.Step step = new Chain.Step(Names.hole(signature.sortOf(left)), left, right, reason);
        return proof(
                goal,
                new Inference.Rewrite(new Chain(left, List.of(step), right), Chain.of(right)),
                evident(goal.with(goal.statement().withSides(right, right))));
    }

    private static Reason instance(Source source, Specification specification, String... variablesAndValues) {
        Map<Variable, Term> values = new HashMap<>();
        for (int i = 0; i < variablesAndValues.length; i += 2) {
            Variable variable = (Variable) specification.term(variablesAndValues[i]);
            values.put(
                    source instanceof Source.Hypothesis ? Names.bound(variable) : variable,
                    specification.term(variablesAndValues[i + 1]));
        }
        return new Reason.Instance(source, values, List.of());
    }

    private static Source equation(Specification specification, String text) {
        return new Source.Equation(
                specification.theory.equations().get(specification.equations.indexOf(TreeRule.read(text))));
    }

    private static Statement quantified(Statement statement) {
        Map<Variable, Term> twins = new HashMap<>();
        statement.variables().forEach(variable -> twins.put(variable, Names.bound(variable)));
        return statement.map(term -> Terms.substitute(term, twins));
    }

    /** The proof with one node damaged, in each way and at each node. */
    private static Stream<Proof> damaged(Proof proof) {
        Goal goal = proof.goal();
        List<Proof> here = new ArrayList<>();
        if (!(proof.inference() instanceof Inference.Evident)) {
            here.add(evident(goal));
            here.add(new Proof(goal, proof.inference(), List.of()));
        }
        Statement free = quantified(goal.statement().assuming(goal.statement().left()));
        here.add(new Proof(
                new Goal(goal.statement(), List.of(free), goal.descents()), proof.inference(), proof.premises()));
        if (proof.inference() instanceof Inference.Induction induction) {
            here.add(new Proof(
                    goal,
                    new Inference.Induction(
                            induction.variable(), induction.patterns().subList(0, 1)),
                    proof.premises()));
        } else if (proof.inference() instanceof Inference.Cases cases) {
            here.add(new Proof(
                    goal, new Inference.Cases(cases.subject(), cases.patterns().subList(0, 1)), proof.premises()));
        } else if (proof.inference() instanceof Inference.Coinduction coinduction) {
            here.add(new Proof(
                    goal,
                    new Inference.Coinduction(coinduction.basis(), coinduction.lookahead() == 0 ? 2 : 0),
                    proof.premises()));
        } else if (proof.inference() instanceof Inference.Rewrite rewrite) {
            damaged(rewrite.left())
                    .forEach(left ->
                            here.add(new Proof(goal, new Inference.Rewrite(left, rewrite.right()), proof.premises())));
        } else if (proof.inference() instanceof Inference.Derive derive) {
            damaged(derive.fact())
                    .forEach(fact -> here.add(new Proof(goal, new Inference.Derive(fact), proof.premises())));
        }
        return Stream.concat(
                here.stream(),
                IntStream.range(0, proof.premises().size())
                        .boxed()
                        .flatMap(i -> damaged(proof.premises().get(i))
                                .map(premise -> new Proof(
                                        goal, proof.inference(), with(proof.premises(), i, List.of(premise))))));
    }

    /** Without a step, or with an equation passed off as built in, or without its conditions. */
    private static List<Chain> damaged(Chain chain) {
        List<Chain> chains = new ArrayList<>();
        for (int i = 0; i < chain.steps().size(); i++) {
            Chain.Step step = chain.steps().get(i);
            List<Reason> reasons = new ArrayList<>();
            if (step.reason() instanceof Reason.Instance use && use.source() instanceof Source.Equation equation) {
                reasons.add(new Reason.Evaluation());
                equation.rule()
                        .condition()
                        .ifPresent(unused -> reasons.add(new Reason.Instance(use.source(), use.values(), List.of())));
            }
            chains.add(new Chain(chain.start(), with(chain.steps(), i, List.of()), chain.end()));
            for (Reason reason : reasons) {
                Chain.Step forged = new Chain.Step(step.context(), step.before(), step.after(), reason);
                chains.add(new Chain(chain.start(), with(chain.steps(), i, List.of(forged)), chain.end()));
            }
        }
        return chains;
    }

    private static <T> List<T> with(List<T> all, int place, List<T> instead) {
        return Stream.of(all.subList(0, place), instead, all.subList(place + 1, all.size()))
                .flatMap(List::stream)
                .toList();
    }

    static List<Arguments> knownLaws() {
        return KnownLaws.all();
    }

    @ParameterizedTest
    @MethodSource("knownLaws")
    void aProofIsAcceptedOnlyWholeAndForItsOwnLaw(Specification specification, List<TreeRule> laws) {
        for (TreeRule law : laws) {
            Statement statement = Statement.of(specification.property(law));
            Proof proof =
                    specification.search(law, 600_000).orElseThrow(() -> new AssertionError("no proof of " + law));
            check(specification, statement, proof);
            assertFalse(Transcript.of(proof, Verdicts.budget()).isEmpty());
            damaged(proof)
                    .forEach(other ->
                            assertThrows(Rejected.class, () -> check(specification, statement, other), law::toString));
            for (int seed = 0; seed < 5; seed++) {
                TreeRule near = new RandomLaws(seed).edited(specification, law);
                Statement wrong = Statement.of(specification.property(near));
                Proof relabelled = new Proof(Goal.of(wrong), proof.inference(), proof.premises());
                if (new NaiveLaws(specification).counterexample(near, 4).isPresent()) {
                    assertThrows(Rejected.class, () -> check(specification, wrong, relabelled), near::toString);
                }
            }
        }
    }

    @Test
    void anEquationMustBeOfTheTheoryAndALemmaMustBringAProof() {
        Goal goal = Goal.of(law(DATA, "half(N) = z"));
        Rule foreign = new Rule(Rule.Kind.EQUATION, "", DATA.term("half(N)"), DATA.term("z"), Optional.empty(), false);
        assertRejected(
                "an equation is not of the theory",
                DATA,
                oneStep(DATA, goal, instance(new Source.Equation(foreign), DATA, "N", "N")));
        assertRejected(
                "a goal is not evident",
                DATA,
                oneStep(DATA, goal, instance(new Source.Lemma("bare", evident(goal)), DATA, "N", "N")));
        Statement own = quantified(goal.statement());
        Proof circular = oneStep(
                DATA,
                new Goal(goal.statement(), List.of(own), List.of()),
                instance(new Source.Hypothesis(own), DATA, "N", "N"));
        assertRejected(
                "the proof is of something else",
                DATA,
                oneStep(DATA, goal, instance(new Source.Lemma("circle", circular), DATA, "N", "N")));
        assertRejected(
                "a hypothesis is not at hand",
                DATA,
                oneStep(DATA, goal, instance(new Source.Hypothesis(own), DATA, "N", "N")));
        assertRejected(
                "a premise is missing",
                DATA,
                proof(goal, new Inference.Induction((Variable) DATA.term("N"), List.of(DATA.term("N2"))), circular));
    }

    private static void assertRejected(String fault, Signature signature, Proof proof) {
        Theory theory = new Theory(signature, List.of(), List.of());
        assertEquals(
                fault,
                assertThrows(
                                Rejected.class,
                                () -> ProofChecker.check(theory, proof.goal().statement(), proof, Verdicts.budget()))
                        .getMessage());
    }

    @Test
    void aUnitMayLeaveAnInteger() {
        SignatureBuilder builder = new SignatureBuilder();
        Sort bag = builder.sort("Bag", false);
        builder.subsort(builder.integer(), bag);
        SignatureBuilder.Draft none = builder.declare("none", new Rank(List.of(), bag, true));
        SignatureBuilder.Draft join = builder.declare("++", new Rank(List.of(bag, bag), bag, true))
                .associative()
                .unit(none);
        Signature signature = builder.build();
        Variable number = new Variable("n", signature.integer());
        Term same = signature.equal(number, join.operation().apply(number, new Variable("b", bag)));
        Goal goal = Goal.of(new Statement(List.of(), same, signature.truth(false), Relation.EQUAL));
        assertRejected("an evaluation is wrong", signature, oneStep(signature, goal, new Reason.Evaluation()));
    }

    @Test
    void anUnmarkedDeclarationOfAConstructorIsACase() {
        SignatureBuilder builder = new SignatureBuilder();
        Sort all = builder.sort("Nat", false);
        Sort small = builder.sort("Small", false);
        builder.subsort(small, all);
        SignatureBuilder.Draft zero = builder.declare("z", new Rank(List.of(), small, true));
        builder.declare("s", new Rank(List.of(all), all, true));
        builder.declare("s", new Rank(List.of(small), small, false));
        Signature signature = builder.build();
        Variable variable = new Variable("x", small);
        Term value = zero.operation().constant();
        Goal goal = Goal.of(new Statement(List.of(), variable, value, Relation.EQUAL));
        assertRejected(
                "a case is missing",
                signature,
                proof(
                        goal,
                        new Inference.Cases(variable, List.of(value)),
                        evident(goal.with(goal.statement().withSides(value, value)))));
    }

    @Test
    void otherwiseNeedsTheOtherEquationsRuledOut() {
        Source otherwise = equation(DATA, "half(N) = z otherwise");
        Goal fine = Goal.of(law(DATA, "half(s(z)) = z"));
        check(DATA, fine.statement(), oneStep(DATA, fine, instance(otherwise, DATA, "N", "s(z)")));
        assertRejected(
                "another equation may apply",
                DATA,
                oneStep(DATA, Goal.of(law(DATA, "half(s(N)) = z")), instance(otherwise, DATA, "N", "s(N)")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/(I, 0) = 0",
                "%(I, 0) = I",
                "/(I, I) = 1",
                "*(/(I, 2), 2) = I",
                "/(-1, 2) = 0",
                "==(s(N), N2) = false",
                "==(rev(L), nil) = false"
            })
    void builtInOperationsDoNoMoreThanTheyMean(String text) {
        assertRejected(
                "an evaluation is wrong", DATA, oneStep(DATA, Goal.of(law(DATA, text)), new Reason.Evaluation()));
    }

    @Test
    void aCertificateMustAddUp() {
        Goal goal = Goal.of(law(DATA, "<(0, I) = true when <=(0, I)"));
        Certificate.Bound known = new Certificate.Given(DATA.term("<=(0, I)"), false);
        Certificate.Bound denied = new Certificate.Given(DATA.term("not(<(0, I))"), false);
        BigInteger one = BigInteger.ONE;
        Map.of(
                        "the arithmetic does not add up", new Certificate.Sum(one, known, one, denied),
                        "a factor is not positive", new Certificate.Sum(one.negate(), known, one, denied),
                        "a comparison is not a fact",
                                new Certificate.Sum(
                                        one, new Certificate.Given(DATA.term("<(0, I)"), false), one, denied),
                        "a divisor is not positive", new Certificate.Remainder(DATA.term("I"), BigInteger.ZERO, true))
                .forEach((fault, bound) -> assertRejected(
                        fault, DATA, oneStep(DATA, goal, new Reason.Arithmetic(new Certificate.Contradiction(bound)))));
    }

    @Test
    void aBehaviouralEquationDoesNotMakeStatesEqual() {
        Reason popped = instance(equation(STREAMS, "tail(push(I, S)) = S"), STREAMS, "I", "I", "S", "S");
        Statement alike = law(STREAMS, "tail(push(I, S)) = S");
        check(STREAMS, alike, oneStep(STREAMS, Goal.of(alike), popped));
        assertRejected(
                "behavioural equivalence is taken for more",
                STREAMS,
                oneStep(STREAMS, Goal.of(alike.equating(alike.left(), alike.right())), popped));
    }

    /** Under {@code head} it would prove any two streams alike, and so it would under {@code odds} if that looks ahead. */
    @ParameterizedTest
    @CsvSource({"head, 0", "tail, 0", "odds, 3"})
    void theHypothesisOfACoinductionIsNotUsedUnderWhatItIsToShow(String name, int lookahead) {
        Signature signature = STREAMS.theory.signature();
        Proof real =
                STREAMS.search(TreeRule.read("odds(zip(S, S2)) = S"), 600_000).orElseThrow();
        Set<Operation> basis = ((Inference.Coinduction) real.inference()).basis();
        Goal first = real.premises().get(0).goal();
        Statement assumed = first.hypotheses().get(0);
        Statement hypothesis = lookahead > 0
                ? assumed
                : new Statement(List.of(), assumed.left(), assumed.right(), new Relation(true, basis));
        Operation around = signature.named(name).get(0);
        Term left = real.goal().statement().left();
        Term right = real.goal().statement().right();
        Chain.Step step = new Chain.Step(
                around.apply(Names.hole(signature.sortOf(left))),
                left,
                right,
                instance(new Source.Hypothesis(hypothesis), STREAMS, "S", "S", "S2", "S2"));
        Statement claim = new Statement(
                List.of(),
                around.apply(left),
                around.apply(right),
                name.equals("head") ? Relation.EQUAL : hypothesis.relation());
        Goal goal = new Goal(claim, List.of(hypothesis), List.of());
        Proof forged = proof(
                goal,
                new Inference.Rewrite(new Chain(claim.left(), List.of(step), claim.right()), Chain.of(claim.right())),
                evident(goal.with(claim.withSides(claim.right(), claim.right()))));
        assertRejected(
                "behavioural equivalence is used where it is not kept",
                STREAMS,
                new Proof(
                        real.goal(),
                        real.inference(),
                        with(real.premises(), 0, List.of(forged, real.premises().get(0)))));
    }
}

package org.tempi.lang.tests.expansion;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Term;

/** Two random models, {@code L} and {@code R}, and some formulas, read both with data and expanded. */
final class Sample {
    static final int MOST_STATES = 150;
    static final List<String> SIDES = List.of("L", "R");
    private static final int MOST_DEFINITIONS = 250;
    private static final int FORMULAS = 6;

    /** An input on a private channel gets only some values, so the errors that others would cause stay out of reach. */
    private static final List<Wire> PARTLY_PRIVATE = List.of(Wire.U, Wire.N, Wire.B);

    final Calculus calculus;
    final Analysis data;
    final Analysis expanded;
    final Expansion expansion;
    private final int seed;
    private final String definitions;
    private final Map<String, Space> spaces = new HashMap<>();

    private Sample(
            Calculus calculus, int seed, String definitions, Expansion expansion, Analysis data, Analysis expanded) {
        this.calculus = calculus;
        this.seed = seed;
        this.definitions = definitions;
        this.expansion = expansion;
        this.data = data;
        this.expanded = expanded;
    }

    /** The samples that are small enough. R is L rearranged, or one choice away from L, or now and then unrelated. */
    static Stream<Sample> stream(Calculus calculus, int seeds, boolean risky) {
        return IntStream.range(0, Verdicts.scaled(seeds)).boxed().flatMap(seed -> of(calculus, seed, risky).stream());
    }

    private static Optional<Sample> of(Calculus calculus, int seed, boolean risky) {
        boolean timed = calculus.isTimed();
        Dice dice = new Dice(4L * seed + (timed ? 1 : 0) + (risky ? 2 : 0), -1);
        List<Wire> wires = risky && seed % 3 == 0 ? PARTLY_PRIVATE : RandomModel.wires(dice);
        int start = dice.roll(1 << 30);
        Dice first = new Dice(start, -1);
        RandomModel maker = new RandomModel("L", first, wires, timed, risky);
        Model left = maker.model();
        Model right = seed % 5 < 2 ? maker.rearranged("R") : left;
        while (right.toString().replace('R', 'L').equals(left.toString())) {
            right = new RandomModel(
                            "R", seed % 10 == 2 ? dice : new Dice(start, dice.roll(first.rolls())), wires, timed, risky)
                    .model();
        }
        Expansion expansion = new Expansion();
        expansion.define("L", left);
        expansion.define("R", right);
        if (expansion.definitions() > MOST_DEFINITIONS) {
            return Optional.empty();
        }
        String head = "calculus " + calculus + ";\n";
        String definitions = head + Domain.DECLARATIONS + Wire.declarations() + left + right;
        RandomFormulas formulas = new RandomFormulas(dice, wires, timed, expansion);
        RandomFormulas.Both checks = RandomFormulas.Both.of("check L ~ R;\n");
        for (int i = 0; i < FORMULAS; i++) {
            checks = checks.join("", formulas.formula().map(formula -> "check L |= " + formula + ";\n"));
        }
        String barbs = expansion.barbs(wires);
        Sample sample = new Sample(
                calculus,
                seed,
                definitions,
                expansion,
                Texts.analyse(definitions + checks.text()),
                Texts.analyse(head + expansion + checks.expanded().apply(Map.of()) + "check L" + barbs + " ~ R" + barbs
                        + ";\n"));
        assertEquals(List.of(), errors(sample.expanded), sample.expanded::text);
        // What has no value whatever the variables hold is an error on saving, even if no run gets there.
        if (risky
                && sample.data.hasErrors()
                && sample.data.ownProblems().stream()
                        .filter(Problem::isError)
                        .allMatch(problem -> isOfValues(problem.code()))) {
            return Optional.empty();
        }
        assertEquals(List.of(), errors(sample.data), sample::toString);
        return Optional.of(sample).filter(Sample::explore);
    }

    private static boolean isOfValues(Code code) {
        return Set.of(
                        Code.OUTSIDE_TYPE,
                        Code.OUTSIDE_LIST,
                        Code.DIVISION_BY_ZERO,
                        Code.NEGATIVE_DELAY,
                        Code.EMPTY_INTERVAL)
                .contains(code);
    }

    static List<String> errors(Analysis analysis) {
        return analysis.ownProblems().stream()
                .filter(Problem::isError)
                .map(TextReport::line)
                .toList();
    }

    private boolean explore() {
        for (String side : SIDES) {
            CcsSystem system = new CcsSystem(expanded.program(), Verdicts.budget());
            Space.of(
                            system,
                            system.start(term(side)),
                            MOST_STATES,
                            word -> word.name() + Datum.within("[", word.indices(), "]"))
                    .ifPresent(space -> spaces.put(side, space));
        }
        return spaces.size() == SIDES.size();
    }

    static Term term(String side) {
        return new Term.Call(side, List.of());
    }

    static List<Claim.Closed> claims(Analysis analysis) {
        return analysis.lowered().obligations().stream()
                .map(check -> (Claim.Closed) ProcessFamily.claimOf(check).orElseThrow())
                .toList();
    }

    /** The state space of a side's expansion. */
    Space expected(String side) {
        return spaces.get(side);
    }

    boolean isFaulty(String side) {
        return expected(side).shows(Expansion.FAULT);
    }

    boolean isSound() {
        return SIDES.stream().noneMatch(this::isFaulty);
    }

    /** The state space of a system with data, which may keep apart some states that the expansion has as one. */
    Optional<Space> space(TransitionSystem system, int start) {
        return Space.of(
                system, start, 20 * MOST_STATES, word -> expansion.word(word.name() + word.indices() + word.carried()));
    }

    /** The models with other checks, which must be free of errors. */
    Analysis with(String checks) {
        Analysis analysis = Texts.analyse(definitions + checks);
        assertEquals(List.of(), errors(analysis), () -> "seed " + seed + "\n" + analysis.text());
        return analysis;
    }

    /** Names the sample if some work on it fails. */
    void examine(Consumer<Sample> work) {
        try {
            work.accept(this);
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError(failure + "\n" + this, failure);
        }
    }

    @Override
    public String toString() {
        return "seed " + seed + "\n" + data.text();
    }
}

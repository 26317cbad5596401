package org.tempi.lang.tests.expansion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.run.Analysis;
import org.tempi.lts.network.Reduction;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Relation;

/** A model with data means what its expansion into indexed channels does, by every method. */
class DataAgainstExpansionTest {
    private static final int SEEDS = 30;
    private static final long EFFORT = 100_000;

    private final Tally tally = new Tally();

    @ParameterizedTest
    @EnumSource(names = {"CCS", "RTCCS"})
    void modelsMeanWhatTheirExpansionsDo(Calculus calculus) {
        Sample.stream(calculus, SEEDS, false).filter(Sample::isSound).forEach(sample -> {
            tally.add(sample.expansion.hasAliases() ? "argument past a restriction" : "other samples");
            sample.examine(this::compareSpaces);
            sample.examine(this::compareNetworks);
            sample.examine(this::compareRelations);
            sample.examine(this::compareFormulas);
            sample.examine(this::pasteFormulas);
            sample.examine(this::readStatesBack);
        });
        tally.assertAtLeast(8, "handshake with values", "networks", "formula pasted", "state read back");
        for (Route route : Route.values()) {
            if (route != Route.ZONES || calculus.isTimed()) {
                tally.assertAtLeast(20, route + " relation true", route + " relation false");
                tally.assertAtLeast(route == Route.GAME ? 0 : 20, route + " formula true", route + " formula false");
            }
        }
    }

    private void compareSpaces(Sample sample) {
        for (String side : Sample.SIDES) {
            CcsSystem system = new CcsSystem(sample.data.program(), Verdicts.budget());
            sample.space(system, system.start(Sample.term(side))).ifPresent(space -> {
                assertTrue(sample.expected(side).isBisimilar(0, space), side);
                if (IntStream.range(0, space.steps().size())
                        .anyMatch(state -> space.steps().get(state).stream()
                                .filter(step -> step.label().equals("TAU"))
                                .flatMap(
                                        step -> system
                                                .handshake(
                                                        space.states().get(state),
                                                        space.states().get(step.target()))
                                                .stream())
                                .anyMatch(message -> message.contains("(")))) {
                    tally.add("handshake with values");
                }
            });
        }
    }

    private void compareNetworks(Sample sample) {
        for (Reduction reduction : Reduction.values()) {
            for (int fewStates : new int[] {0, 256}) {
                new NetworkCompiler(sample.data.program(), List.of(Sample.term("L")), fewStates, Verdicts.budget())
                        .compile(reduction, EFFORT)
                        .map(networks -> (fewStates == 0 ? networks.aggregated() : networks).explore())
                        .flatMap(system -> sample.space(system, system.starts().get(0)))
                        .ifPresent(space -> {
                            assertTrue(
                                    sample.expected("L").isEquivalent(reduction, space), reduction + " " + fewStates);
                            tally.add("networks");
                        });
            }
        }
    }

    private void compareRelations(Sample sample) {
        List<Claim.Closed> expanded = Sample.claims(sample.expanded);
        Claim.Related barbs = (Claim.Related) expanded.get(expanded.size() - 1);
        // Where the components are not finite, each attempt on them would use up its effort.
        boolean finite = new NetworkCompiler(
                        sample.data.program(),
                        Sample.SIDES.stream().map(Sample::term).toList(),
                        Verdicts.budget())
                .compile(Reduction.NONE, EFFORT)
                .isPresent();
        List<Route> routes = finite ? List.of(Route.values()) : List.of(Route.GAME);
        for (Relation relation : Relation.values()) {
            for (boolean untimed : List.of(false, true)) {
                if (relation != Relation.STRUCTURAL
                        && relation.belongsTo(sample.calculus)
                        && (!untimed || relation.canBeUntimed() && sample.calculus.isTimed())) {
                    Claim.Related claim = new Claim.Related(Sample.term("L"), relation, Sample.term("R"), untimed);
                    compare(
                            sample,
                            claim,
                            relation.isBarbed() ? claim.between(barbs.left(), barbs.right()) : claim,
                            routes);
                }
            }
        }
        if (Verdicts.verdict(
                                sample.data.program(),
                                Sample.term("L"),
                                Relation.STRUCTURAL,
                                Sample.term("R"),
                                Verdicts.BRIEF)
                        .status()
                == Status.HOLDS) {
            assertTrue(sample.expected("L").isBisimilar(0, sample.expected("R")), "===");
            tally.add("congruent");
        }
    }

    private void compareFormulas(Sample sample) {
        List<Claim.Closed> claims = Sample.claims(sample.data);
        List<Claim.Closed> expanded = Sample.claims(sample.expanded);
        for (int i = 1; i < claims.size(); i++) {
            compare(sample, claims.get(i), expanded.get(i), List.of(Route.values()));
        }
    }

    private void compare(Sample sample, Claim.Closed claim, Claim.Closed expanded, List<Route> routes) {
        String kind = claim instanceof Claim.Related ? "relation" : "formula";
        Route.TERMS.holds(sample.expanded.program(), expanded).ifPresent(expected -> {
            for (Route route : routes) {
                route.holds(sample.data.program(), claim).ifPresent(holds -> {
                    assertEquals(expected, holds, () -> route + " " + claim);
                    tally.add(route + " " + kind + " " + holds);
                });
            }
        });
    }

    private void pasteFormulas(Sample sample) {
        Set<String> formulas = new TreeSet<>();
        for (Relation relation : List.of(
                Relation.STRONG,
                Relation.WEAK,
                Relation.OBSERVATION,
                Relation.TRACE_INCLUSION,
                Relation.WEAKLY_SIMULATED)) {
            Verdicts.verdict(sample.data.program(), Sample.term("L"), relation, Sample.term("R"), Options.DEFAULT)
                    .formula()
                    .ifPresent(formulas::add);
        }
        if (formulas.isEmpty()) {
            return;
        }
        Analysis pasted = sample.with(formulas.stream()
                .map(formula -> "check L |= " + formula + ";\ncheck R |= " + formula + ";\n")
                .collect(Collectors.joining()));
        List<Claim.Closed> claims = Sample.claims(pasted);
        for (int i = 0; i < claims.size(); i++) {
            assertEquals(Optional.of(i % 2 == 0), Route.ANY.holds(pasted.program(), claims.get(i)), formulas::toString);
            tally.add("formula pasted");
        }
    }

    private void readStatesBack(Sample sample) {
        CcsSystem system = new CcsSystem(sample.data.program(), Verdicts.budget());
        sample.space(system, system.start(Sample.term("L"))).ifPresent(space -> {
            int[] chosen = IntStream.rangeClosed(1, 4)
                    .map(i -> i * (space.states().size() - 1) / 4)
                    .distinct()
                    .toArray();
            List<String> texts = Arrays.stream(chosen)
                    .mapToObj(state -> system.describe(space.states().get(state), String::valueOf))
                    .toList();
            Analysis read = sample.with(
                    texts.stream().map(text -> "check " + text + " ~ 0;\n").collect(Collectors.joining()));
            for (int i = 0; i < chosen.length; i++) {
                CcsSystem again = new CcsSystem(read.program(), Verdicts.budget());
                Optional<Space> found = sample.space(
                        again, again.start(Sample.claims(read).get(i).terms().get(0)));
                assertTrue(found.isEmpty() || space.isBisimilar(chosen[i], found.get()), texts.get(i));
                tally.add("state read back");
            }
        });
    }
}

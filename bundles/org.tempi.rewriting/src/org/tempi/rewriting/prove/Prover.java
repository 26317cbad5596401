package org.tempi.rewriting.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tempi.rewriting.linear.Inequalities;
import org.tempi.rewriting.linear.Polynomial;
import org.tempi.rewriting.proof.Goal;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Theory;

/** Searches for the proof of one statement: first without induction, and then with inductions nested ever deeper. */
public final class Prover {
    private static final int DEEPEST = 3;
    private static final int INDUCTIONS_TRIED = 4;
    private static final int NESTED_INDUCTIONS_TRIED = 2;
    private static final long WORK_FOR_A_LEMMA = 60_000;

    /** One way to begin gets this part of the work, and the search at one stuck goal this part. */
    private static final int SHARES = 3;

    private static final int LEAF_SHARES = 8;

    private final Setting setting;
    private final Statement law;
    private final Tidier tidier;
    private final Schemes schemes;
    private final Closer closer;
    private final Conjectures conjectures;
    private final Map<Goal, Optional<Proof>> closed = new HashMap<>();
    private long work;
    private Goal stuck;

    /** @param lemmas proved statements that it may use */
    public Prover(Theory theory, Calls calls, Statement law, List<Source.Lemma> lemmas, Effort effort) {
        this.law = law;
        setting = new Setting(theory, calls, lemmas, effort);
        tidier = new Tidier(setting);
        schemes = new Schemes(setting, law);
        Instances instances = new Instances(setting);
        closer = new Closer(setting, tidier, schemes, instances);
        conjectures = new Conjectures(setting, tidier, schemes, instances);
    }

    /** Call it once. */
    public Optional<Proof> prove(long allowed) {
        work = allowed;
        return setting.effort.within(work, () -> {
            law.terms().forEach(setting::weigh);
            Trail start = tidier.tidy(Goal.of(law));
            return search(start.goal()).map(start::end);
        });
    }

    private Optional<Proof> search(Goal goal) {
        Optional<Proof> proof = share(() -> open(goal, 0, true));
        if (proof.isPresent()) {
            return proof;
        }
        List<Schemes.Scheme> starts = new ArrayList<>();
        if (goal.statement().relation().behavioural()) {
            starts.addAll(new Bisimulations(setting, goal.statement()).schemes());
        }
        starts.addAll(inductions(goal, INDUCTIONS_TRIED));
        for (int depth = 0; depth < DEEPEST && proof.isEmpty(); depth++) {
            int nested = depth;
            for (Schemes.Scheme start : starts) {
                proof = proof.or(() ->
                        share(() -> closer.all(goal, start, inner -> open(inner, nested, start == starts.get(0)))));
            }
            proof = proof.or(() -> share(() -> open(goal, nested + 1, false)));
        }
        return proof;
    }

    private Optional<Proof> share(Supplier<Optional<Proof>> search) {
        setting.effort.spend(1);
        return setting.effort.within(work / SHARES, search);
    }

    /** @param noted whether a goal that stays open is the one to show */
    private Optional<Proof> open(Goal whole, int inductions, boolean noted) {
        return closer.branch(whole, (goal, obstacles) -> {
            Optional<Proof> proof = closed.get(goal);
            if (proof == null) {
                proof = setting.effort.within(
                        work / (inductions == 0 && goal.hypotheses().isEmpty() ? LEAF_SHARES : SHARES),
                        () -> closer.close(goal, obstacles));
                setting.effort.spend(1);
                closed.put(goal, proof);
            }
            if (proof.isPresent()) {
                return proof;
            }
            Goal before = stuck;
            stuck = noted && isStateable(goal) ? goal : stuck;
            proof = inductions == 0 ? proof : byConjecture(goal, inductions - 1);
            stuck = proof.isPresent() ? before : stuck;
            return proof;
        });
    }

    /** What a coinduction assumes of two states cannot be said in a law. */
    private static boolean isStateable(Goal goal) {
        return goal.hypotheses().stream()
                .noneMatch(hypothesis -> hypothesis.left() instanceof Variable
                        && !hypothesis.relation().barred().isEmpty());
    }

    private Optional<Proof> byConjecture(Goal goal, int inductions) {
        for (Trail trail : conjectures.from(goal)) {
            Optional<Proof> proof = trail.isEvident() || !trail.statement().equals(goal.statement())
                    ? open(trail.goal(), 0, false)
                    : Optional.empty();
            for (Schemes.Scheme scheme : inductions(trail.goal(), NESTED_INDUCTIONS_TRIED)) {
                proof = proof.or(() -> closer.all(trail.goal(), scheme, inner -> open(inner, inductions, false)));
            }
            if (proof.isPresent()) {
                return proof.map(trail::end);
            }
        }
        return Optional.empty();
    }

    /** On the variables that hold up equations, on what recursion over integers counts down, and last on any variable. */
    private List<Schemes.Scheme> inductions(Goal goal, int most) {
        Obstacles obstacles = new Obstacles(setting, goal);
        Set<Variable> present = goal.statement().variables();
        List<Variable> wanted = obstacles.subjects().stream()
                .filter(present::contains)
                .map(Variable.class::cast)
                .toList();
        Stream<Schemes.Scheme> measured = obstacles.guards().stream()
                .filter(guard -> Inequalities.isComparison(guard, setting.signature))
                .map(guard -> setting.logic
                        .polynomial(guard.arguments().get(0))
                        .minus(setting.logic.polynomial(guard.arguments().get(1))))
                .flatMap(gap -> Stream.of(gap, gap.negate()))
                .map(gap -> gap.constant().signum() < 0 ? gap.minus(Polynomial.of(gap.constant())) : gap)
                .distinct()
                .map(gap -> schemes.measure(goal, gap.toTerm(setting.signature)));
        Stream<Variable> others = present.stream()
                .filter(variable -> !wanted.contains(variable) && (wanted.isEmpty() || most > NESTED_INDUCTIONS_TRIED));
        return Stream.of(structural(goal, wanted.stream()), measured, structural(goal, others))
                .flatMap(kind -> kind)
                .limit(most)
                .toList();
    }

    private Stream<Schemes.Scheme> structural(Goal goal, Stream<Variable> variables) {
        return variables
                .filter(variable -> schemes.hasCases(variable) && !schemes.isShallow(variable))
                .map(variable -> schemes.induction(goal, variable));
    }

    /** After a search that failed: the goal at which it stuck, made as general as instances allow. */
    public Optional<Statement> stuck() {
        return Optional.ofNullable(stuck)
                .map(goal -> setting.effort
                        .within(
                                WORK_FOR_A_LEMMA,
                                () -> conjectures.from(goal).stream()
                                        .findFirst()
                                        .map(Trail::statement))
                        .orElse(goal.statement()));
    }
}

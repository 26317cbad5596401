package org.tempi.rewriting.refute;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Theory;

/** Tries statements on instances, the smallest first. */
public final class Refuter {
    /** A later instance that takes too long may just be large. */
    private static final int VERY_SMALL = 6;

    private static final int MOST_TOO_LONG = 3;
    private static final int EXPERIMENTS = 60;
    private static final int DEEP_EXPERIMENTS = 1500;
    private static final int LONG_VALUES = 100;

    /** A statement without variables has one instance, which gets so many times the work. */
    private static final int PATIENCE = 20;

    private final Evaluator evaluator;
    private final Experiments experiments;

    /** @param distinct whether the made-up elements of a sort count as different values */
    public Refuter(Theory theory, boolean distinct, Effort effort) {
        evaluator = new Evaluator(theory, distinct, effort);
        experiments = new Experiments(evaluator);
    }

    /** Tries up to so many instances, within the work. */
    public Findings small(Statement statement, int most, long work) {
        Trial trial = new Trial(statement);
        trial.run(evaluator.samples, most, work);
        return trial.findings();
    }

    /** The same, and then integers beside those in some terms, long values and long contexts, with as much work again. */
    public Findings thorough(Statement statement, List<Term> around, int most, long work) {
        Trial trial = new Trial(statement);
        if (statement.variables().isEmpty()) {
            evaluator.patiently(PATIENCE * work, () -> trial.run(evaluator.samples, 1, 4 * PATIENCE * work));
        }
        trial.run(evaluator.samples, most, work);
        evaluator.samples.atBoundaries(around).ifPresent(samples -> trial.run(samples, most / 2, work / 3));
        trial.run(evaluator.samples.narrow(), LONG_VALUES, work / 3);
        trial.shrink(work / 3);
        if (statement.relation().behavioural()) {
            trial.seen.clear();
            trial.contexts = DEEP_EXPERIMENTS;
            Findings counted = trial.findings();
            trial.run(evaluator.samples, VERY_SMALL, work / 3);
            return trial.counterexample == null ? counted : trial.findings();
        }
        return trial.findings();
    }

    private final class Trial {
        private final Statement statement;
        private final Set<Map<Variable, Term>> seen = new HashSet<>();
        private int contexts = EXPERIMENTS;
        private int agreed;
        private int excluded;
        private int undecided;
        private int tooLong;
        private int unfinishedInAll;
        private Findings.Instance counterexample;
        private Findings.Instance stuck;
        private Map<Variable, Term> endless;

        Trial(Statement statement) {
            this.statement = statement;
        }

        void run(Samples samples, int most, long work) {
            tooLong = 0;
            if (counterexample == null) {
                evaluator.effort.within(work, () -> {
                    samples.offer(statement.variables(), most, values -> seen.add(values) && isLast(values));
                    return Optional.empty();
                });
            }
        }

        /** Integers at boundaries and long values are not met in the order of their size. */
        void shrink(long work) {
            evaluator.effort.within(work, () -> {
                boolean shrunk = counterexample != null;
                while (shrunk) {
                    Map<Variable, Term> values = counterexample.values();
                    shrunk = values.keySet().stream()
                            .anyMatch(variable -> Shrinking.of(values.get(variable))
                                    .anyMatch(value ->
                                            variable.sort().holds(value) && refutesWith(values, variable, value)));
                }
                return Optional.empty();
            });
        }

        private boolean refutesWith(Map<Variable, Term> values, Variable variable, Term value) {
            Map<Variable, Term> smaller = new LinkedHashMap<>(values);
            smaller.put(variable, value);
            Findings.Instance before = counterexample;
            isLast(smaller);
            return counterexample != before;
        }

        private boolean isLast(Map<Variable, Term> values) {
            try {
                judge(values);
            } catch (Evaluator.Endless unfinished) {
                endless = endless == null && seen.size() <= VERY_SMALL && contexts == EXPERIMENTS ? values : endless;
                tooLong++;
                unfinishedInAll++;
            }
            return counterexample != null || tooLong >= MOST_TOO_LONG;
        }

        private void judge(Map<Variable, Term> values) {
            Statement instance = statement.map(term -> Terms.substitute(term, values));
            Term condition = evaluator.valueOfAll(instance.facts());
            if (condition.is(Builtin.FALSE)) {
                excluded++;
                return;
            }
            if (!condition.is(Builtin.TRUE)) {
                Term truth = evaluator.signature.truth(true);
                noteStuck(new Findings.Instance(values, instance.facts().get(0), truth, condition, truth));
                return;
            }
            Experiments.Pair pair = new Experiments.Pair(
                    instance.left(),
                    instance.right(),
                    evaluator.value(instance.left()),
                    evaluator.value(instance.right()));
            if (evaluator.areSame(pair.leftValue(), pair.rightValue())) {
                agreed++;
                return;
            }
            Experiments.Outcome outcome = evaluator.differ(pair.leftValue(), pair.rightValue())
                    ? new Experiments.Outcome(Optional.of(pair), true)
                    : experiments.run(pair, contexts);
            if (outcome.distinction().isPresent()) {
                counterexample = shown(values, outcome.distinction().get());
            } else if (outcome.observed() && statement.relation().behavioural()) {
                agreed++;
            } else {
                noteStuck(shown(values, pair));
            }
        }

        private void noteStuck(Findings.Instance instance) {
            undecided++;
            stuck = stuck == null ? instance : stuck;
        }

        Findings findings() {
            return new Findings(
                    agreed,
                    excluded,
                    undecided,
                    unfinishedInAll,
                    Optional.ofNullable(counterexample),
                    Optional.ofNullable(stuck),
                    Optional.ofNullable(endless));
        }
    }

    private static Findings.Instance shown(Map<Variable, Term> values, Experiments.Pair pair) {
        return new Findings.Instance(values, pair.left(), pair.right(), pair.leftValue(), pair.rightValue());
    }
}

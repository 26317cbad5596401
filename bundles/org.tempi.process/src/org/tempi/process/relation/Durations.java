package org.tempi.process.relation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** The numerals that are tried where a duration comes from outside, and so could be any number. */
public record Durations(List<Integer> numerals) {
    /** Up to this, every number is tried; above it, only those around a written one. */
    private static final int DENSE = 12;

    /** Sums and differences are added until there are so many. */
    private static final int MOST_COMBINATIONS = 32;

    private static final long SECOND_TRY_EFFORT = 3_000_000;

    /** What was found with some numerals. */
    public record Tried<T>(Durations durations, T result) {}

    /** Tries the numerals around the written ones. If that is not conclusive, it tries their sums and differences too, as far as affordable. */
    public static <T> Tried<T> search(
            Program program, Claim claim, Budget budget, Function<List<Integer>, T> trial, Predicate<T> conclusive) {
        List<Long> runs = new ArrayList<>();
        List<Long> written = new ArrayList<>();
        claim.terms().forEach(term -> collect(term, 0, written, runs));
        program.reachableFrom(claim.terms())
                .definitions()
                .values()
                .forEach(definition -> collect(definition.body(), 0, written, runs));
        if (claim instanceof Claim.Satisfies satisfies) {
            collect(satisfies.formula(), 0, written, runs);
        }
        Durations few = around(written);
        Tried<T> first = new Tried<>(few, trial.apply(few.numerals));
        Durations many = around(Stream.of(written, runs, combinations(written))
                .flatMap(Collection::stream)
                .toList());
        return conclusive.test(first.result()) || many.equals(few)
                ? first
                : budget.attempt(SECOND_TRY_EFFORT, () -> new Tried<>(many, trial.apply(many.numerals)))
                        .orElse(first);
    }

    /** @param runs gets the time from the start of the term to the end of each delay */
    private static void collect(Term term, long elapsed, List<Long> written, List<Long> runs) {
        List<Long> own = term.expressions().stream()
                .filter(Expr::isClosed)
                .map(number -> (long) Valuation.EMPTY.of(number))
                .toList();
        written.addAll(own);
        own.forEach(number -> runs.add(elapsed + number));
        long later = (term instanceof Term.Delay || term instanceof Term.Interval) && !own.isEmpty()
                ? elapsed + own.get(own.size() - 1)
                : elapsed;
        term.children().forEach(child -> collect(child, later, written, runs));
    }

    private static void collect(Formula formula, long elapsed, List<Long> written, List<Long> runs) {
        long ticks = formula instanceof Formula.Within within ? within.ticks() : 0;
        for (Formula.Pattern pattern :
                formula instanceof Formula.Modal modal ? modal.actions() : List.<Formula.Pattern>of()) {
            ticks = pattern instanceof Formula.Ticks run ? run.count() : ticks;
            if (pattern instanceof Formula.TickRange range) {
                written.add((long) range.least());
                ticks = range.most();
            }
        }
        written.add(ticks);
        runs.add(elapsed + ticks);
        for (Formula part : formula.parts()) {
            collect(part, elapsed + ticks, written, runs);
        }
    }

    /** A definition may be passed more than once, so each number counts twice. */
    private static Set<Long> combinations(List<Long> written) {
        Set<Long> found = new TreeSet<>(List.of(0L));
        for (int i = 0; i < 2 * written.size() && found.size() < MOST_COMBINATIONS; i++) {
            long number = written.get(i % written.size());
            List.copyOf(found).forEach(sum -> found.addAll(List.of(sum + number, Math.abs(sum - number))));
        }
        long total = written.stream().mapToLong(number -> number).sum();
        found.addAll(List.of(total, 2 * total));
        return found;
    }

    /** Small numbers, and the given ones with their neighbours. */
    private static Durations around(List<Long> numbers) {
        TreeSet<Integer> numerals = new TreeSet<>(List.of(0));
        numbers.stream()
                .filter(number -> number > 0)
                .flatMapToLong(number -> LongStream.rangeClosed(number - 1, Math.min(Integer.MAX_VALUE, number + 1)))
                .forEach(number -> numerals.add((int) number));
        IntStream.rangeClosed(0, Math.min(DENSE - 3, numerals.last()) + 3).forEach(numerals::add);
        return new Durations(List.copyOf(numerals));
    }

    /** As ranges, such as "0..12, 99..101". */
    @Override
    public String toString() {
        StringJoiner ranges = new StringJoiner(", ");
        int first = 0;
        for (int i = 1; i <= numerals.size(); i++) {
            if (i == numerals.size() || numerals.get(i) != numerals.get(i - 1) + 1) {
                ranges.add(numerals.get(first) + (i - 1 > first ? ".." + numerals.get(i - 1) : ""));
                first = i;
            }
        }
        return ranges.toString();
    }
}

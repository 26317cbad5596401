package org.tempi.rewriting.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;
import org.tempi.rewriting.search.Move;
import org.tempi.rewriting.search.Search;
import org.tempi.rewriting.search.Transitions;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/** Decides {@code ==>}. */
final class SearchReport {
    private static final int STATES_IN_A_SENTENCE = 3;
    private static final int STATE_WIDTH = 120;
    private static final int MOVES_LISTED = 500;

    private SearchReport() {}

    static Verdict of(Theory theory, TheoryClaim.Reaches claim, Budget budget) {
        Search search = new Search(new Transitions(theory, budget), claim, budget);
        Optional<List<Move>> path = search.run();
        if (path.isPresent()) {
            return found(search, path.get());
        }
        String none = search.states() == 1
                ? "the only reachable state, " + search.start() + ", does not match"
                : "none of the " + Phrases.count(search.states(), "reachable state") + " matches";
        return search.doubt()
                .map(doubt -> Verdict.of(Status.UNKNOWN, none + ", but " + doubt))
                .orElse(Verdict.of(Status.FAILS, none));
    }

    private static Verdict found(Search search, List<Move> path) {
        Term last = path.isEmpty() ? search.start() : path.get(path.size() - 1).target();
        String values = search.match(last).orElseThrow().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + TermPrinter.brief(entry.getValue(), STATE_WIDTH))
                .collect(Collectors.joining(", "));
        String start = TermPrinter.brief(search.start(), STATE_WIDTH);
        List<String> states = shown(path, STATES_IN_A_SENTENCE, move -> TermPrinter.brief(move.target(), STATE_WIDTH));
        String message = path.isEmpty()
                ? "the start, " + start + ", matches"
                : "reached in " + Phrases.count(path.size(), "step") + ": " + start + " => "
                        + String.join(" => ", states);
        List<String> play = new ArrayList<>(List.of(search.start().toString()));
        play.addAll(shown(
                path,
                MOVES_LISTED,
                move -> "=> " + move.target() + "  by " + move.rule().name()));
        return Verdict.of(Status.HOLDS, message + (values.isEmpty() ? "" : ", with " + values))
                .withPlay(play);
    }

    /** Only the moves at either end of a long path are printed. */
    private static List<String> shown(List<Move> path, int keptAtEachEnd, Function<Move, String> printer) {
        List<String> lines = IntStream.range(0, path.size())
                .mapToObj(i -> i <= keptAtEachEnd || i >= path.size() - keptAtEachEnd ? printer.apply(path.get(i)) : "")
                .toList();
        return Phrases.elide(lines, keptAtEachEnd, "step");
    }
}

package org.tempi.lang.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Interim;
import org.tempi.lang.result.Problem;

/** The problems and results of one file as they come, which it passes on to a listener. */
final class Tally {
    /** @param error that which stopped the check, if running it showed one */
    private record Entry(CheckResult result, Optional<Problem> error, boolean open) {}

    private final Listener listener;
    private final Set<Problem> told = new LinkedHashSet<>();

    /** Every check, by its place in the file. */
    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();

    private int firstUntold;
    private boolean hasNews = true;

    Tally(List<Problem> problems, Listener listener) {
        this.listener = listener;
        problems.forEach(this::tell);
    }

    /** @param placeholder what stands for the check until it has an answer */
    void expect(CheckResult placeholder) {
        put(new Entry(placeholder, Optional.empty(), true));
    }

    void add(CheckResult result, Optional<Problem> error) {
        put(new Entry(result, error, false));
    }

    private void put(Entry entry) {
        entries.put(entry.result().location().span().start(), entry);
        hasNews = true;
    }

    /** Tells what no open check stands before. Every check must have been added or expected by now. */
    void tellInOrder() {
        for (Map.Entry<Integer, Entry> next : entries.tailMap(firstUntold).entrySet()) {
            if (next.getValue().open()) {
                return;
            }
            firstUntold = next.getKey() + 1;
            next.getValue().error().ifPresent(this::tell);
            listener.finished(next.getValue().result());
        }
    }

    private void tell(Problem problem) {
        if (told.add(problem)) {
            listener.found(problem);
        }
    }

    void tellNews() {
        if (hasNews) {
            listener.soFar(new Interim(problems(), results(false), results(true)));
            hasNews = false;
        }
    }

    List<Problem> problems() {
        return Stream.concat(told.stream(), entries.values().stream().flatMap(entry -> entry.error().stream()))
                .distinct()
                .toList();
    }

    List<CheckResult> results() {
        return results(false);
    }

    private List<CheckResult> results(boolean open) {
        return entries.values().stream()
                .filter(entry -> entry.open() == open)
                .map(Entry::result)
                .toList();
    }
}

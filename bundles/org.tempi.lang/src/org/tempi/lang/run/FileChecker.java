package org.tempi.lang.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.core.turn.Lanes;
import org.tempi.core.turn.Rota;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;

/**
 * The one entry point that checks a file, for Eclipse, the command, the language server and Maven alike. The checks take turns.
 * Used again for the same file, it skips those whose terms and options have not changed.
 */
public final class FileChecker {
    private static final Verdict CANCELLED = Verdict.of(Status.UNKNOWN, "cancelled; save the file to check again");

    /** All that a verdict depends on. */
    private record Key(Question question, Options options) {}

    private record Known(Verdict verdict, Duration time) {}

    private final Map<Key, Known> known = new ConcurrentHashMap<>();

    public FileResult check(Analysis analysis, Options options, Listener listener) {
        return check(analysis, options, listener, new Lanes());
    }

    /**
     * @param lanes those of all the files that are checked at once
     * @throws CancellationException if the listener cancels; what has been decided until then is told, and remembered
     */
    public synchronized FileResult check(Analysis analysis, Options options, Listener listener, Lanes lanes) {
        return DeepStack.call(() -> new Run(analysis, options, listener).on(lanes));
    }

    private final class Run implements Rota.Observer<Answer> {
        private record Task(Obligation obligation, Key key) {}

        private final Analysis analysis;
        private final Listener listener;
        private final Tally tally;
        private final List<Task> tasks = new ArrayList<>();

        Run(Analysis analysis, Options options, Listener listener) {
            this.analysis = analysis;
            this.listener = listener;
            tally = new Tally(analysis.problems(), listener);
            analysis.stopped().forEach(result -> tally.add(result, Optional.empty()));
            Set<Key> asked = new HashSet<>();
            for (Obligation obligation : analysis.runnable()) {
                Key key = new Key(obligation.question().essence(), options);
                asked.add(key);
                Known earlier = known.get(key);
                if (earlier == null) {
                    tasks.add(new Task(obligation, key));
                    tally.expect(result(obligation, CANCELLED, Duration.ZERO));
                } else {
                    tally.add(result(obligation, earlier.verdict(), earlier.time()), Optional.empty());
                }
            }
            // Mending an error may bring back the checks that it has stopped.
            if (!analysis.hasErrors()) {
                known.keySet().retainAll(asked);
            }
        }

        FileResult on(Lanes lanes) {
            tally.tellInOrder();
            try {
                Rota.run(
                        tasks.stream()
                                .<Function<Monitor, Answer>>map(task -> monitor -> answer(task, monitor))
                                .toList(),
                        lanes,
                        this);
            } catch (CancellationException cancelled) {
                tally.tellNews();
                throw cancelled;
            }
            return new FileResult(analysis.document().file(), tally.problems(), tally.results());
        }

        private Answer answer(Task task, Monitor monitor) {
            Key key = task.key();
            // The file may ask the same twice.
            return Answer.of(
                    task.obligation(),
                    analysis.lowered().origins(),
                    () -> Optional.ofNullable(known.get(key))
                            .map(Known::verdict)
                            .orElseGet(() -> key.question().decide(key.options(), monitor)));
        }

        @Override
        public boolean isCancelled() {
            return listener.isCancelled();
        }

        @Override
        public void finished(int index, Answer answer, Duration time) {
            Task task = tasks.get(index);
            if (answer.error().isEmpty()) {
                known.putIfAbsent(task.key(), new Known(answer.verdict(), time));
            }
            tally.add(result(task.obligation(), answer.verdict(), time), answer.error());
            tally.tellInOrder();
        }

        @Override
        public void waiting(int index, long states, Duration time) {
            tally.tellNews();
            listener.waitingFor(tasks.get(index).obligation().location(), states, time);
        }
    }

    private static CheckResult result(Obligation obligation, Verdict verdict, Duration time) {
        return new CheckResult(
                obligation.location(),
                obligation.label(),
                obligation.text(),
                verdict.negateIf(obligation.negated()),
                time);
    }
}

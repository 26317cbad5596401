package org.tempi.lang.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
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
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.FileResult;

/**
 * The one entry point that checks a file, for Eclipse, the command, the language server and Maven alike. The checks take turns.
 * Used again for the same file, it skips those whose terms and options have not changed.
 */
public final class FileChecker {
    private static final Verdict CANCELLED = Verdict.of(Status.UNKNOWN, "cancelled; save the file to check again");

    /** All that a verdict depends on. */
    private record Key(Question question, Options options) {
        Function<Monitor, Answer> task(Origins origins) {
            return monitor -> Answer.to(question, options, monitor, origins);
        }
    }

    private record Known(Verdict verdict, Duration time) {}

    private final Map<Key, Known> known = new HashMap<>();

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

        private final Analysis analysis;
        private final Listener listener;
        private final Tally tally;

        /** The questions to decide, each once, with the checks that ask them. */
        private final List<Map.Entry<Key, List<Obligation>>> tasks;

        Run(Analysis analysis, Options options, Listener listener) {
            this.analysis = analysis;
            this.listener = listener;
            tally = new Tally(analysis.problems(), listener);
            analysis.stopped().forEach(result -> tally.add(result, Optional.empty()));
            Set<Key> asked = new HashSet<>();
            Map<Key, List<Obligation>> open = new LinkedHashMap<>();
            for (Obligation obligation : analysis.runnable()) {
                Key key = new Key(obligation.question().essence(), options);
                asked.add(key);
                Known earlier = known.get(key);
                if (earlier == null) {
                    open.computeIfAbsent(key, unseen -> new ArrayList<>()).add(obligation);
                    tally.expect(result(obligation, CANCELLED, Duration.ZERO));
                } else {
                    tally.add(result(obligation, earlier.verdict(), earlier.time()), Optional.empty());
                }
            }
            tasks = List.copyOf(open.entrySet());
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
                                .map(task ->
                                        task.getKey().task(analysis.lowered().origins()))
                                .toList(),
                        lanes,
                        this);
            } catch (CancellationException cancelled) {
                tally.tellNews();
                throw cancelled;
            }
            return new FileResult(analysis.document().file(), tally.problems(), tally.results());
        }

        @Override
        public boolean isCancelled() {
            return listener.isCancelled();
        }

        @Override
        public void finished(int index, Answer answer, Duration time) {
            if (answer instanceof Answer.Decided decided) {
                known.put(tasks.get(index).getKey(), new Known(decided.verdict(), time));
            }
            for (Obligation obligation : tasks.get(index).getValue()) {
                tally.add(
                        result(obligation, answer.verdictAt(obligation.location()), time),
                        answer.errorAt(obligation.location()));
            }
            tally.tellInOrder();
        }

        @Override
        public void waiting(int index, long states, Duration time) {
            tally.tellNews();
            listener.waitingFor(tasks.get(index).getValue().get(0).location(), states, time);
        }
    }

    private static CheckResult result(Obligation obligation, Verdict verdict, Duration time) {
        return new CheckResult(
                obligation.location(),
                obligation.label(),
                obligation.text(),
                verdict.negateIf(obligation.negated()),
                time,
                false,
                obligation.question() instanceof Question.OfTheory);
    }
}

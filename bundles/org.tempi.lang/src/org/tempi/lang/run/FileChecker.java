package org.tempi.lang.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.result.ModelError;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.lowering.Obligation;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.FileResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.symbolic.AutomataClaim;

/**
 * The one entry point that checks a file, for Eclipse, the command, the language server and Maven alike. Used again for the
 * same file, it skips the checks whose terms and options have not changed.
 */
public final class FileChecker {
    /** All that a verdict depends on. */
    private record Question(
            Program program, Optional<Claim> claim, Optional<AutomataClaim> automata, Options options) {}

    private record Answer(Verdict verdict, Duration time) {}

    private final Map<Question, Answer> answers = new HashMap<>();

    /** @throws CancellationException if the listener cancels; what has been decided until then is remembered */
    public synchronized FileResult check(Analysis analysis, Options options, Listener listener) {
        return DeepStack.call(() -> {
            Set<Problem> problems = new LinkedHashSet<>();
            Consumer<Problem> report = problem -> {
                if (problems.add(problem)) {
                    listener.found(problem);
                }
            };
            analysis.problems().forEach(report);
            List<CheckResult> results = new ArrayList<>();
            Set<Question> asked = new HashSet<>();
            for (Obligation obligation : analysis.runnable()) {
                Question question = new Question(
                        analysis.program()
                                .reachableFrom(
                                        obligation.claim().map(Claim::terms).orElse(List.of())),
                        obligation.claim(),
                        obligation.automata(),
                        options);
                asked.add(question);
                Answer answer = answer(question, obligation, analysis.lowered().origins(), listener, report);
                results.add(new CheckResult(
                        obligation.location(),
                        obligation.label(),
                        obligation.text(),
                        answer.verdict().negateIf(obligation.negated()),
                        answer.time()));
                listener.finished(results.get(results.size() - 1));
            }
            if (!analysis.hasErrors()) {
                answers.keySet().retainAll(asked);
            }
            analysis.stopped().forEach(listener::finished);
            results.addAll(analysis.stopped());
            results.sort(
                    Comparator.comparingInt(result -> result.location().span().start()));
            return new FileResult(analysis.document().file(), List.copyOf(problems), results);
        });
    }

    private Answer answer(
            Question question, Obligation obligation, Origins origins, Listener listener, Consumer<Problem> report) {
        if (answers.containsKey(question)) {
            return answers.get(question);
        }
        if (listener.isCancelled()) {
            throw new CancellationException();
        }
        listener.started(obligation);
        long start = System.nanoTime();
        Problem problem;
        try {
            Verdict verdict = obligation.decide(question.program(), question.options(), listener);
            answers.put(question, new Answer(verdict, Duration.ofNanos(System.nanoTime() - start)));
            return answers.get(question);
        } catch (ModelError error) {
            problem = new Problem(
                    origins.locate(error.culprit()).orElse(obligation.location()), Code.of(error), error.getMessage());
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            // A fault of Tempi must not cost the user the other checks.
            String where = Arrays.stream(fault.getStackTrace())
                    .limit(1)
                    .map(frame -> " in " + frame.getFileName() + ":" + frame.getLineNumber())
                    .collect(Collectors.joining());
            problem = new Problem(
                    obligation.location(),
                    Code.INTERNAL_ERROR,
                    "Tempi itself failed on this check; please report it: " + fault + where);
        }
        report.accept(problem);
        Location place = problem.location();
        return new Answer(
                Verdict.of(
                        Status.UNKNOWN,
                        "stopped by an error in " + place.file().getFileName() + ", line " + place.line() + ": "
                                + problem.message()),
                Duration.ofNanos(System.nanoTime() - start));
    }
}

package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tempi.core.result.Options;
import org.tempi.core.turn.Lanes;
import org.tempi.ide.files.Inputs;
import org.tempi.lang.text.Sources;

/**
 * Keeps what the client shows true of the present texts. Whatever has happened, it compares those with the texts that it last
 * spoke of, on a thread that never waits for a check.
 */
final class Publisher {
    /** Not every client watches files, and none watches all that can be imported. */
    private static final long POLL_MILLISECONDS = 1000;

    private record Shown(OpenDocument document, Diagnosis diagnosis, Verdicts.Findings findings) {
        boolean isSameAs(Shown other) {
            return document == other.document && diagnosis == other.diagnosis && findings == other.findings;
        }
    }

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(Server::daemon);
    private final ExecutorService checkers = Executors.newCachedThreadPool(Server::daemon);
    private final Lanes lanes = new Lanes();
    private final AtomicBoolean due = new AtomicBoolean();
    private final Set<Path> settled = new HashSet<>();
    private final Map<String, Shown> shown = new HashMap<>();
    private final Documents documents;
    private final LanguageClient client;
    private final Abilities abilities;
    private final Options options;
    private volatile boolean stopped;

    Publisher(Documents documents, LanguageClient client, Abilities abilities, Options options) {
        this.documents = documents;
        this.client = client;
        this.abilities = abilities;
        this.options = options;
        thread.scheduleWithFixedDelay(this::update, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    /** Keystrokes that come faster than they can be analysed share one analysis. */
    void update() {
        if (!due.getAndSet(true)) {
            thread.execute(this::survey);
        }
    }

    /** Has a file checked, and those that import it. */
    void check(Path file) {
        synchronized (settled) {
            settled.add(Sources.identity(file));
        }
        update();
    }

    void closed(OpenDocument document) {
        thread.execute(() -> {
            document.verdicts().abandon();
            // It may have been opened again since.
            if (shown.containsKey(document.uri())
                    && shown.get(document.uri()).document().verdicts() != document.verdicts()) {
                return;
            }
            shown.remove(document.uri());
            client.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
        });
        update();
    }

    void stop() {
        stopped = true;
        thread.execute(
                () -> shown.values().forEach(last -> last.document().verdicts().abandon()));
    }

    private void survey() {
        due.set(false);
        Set<Path> toCheck;
        synchronized (settled) {
            toCheck = Set.copyOf(settled);
            settled.clear();
        }
        Texts texts = documents.texts();
        boolean lensesChanged = false;
        for (OpenDocument document : texts.documents()) {
            lensesChanged |= !stopped && survey(document, texts, toCheck);
        }
        if (lensesChanged && abilities.refreshesLenses() && !stopped) {
            client.refreshCodeLenses();
        }
    }

    /** Tells whether the verdicts on show have changed. */
    private boolean survey(OpenDocument document, Texts texts, Set<Path> toCheck) {
        Optional<Shown> before = Optional.ofNullable(shown.get(document.uri()));
        Sources sources = texts.seenFrom(document);
        List<Path> changed =
                before.map(last -> last.diagnosis().inputs().changedIn(sources)).orElse(List.of());
        Diagnosis diagnosis = before.filter(last -> changed.isEmpty())
                .map(Shown::diagnosis)
                .orElseGet(() -> Diagnosis.of(document, sources));
        Inputs inputs = diagnosis.inputs();
        // Only typing does not start a check. An editor that reloads a file says that it was typed.
        if (!document.verdicts().cover(inputs)
                && (inputs.texts().keySet().stream().map(Sources::identity).anyMatch(toCheck::contains)
                        || changed.stream().anyMatch(file -> texts.openAs(file).isEmpty())
                        || inputs.areCurrentIn(Sources.DISK))) {
            diagnosis
                    .reading()
                    .ifPresent(reading -> document.verdicts().check(reading, options, checkers, lanes, this::update));
        }
        Shown now = new Shown(document, diagnosis, document.verdicts().about(inputs));
        // Verdicts that an edit has overtaken meanwhile are left to the next survey.
        if (before.filter(now::isSameAs).isPresent()
                || stopped
                || now.findings() != Verdicts.Findings.NONE && !documents.stillRead(document.uri(), inputs)) {
            return false;
        }
        shown.put(document.uri(), now);
        client.publishDiagnostics(new PublishDiagnosticsParams(
                document.uri(),
                diagnosis.diagnostics(
                        document.path(), now.findings(), new Conversions(document.text(), abilities.encoding())),
                abilities.takesVersionedDiagnostics() ? document.version() : null));
        return now.findings() != before.map(Shown::findings).orElse(Verdicts.Findings.NONE);
    }
}

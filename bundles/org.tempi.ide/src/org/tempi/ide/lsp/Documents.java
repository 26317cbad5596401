package org.tempi.ide.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tempi.engine.result.Options;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/** The open documents of a client, and the diagnostics that it is sent for them. */
final class Documents {
    private final Map<String, OpenDocument> open = new ConcurrentHashMap<>();
    private final List<Path> folders = new java.util.concurrent.CopyOnWriteArrayList<>();
    private final ExecutorService publisher = Executors.newSingleThreadExecutor(Documents::daemon);
    private final ExecutorService checkers = Executors.newFixedThreadPool(3, Documents::daemon);
    private final Set<OpenDocument> due = ConcurrentHashMap.newKeySet();
    private final Options options;
    private volatile LanguageClient client;
    private volatile boolean refreshesLenses;

    Documents(Options options) {
        this.options = options;
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Tempi language server");
        thread.setDaemon(true);
        return thread;
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    void configure(List<Path> workspaceFolders, boolean canRefreshLenses) {
        folders.addAll(workspaceFolders);
        refreshesLenses = canRefreshLenses;
    }

    /** What is open in the editor, and otherwise what is on disk. */
    Sources sources() {
        return file -> {
            Optional<OpenDocument> edited = openAs(file);
            return edited.isPresent() ? DecodedText.of(edited.get().text()) : Sources.DISK.read(file);
        };
    }

    private Optional<OpenDocument> openAs(Path file) {
        return open.values().stream()
                .filter(document -> Sources.identity(document.path()).equals(Sources.identity(file)))
                .findFirst();
    }

    /** The client's own name for a file, if it has one. */
    String uriOf(Path file) {
        return openAs(file).map(OpenDocument::uri).orElseGet(() -> file.toUri().toString());
    }

    String textOf(Path file) {
        try {
            return sources().read(file).text();
        } catch (IOException unreadable) {
            return "";
        }
    }

    OpenDocument get(String uri) {
        return Objects.requireNonNullElseGet(
                open.get(uri), () -> new OpenDocument(uri, textOf(Conversions.pathOf(uri))));
    }

    /** The models of the workspace; without one, those beside a file. */
    Project projectOf(Path file) {
        Stream<Path> onDisk = ModelFiles.expand(folders.isEmpty() ? List.of(file.getParent()) : folders).stream()
                .filter(Files::isRegularFile);
        return new Project(
                Stream.concat(onDisk, open.values().stream().map(OpenDocument::path))
                        .toList(),
                sources());
    }

    void opened(String uri, String text) {
        open.put(uri, new OpenDocument(uri, text));
        check(open.get(uri));
    }

    void changed(OpenDocument document) {
        affectedBy(document.path()).forEach(this::publish);
    }

    void saved(Path file) {
        affectedBy(file).forEach(this::check);
    }

    void closed(String uri) {
        Optional.ofNullable(open.remove(uri)).ifPresent(OpenDocument::abandonRun);
        publisher.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }

    private List<OpenDocument> affectedBy(Path file) {
        return open.values().stream()
                .filter(document -> document.path().equals(file) || document.dependsOn(file))
                .toList();
    }

    private void check(OpenDocument document) {
        int run = document.abandonRun();
        checkers.execute(() -> document.check(run, document.analyse(sources()), options, () -> {
            publish(document);
            if (refreshesLenses) {
                client.refreshCodeLenses();
            }
        }));
    }

    /** Keystrokes that come faster than they can be analysed share one analysis. */
    private void publish(OpenDocument document) {
        if (due.add(document)) {
            publisher.execute(() -> {
                due.remove(document);
                if (open.get(document.uri()) == document) {
                    client.publishDiagnostics(new PublishDiagnosticsParams(
                            document.uri(), document.diagnostics(document.analyse(sources()))));
                }
            });
        }
    }
}

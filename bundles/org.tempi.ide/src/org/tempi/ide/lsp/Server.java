package org.tempi.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.tempi.engine.result.Options;

/** The language server. */
public final class Server implements LanguageServer, WorkspaceService {
    private final Documents documents;
    private final TextService text;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean shutDown;

    private Server(Options options) {
        documents = new Documents(options);
        text = new TextService(documents);
    }

    /** Serves one client until it says so or goes away, and gives the exit status. */
    public static int serve(InputStream in, OutputStream out, Options options) {
        Server server = new Server(options);
        ExecutorService listeners = Executors.newCachedThreadPool(Documents::daemon);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, listeners, consumer -> consumer);
        server.documents.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        listeners.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        return server.status.join();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
        Stream<String> folders = params.getWorkspaceFolders() != null
                ? params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri)
                : Stream.ofNullable(params.getRootUri());
        documents.configure(
                folders.map(Conversions::pathOf).toList(),
                client.map(ClientCapabilities::getWorkspace)
                        .map(workspace -> workspace.getCodeLens())
                        .map(lenses -> lenses.getRefreshSupport())
                        .orElse(false));
        text.useSnippets(client.map(ClientCapabilities::getTextDocument)
                .map(document -> document.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false));
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("'")));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(true);
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setCodeActionProvider(true);
        capabilities.setCodeLensProvider(new CodeLensOptions(false));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities, new ServerInfo("Tempi")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        status.complete(shutDown ? 0 : 1);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return text;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> documents.saved(Conversions.pathOf(change.getUri())));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The limits are options of the command.
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is no trace to turn on.
    }
}

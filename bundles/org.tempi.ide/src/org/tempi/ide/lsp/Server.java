package org.tempi.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.tempi.core.result.Options;

/** The language server. */
public final class Server implements LanguageServer, WorkspaceService {
    /** What exists once the client has introduced itself. */
    record Session(Abilities abilities, Publisher publisher, CodeActions actions) {}

    private final Options options;
    private final Documents documents = new Documents();
    private final TextService text = new TextService(documents, () -> this.session);
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Connection.Stage stage = Connection.Stage.NEW;
    private volatile LanguageClient client;
    private volatile Session session;

    private Server(Options options) {
        this.options = options;
    }

    /** Serves one client until it says so or goes away, and gives the exit status. */
    public static int serve(InputStream in, OutputStream out, Options options) {
        Server server = new Server(options);
        MessageParser parser = new MessageParser();
        Connection connection = new Connection(
                new StreamMessageConsumer(out, parser), ServiceEndpoints.toEndpoint(server), () -> server.stage);
        parser.setMethodProvider(connection);
        connection.setJsonHandler(parser);
        server.client = ServiceEndpoints.toServiceObject(connection, LanguageClient.class);
        daemon(() -> {
                    try (StreamMessageProducer messages = new StreamMessageProducer(in, parser, connection)) {
                        messages.listen(new ReflectiveMessageValidator(connection));
                    } finally {
                        server.exit();
                    }
                })
                .start();
        return server.status.join();
    }

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Tempi language server");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Abilities abilities =
                new Abilities(Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
        Stream<String> folders = params.getWorkspaceFolders() != null
                ? params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri)
                : Stream.ofNullable(params.getRootUri());
        folders.forEach(documents::addFolder);
        session = new Session(
                abilities,
                new Publisher(documents, client, abilities, options),
                new CodeActions(documents, client, abilities));
        stage = Connection.Stage.RUNNING;
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(abilities), new ServerInfo("Tempi")));
    }

    private ServerCapabilities capabilities(Abilities abilities) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setPositionEncoding(abilities.encoding().kind());
        capabilities.setTextDocumentSync(sync);
        // No trigger characters: a list that opens unasked takes the next Enter.
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of()));
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(
                abilities.preparesRenaming() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setFoldingRangeProvider(true);
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setCodeLensProvider(new CodeLensOptions(false));
        session.actions().announceIn(capabilities);
        if (abilities.hasFolders()) {
            WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
            folders.setSupported(true);
            folders.setChangeNotifications(true);
            capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
        }
        return capabilities;
    }

    @Override
    public void initialized(InitializedParams params) {
        if (session.abilities().watchesFiles()) {
            client.registerCapability(new RegistrationParams(List.of(new Registration(
                    "models",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(
                            List.of(new FileSystemWatcher(Either.forLeft("**/*.tpi"))))))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        stage = Connection.Stage.SHUT_DOWN;
        session.publisher().stop();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        status.complete(stage == Connection.Stage.SHUT_DOWN ? 0 : 1);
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
        params.getChanges().forEach(change -> session.publisher().check(Uris.pathOf(change.getUri())));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> documents.removeFolder(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> documents.addFolder(folder.getUri()));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return session.actions().execute(params);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The limits are options of the command.
    }
}

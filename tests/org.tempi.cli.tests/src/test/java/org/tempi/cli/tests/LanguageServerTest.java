package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageServerTest {
    private static final String TEXT = "import \"lib.tpi\";\nP=Cell + 0;\ncheck \"same\": P ~ b;\n";

    @TempDir
    Path folder;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private Process process;

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void telemetryEvent(Object event) {
            throw new AssertionError(event);
        }

        @Override
        public void showMessage(MessageParams message) {
            throw new AssertionError(message);
        }

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            throw new AssertionError(request);
        }

        @Override
        public void logMessage(MessageParams message) {
            throw new AssertionError(message);
        }
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    private static <T> T get(CompletableFuture<T> response) throws Exception {
        return response.get(60, TimeUnit.SECONDS);
    }

    private void awaitDiagnostics(String... codes) throws InterruptedException {
        List<String> seen = null;
        while (!List.of(codes).equals(seen)) {
            PublishDiagnosticsParams next = published.poll(60, TimeUnit.SECONDS);
            assertNotNull(next, "the last diagnostics were " + seen);
            seen = next.getDiagnostics().stream()
                    .map(diagnostic -> diagnostic.getRange().getStart().getLine() + " "
                            + diagnostic.getCode().getLeft())
                    .toList();
        }
    }

    @Test
    void servesAnEditingSession() throws Exception {
        String library = Files.writeString(folder.resolve("lib.tpi"), "// One cell.\nCell = a;")
                .toUri()
                .toString();
        TextDocumentIdentifier document = new TextDocumentIdentifier(
                Files.writeString(folder.resolve("my model.tpi"), TEXT).toUri().toString());
        process = new ProcessBuilder("sh", Run.PACKAGED.resolve("tpi").toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(new Client(), process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        LanguageServer server = launcher.getRemoteProxy();
        TextDocumentService text = server.getTextDocumentService();
        InitializeParams start = new InitializeParams();
        TextDocumentClientCapabilities abilities = new TextDocumentClientCapabilities();
        abilities.setDocumentSymbol(new DocumentSymbolCapabilities());
        abilities.getDocumentSymbol().setHierarchicalDocumentSymbolSupport(true);
        abilities.setCodeAction(new CodeActionCapabilities(
                new CodeActionLiteralSupportCapabilities(new CodeActionKindCapabilities(List.of("quickfix"))), false));
        start.setCapabilities(new ClientCapabilities(null, abilities, null));
        assertTrue(get(server.initialize(start))
                .getCapabilities()
                .getRenameProvider()
                .getLeft());

        text.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(document.getUri(), "tempi", 1, TEXT)));
        awaitDiagnostics("1 redundant", "2 fails");
        askAboutTheCall(text, document, library);
        text.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent("check a ~ ;"))));
        awaitDiagnostics("0 syntax");
        text.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), 3),
                List.of(new TextDocumentContentChangeEvent("\ncheck a ~ c;"))));
        awaitDiagnostics();
        text.didSave(new DidSaveTextDocumentParams(document));
        awaitDiagnostics("1 fails");

        get(server.shutdown());
        server.exit();
        assertTrue(process.waitFor(60, TimeUnit.SECONDS));
        assertEquals(0, process.exitValue());
    }

    private static void askAboutTheCall(TextDocumentService text, TextDocumentIdentifier document, String library)
            throws Exception {
        Position cell = new Position(1, 4);
        assertEquals(
                "Cell",
                get(text.completion(new CompletionParams(document, cell)))
                        .getLeft()
                        .get(0)
                        .getLabel());
        assertTrue(get(text.hover(new HoverParams(document, cell)))
                .getContents()
                .getRight()
                .getValue()
                .contains("One cell.\nFree channels: a"));
        assertEquals(
                library,
                get(text.definition(new DefinitionParams(document, cell)))
                        .getLeft()
                        .get(0)
                        .getUri());
        assertEquals(
                2,
                get(text.references(new ReferenceParams(document, cell, new ReferenceContext(true))))
                        .size());
        assertEquals(
                Set.of(library, document.getUri()),
                get(text.rename(new RenameParams(document, cell, "Slot")))
                        .getChanges()
                        .keySet());
        assertTrue(assertThrows(ExecutionException.class, () -> get(text.rename(new RenameParams(document, cell, "P"))))
                .getMessage()
                .contains("already defined"));
        assertEquals(
                List.of("lib.tpi", "P", "same"),
                get(text.documentSymbol(new DocumentSymbolParams(document))).stream()
                        .map(symbol -> symbol.getRight().getName())
                        .toList());
        assertEquals(
                List.of(1, 2),
                get(text.formatting(new DocumentFormattingParams(document, new FormattingOptions(2, true)))).stream()
                        .map(edit -> edit.getRange().getStart().getCharacter())
                        .toList());
        assertTrue(get(text.codeLens(new CodeLensParams(document)))
                .get(0)
                .getCommand()
                .getTitle()
                .startsWith("fails, "));
        CodeAction action = get(text.codeAction(
                        new CodeActionParams(document, new Range(cell, cell), new CodeActionContext(List.of()))))
                .get(0)
                .getRight();
        assertEquals(
                List.of(new TextEdit(new Range(new Position(1, 2), new Position(1, 10)), "Cell")),
                action.getEdit().getChanges().get(document.getUri()));
    }
}

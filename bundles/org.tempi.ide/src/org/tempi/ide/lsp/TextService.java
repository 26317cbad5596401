package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.tempi.core.budget.DeepStack;
import org.tempi.ide.Editing;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Link;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Outline;
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;

/** The editor services, in the terms of the protocol. */
final class TextService implements TextDocumentService {
    private final Documents documents;
    private final Supplier<Server.Session> session;
    private final ExecutorService requests = Executors.newFixedThreadPool(2, Server::daemon);

    /** In order, or an older answer could replace a newer one in the client. */
    private final ExecutorService lensRequests = Executors.newSingleThreadExecutor(Server::daemon);

    TextService(Documents documents, Supplier<Server.Session> session) {
        this.documents = documents;
        this.session = session;
    }

    private Abilities abilities() {
        return session.get().abilities();
    }

    private Presenter presenter() {
        return new Presenter(abilities());
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier identifier, Function<Request, T> service) {
        return answer(requests, identifier, service);
    }

    private <T> CompletableFuture<T> answer(
            Executor executor, TextDocumentIdentifier identifier, Function<Request, T> service) {
        // The texts as they are now: changes that arrive while the request waits are not for it.
        Texts texts = documents.texts();
        List<Path> folders = documents.folders();
        OpenDocument document = documents.find(identifier.getUri()).orElseGet(() -> {
            Path file = Uris.pathOf(identifier.getUri());
            return new OpenDocument(
                    identifier.getUri(), file, 0, Inputs.textOf(file, texts).orElse(""), new Verdicts());
        });
        return CompletableFuture.supplyAsync(
                () -> DeepStack.call(() -> service.apply(
                        new Request(document, texts, folders, abilities().encoding()))),
                executor);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        Path file = Uris.pathOf(item.getUri());
        Verdicts verdicts = documents
                .find(item.getUri())
                .filter(earlier -> earlier.uri().equals(item.getUri()))
                .map(OpenDocument::verdicts)
                .orElseGet(Verdicts::new);
        documents.put(new OpenDocument(item.getUri(), file, item.getVersion(), item.getText(), verdicts));
        session.get().publisher().check(file);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        documents.find(params.getTextDocument().getUri()).ifPresent(document -> {
            String text = document.text();
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                text = changed(text, change);
            }
            documents.put(document.with(
                    Objects.requireNonNullElse(params.getTextDocument().getVersion(), document.version()), text));
            session.get().publisher().update();
        });
    }

    private String changed(String text, TextDocumentContentChangeEvent change) {
        if (change.getRange() == null) {
            return change.getText();
        }
        Span replaced = new Conversions(text, abilities().encoding()).span(change.getRange());
        return Edit.apply(text, List.of(new Edit(replaced, change.getText())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        if (params.getText() != null) {
            documents
                    .find(uri)
                    .ifPresent(document -> documents.put(document.with(document.version(), params.getText())));
        }
        session.get().publisher().check(Uris.pathOf(uri));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.find(params.getTextDocument().getUri()).ifPresent(document -> {
            documents.remove(document);
            session.get().publisher().closed(document);
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(Editing.proposals(request.analysis(), request.offset(params)).stream()
                        .map(proposal -> presenter().item(proposal, request.conversions()))
                        .toList()));
    }

    @Override
    public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                request -> Hover.at(request.analysis(), request.offset(params), request.results())
                        .map(hover -> new org.eclipse.lsp4j.Hover(
                                presenter().content(hover),
                                request.conversions().range(hover.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends org.eclipse.lsp4j.Location>, List<? extends LocationLink>>>
            definition(DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                request ->
                        Either.forLeft(Link.at(request.analysis(), request.offset(params))
                                .map(link -> request.location(link.target()))
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends org.eclipse.lsp4j.Location>> references(ReferenceParams params) {
        boolean declarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return answer(
                params.getTextDocument(),
                request -> request.project().references(request.file(), request.offset(params)).stream()
                        .filter(use -> declarations || !use.declares())
                        .map(use -> request.location(use.location()))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                request -> Occurrence.like(request.analysis(), request.offset(params)).stream()
                        .map(use -> new DocumentHighlight(request.conversions().range(use.span())))
                        .toList());
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), request -> {
            Renaming renaming =
                    Renaming.of(request.project(), request.file(), request.offset(params), params.getNewName());
            if (renaming instanceof Renaming.Refusal refusal) {
                throw Connection.refusal(ResponseErrorCode.RequestFailed, refusal.reason());
            }
            return presenter().edit(((Renaming.Edits) renaming).byFile(), request);
        });
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(),
                request -> Occurrence.at(request.analysis(), request.offset(params))
                        .map(name -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                                request.conversions().range(name.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), presenter()::symbols);
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                request -> Outline.foldable(request.analysis()).stream()
                        .limit(abilities().mostFolds())
                        .map(request.conversions()::range)
                        .map(range -> new FoldingRange(
                                range.getStart().getLine(), range.getEnd().getLine()))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.conversions()
                        .edits(Editing.formatting(request.analysis().document())));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return answer(
                lensRequests,
                params.getTextDocument(),
                request -> request.results().stream()
                        .map(result -> new CodeLens(
                                request.conversions().range(result.location().span()),
                                new Command(result.note(), ""),
                                null))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        CodeActions actions = session.get().actions();
        return actions.areWanted(params)
                ? answer(params.getTextDocument(), request -> actions.at(request, params))
                : CompletableFuture.completedFuture(List.of());
    }
}

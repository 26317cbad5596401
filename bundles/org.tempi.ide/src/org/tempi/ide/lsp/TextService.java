package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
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
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.tempi.engine.budget.DeepStack;
import org.tempi.engine.system.Numbering;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.format.Formatter;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Link;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Outline;
import org.tempi.ide.navigation.Renaming;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Sources;

/** The editor services, in the terms of the protocol. */
final class TextService implements TextDocumentService {
    private final Documents documents;
    private final ExecutorService requests = Executors.newFixedThreadPool(2, Documents::daemon);
    private volatile boolean snippets;

    /** What a request is answered from. */
    private record Request(Analysis analysis, Conversions conversions, List<CheckResult> results) {
        int offset(TextDocumentPositionParams params) {
            return conversions.offset(params.getPosition());
        }

        Path file() {
            return analysis.document().file();
        }
    }

    TextService(Documents documents) {
        this.documents = documents;
    }

    void useSnippets(boolean supported) {
        snippets = supported;
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier identifier, Function<Request, T> service) {
        OpenDocument document = documents.get(identifier.getUri());
        // The text as it is now: changes that arrive while the request waits are not for it.
        Sources sources = documents.sources().with(document.path(), document.text());
        return CompletableFuture.supplyAsync(
                () -> DeepStack.call(() -> {
                    Analysis analysis = Analysis.of(document.path(), sources, Map.of());
                    return service.apply(
                            new Request(analysis, new Conversions(analysis.text()), document.resultsFor(analysis)));
                }),
                requests);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        documents.opened(
                params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        OpenDocument document = documents.get(params.getTextDocument().getUri());
        params.getContentChanges()
                .forEach(change -> document.setText(
                        change.getRange() == null
                                ? change.getText()
                                : Edit.apply(
                                        document.text(),
                                        List.of(new Edit(
                                                new Conversions(document.text()).span(change.getRange()),
                                                change.getText())))));
        documents.changed(document);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        OpenDocument document = documents.get(params.getTextDocument().getUri());
        if (params.getText() != null) {
            document.setText(params.getText());
        }
        documents.saved(document.path());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        documents.closed(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(Proposals.at(request.analysis(), request.offset(params)).stream()
                        .map(proposal -> item(proposal, request.conversions()))
                        .toList()));
    }

    private CompletionItem item(Proposal proposal, Conversions conversions) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setSortText(proposal.kind().ordinal() + proposal.label());
        item.setKind(
                switch (proposal.kind()) {
                    case PROCESS -> CompletionItemKind.Function;
                    case CHANNEL -> CompletionItemKind.Event;
                    case BOUND_NAME -> CompletionItemKind.Variable;
                    case CONSTANT, SET -> CompletionItemKind.Constant;
                    case FILE -> CompletionItemKind.File;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                });
        Numbering<String> places = new Numbering<>();
        String snippet = java.util.regex.Pattern.compile("\\$\\{([^}]*)}")
                .matcher(proposal.snippet())
                .replaceAll(place -> "\\${" + (places.number(place.group(1)) + 1) + ":$1}");
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(
                new TextEdit(conversions.range(proposal.replaced()), snippets ? snippet : proposal.plainText())));
        return item;
    }

    @Override
    public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                request -> Hover.at(request.analysis(), request.offset(params), request.results())
                        // Plain text, because in Markdown a model's symbols would be taken for markup.
                        .map(hover -> new org.eclipse.lsp4j.Hover(
                                new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", hover.parts())),
                                request.conversions().range(hover.span())))
                        .orElse(null));
    }

    private org.eclipse.lsp4j.Location location(Location place) {
        return new org.eclipse.lsp4j.Location(
                documents.uriOf(place.file()), new Conversions(documents.textOf(place.file())).range(place.span()));
    }

    @Override
    public CompletableFuture<Either<List<? extends org.eclipse.lsp4j.Location>, List<? extends LocationLink>>>
            definition(DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(
                        Link.at(request.analysis(), request.offset(params))
                                .map(link -> location(link.target()))
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends org.eclipse.lsp4j.Location>> references(ReferenceParams params) {
        boolean declarations =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return answer(
                params.getTextDocument(),
                request ->
                        documents.projectOf(request.file()).references(request.file(), request.offset(params)).stream()
                                .filter(use -> declarations || !use.declares())
                                .map(use -> location(use.location()))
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
            Renaming renaming = Renaming.of(
                    documents.projectOf(request.file()), request.file(), request.offset(params), params.getNewName());
            if (renaming instanceof Renaming.Refusal refusal) {
                throw new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, refusal.reason(), null));
            }
            return new WorkspaceEdit(((Renaming.Edits) renaming)
                    .byFile().entrySet().stream()
                            .collect(Collectors.toMap(
                                    file -> documents.uriOf(file.getKey()),
                                    file -> new Conversions(documents.textOf(file.getKey())).edits(file.getValue()))));
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                request -> Outline.of(request.analysis()).stream()
                        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(
                                symbol(entry, request.conversions())))
                        .toList());
    }

    private static DocumentSymbol symbol(Outline entry, Conversions conversions) {
        SymbolKind kind =
                switch (entry.kind()) {
                    case PROCESS -> SymbolKind.Function;
                    case CONSTANT, SET -> SymbolKind.Constant;
                    case CHECK, LAW -> SymbolKind.Boolean;
                    case AUTOMATON -> SymbolKind.Class;
                    case FILE -> SymbolKind.File;
                };
        return new DocumentSymbol(
                entry.name(),
                kind,
                conversions.range(entry.span()),
                conversions.range(entry.focus()),
                null,
                entry.children().stream()
                        .map(child -> symbol(child, conversions))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                request -> Outline.foldable(request.analysis()).stream()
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
                        .edits(Formatter.edits(request.analysis().document())));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return answer(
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
        return answer(
                params.getTextDocument(),
                request ->
                        QuickFixes.at(
                                        request.analysis(),
                                        request.conversions().span(params.getRange()),
                                        request.results())
                                .stream()
                                .map(fix -> {
                                    CodeAction action = new CodeAction(fix.label());
                                    action.setKind(CodeActionKind.QuickFix);
                                    action.setEdit(new WorkspaceEdit(Map.of(
                                            params.getTextDocument().getUri(),
                                            request.conversions().edits(fix.edits()))));
                                    return Either.<Command, CodeAction>forRight(action);
                                })
                                .toList());
    }
}

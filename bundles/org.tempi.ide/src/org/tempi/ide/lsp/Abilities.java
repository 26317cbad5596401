package org.tempi.ide.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What a client has said that it can do. What it has not mentioned, it cannot. */
record Abilities(ClientCapabilities declared) {
    private Optional<TextDocumentClientCapabilities> document() {
        return Optional.ofNullable(declared.getTextDocument());
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(declared.getWorkspace());
    }

    private Optional<CompletionCapabilities> completion() {
        return document().map(document -> document.getCompletion());
    }

    PositionEncoding encoding() {
        return PositionEncoding.among(Optional.ofNullable(declared.getGeneral())
                .map(general -> general.getPositionEncodings())
                .orElse(List.of()));
    }

    boolean takesSnippets() {
        return completion()
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false);
    }

    /** A client that lists no kinds knows those of the protocol's first version. */
    boolean knows(CompletionItemKind kind) {
        return completion()
                .map(completion -> completion.getCompletionItemKind())
                .map(kinds -> kinds.getValueSet())
                .map(kinds -> kinds.contains(kind))
                .orElse(kind.getValue() <= CompletionItemKind.Reference.getValue());
    }

    boolean prefersMarkdown() {
        return document().map(document -> document.getHover()).map(hover -> hover.getContentFormat()).stream()
                .flatMap(List::stream)
                .filter(kind -> MarkupKind.MARKDOWN.equals(kind) || MarkupKind.PLAINTEXT.equals(kind))
                .limit(1)
                .anyMatch(MarkupKind.MARKDOWN::equals);
    }

    boolean nestsSymbols() {
        return document()
                .map(document -> document.getDocumentSymbol())
                .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
                .orElse(false);
    }

    int mostFolds() {
        return document()
                .map(document -> document.getFoldingRange())
                .map(folding -> folding.getRangeLimit())
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    boolean takesActionLiterals() {
        return document()
                .map(document -> document.getCodeAction())
                .map(actions -> actions.getCodeActionLiteralSupport())
                .isPresent();
    }

    boolean preparesRenaming() {
        return document()
                .map(document -> document.getRename())
                .map(rename -> rename.getPrepareSupport())
                .orElse(false);
    }

    boolean takesVersionedDiagnostics() {
        return document()
                .map(document -> document.getPublishDiagnostics())
                .map(diagnostics -> diagnostics.getVersionSupport())
                .orElse(false);
    }

    boolean takesVersionedEdits() {
        return workspace()
                .map(workspace -> workspace.getWorkspaceEdit())
                .map(edits -> edits.getDocumentChanges())
                .orElse(false);
    }

    boolean appliesEdits() {
        return workspace().map(workspace -> workspace.getApplyEdit()).orElse(false);
    }

    boolean refreshesLenses() {
        return workspace()
                .map(workspace -> workspace.getCodeLens())
                .map(lenses -> lenses.getRefreshSupport())
                .orElse(false);
    }

    boolean watchesFiles() {
        return workspace()
                .map(workspace -> workspace.getDidChangeWatchedFiles())
                .map(watching -> watching.getDynamicRegistration())
                .orElse(false);
    }

    boolean hasFolders() {
        return workspace().map(workspace -> workspace.getWorkspaceFolders()).orElse(false);
    }
}

package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Outline;
import org.tempi.lang.text.Edit;
import org.tempi.lts.system.Numbering;

/** Puts the answers of the editor services in the forms that a client understands. */
record Presenter(Abilities abilities) {
    private static final Pattern PLACE_OR_SPECIAL = Pattern.compile("\\$\\{([^}]*)}|[$\\\\]");

    /** It has no commit characters and is not preselected: only the user's choice may insert it. */
    CompletionItem item(Proposal proposal, Conversions conversions) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setSortText((proposal.isTypedIn(conversions.text()) ? "0" : proposal.fits() ? "1" : "2")
                + Character.forDigit(proposal.kind().ordinal(), Character.MAX_RADIX)
                + proposal.label());
        CompletionItemKind kind =
                switch (proposal.kind()) {
                    case PROCESS, FORMULA, OPERATION -> CompletionItemKind.Function;
                    case CONSTRUCTOR -> CompletionItemKind.Constructor;
                    case SORT -> CompletionItemKind.Class;
                    case THEORY -> CompletionItemKind.Module;
                    case CHANNEL -> CompletionItemKind.Event;
                    case BOUND_NAME -> CompletionItemKind.Variable;
                    case CONSTANT, SET -> CompletionItemKind.Constant;
                    case FILE -> CompletionItemKind.File;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                };
        item.setKind(Stream.of(kind, CompletionItemKind.Value)
                .filter(abilities::knows)
                .findFirst()
                .orElse(null));
        boolean snippet = abilities.takesSnippets();
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                conversions.range(proposal.replaced()), snippet ? snippetOf(proposal) : proposal.plainText())));
        return item;
    }

    private static String snippetOf(Proposal proposal) {
        Numbering<String> places = new Numbering<>();
        return PLACE_OR_SPECIAL
                .matcher(proposal.snippet())
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? "\\" + found.group()
                                : "${" + (places.number(found.group(1)) + 1) + ":" + found.group(1) + "}"));
    }

    MarkupContent content(Hover hover) {
        if (!abilities.prefersMarkdown()) {
            return new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", hover.parts()));
        }
        // A model's symbols would be taken for markup.
        List<String> paragraphs = hover.paragraphs().stream()
                .map(paragraph ->
                        paragraph.strip().replaceAll("[\\\\`*_\\[\\]<>|~&#$]|^[-+=]|(?<=^\\d{1,9})[.)]", "\\\\$0"))
                .toList();
        String fence = "```";
        while (hover.code().contains(fence)) {
            fence += "`";
        }
        String code = hover.code().isEmpty() ? "" : fence + "tempi\n" + hover.code() + "\n" + fence;
        return new MarkupContent(
                MarkupKind.MARKDOWN,
                String.join("\n\n", new Hover(hover.span(), code, hover.codeFirst(), paragraphs).parts()));
    }

    List<Either<SymbolInformation, DocumentSymbol>> symbols(Request request) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (Outline entry : Outline.of(request.analysis())) {
            DocumentSymbol symbol = symbol(entry, request.conversions());
            if (abilities.nestsSymbols()) {
                symbols.add(Either.forRight(symbol));
            } else {
                flattened(symbol, null, request.uriOf(request.file()))
                        .forEach(flat -> symbols.add(Either.forLeft(flat)));
            }
        }
        return symbols;
    }

    private static DocumentSymbol symbol(Outline entry, Conversions conversions) {
        SymbolKind kind =
                switch (entry.kind()) {
                    case PROCESS, FORMULA, OPERATION -> SymbolKind.Function;
                    case THEORY -> SymbolKind.Module;
                    case CONSTRUCTOR -> SymbolKind.Constructor;
                    case CHANNEL -> SymbolKind.Event;
                    case BOUND_NAME -> SymbolKind.Variable;
                    case EQUATION, TRANSITION -> SymbolKind.Property;
                    case CONSTANT, SET -> SymbolKind.Constant;
                    case CHECK, LAW -> SymbolKind.Boolean;
                    case AUTOMATON, SORT -> SymbolKind.Class;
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

    private static Stream<SymbolInformation> flattened(DocumentSymbol symbol, String container, String uri) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flattened(child, symbol.getName(), uri)));
    }

    /** With versions where the client takes them, so that it can refuse edits that were made for another text. */
    WorkspaceEdit edit(Map<Path, List<Edit>> byFile, Request request) {
        if (!abilities.takesVersionedEdits()) {
            return new WorkspaceEdit(byFile.keySet().stream()
                    .collect(Collectors.toMap(
                            request::uriOf, file -> request.conversions(file).edits(byFile.get(file)))));
        }
        WorkspaceEdit edit = new WorkspaceEdit(new ArrayList<>());
        byFile.forEach((file, edits) -> edit.getDocumentChanges()
                .add(Either.forLeft(new TextDocumentEdit(
                        new VersionedTextDocumentIdentifier(
                                request.uriOf(file), request.versionOf(file).orElse(null)),
                        request.conversions(file).edits(edits).stream()
                                .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                                .toList()))));
        return edit;
    }
}

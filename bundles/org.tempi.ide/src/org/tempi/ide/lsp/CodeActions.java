package org.tempi.ide.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tempi.ide.change.Fix;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.fix.QuickFixes;

/** The quick-fixes, as code actions or, for a client that knows none, as commands. */
final class CodeActions {
    private static final String APPLY = "tempi.applyFix";
    private static final int REMEMBERED_OFFERS = 500;

    private record Offer(ApplyWorkspaceEditParams edit, Inputs madeFor) {}

    private final Map<String, Offer> offers = new HashMap<>();
    private final Documents documents;
    private final LanguageClient client;
    private final Abilities abilities;
    private long offered;

    CodeActions(Documents documents, LanguageClient client, Abilities abilities) {
        this.documents = documents;
        this.client = client;
        this.abilities = abilities;
    }

    void announceIn(ServerCapabilities capabilities) {
        if (abilities.takesActionLiterals()) {
            capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        } else if (abilities.appliesEdits()) {
            capabilities.setCodeActionProvider(true);
            capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(APPLY)));
        }
    }

    /** Whether the client asks for quick-fixes, and could carry one out. */
    boolean areWanted(CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        return (abilities.takesActionLiterals() || abilities.appliesEdits())
                && (only == null
                        || only.isEmpty()
                        || only.contains(CodeActionKind.QuickFix)
                        || only.contains(CodeActionKind.Empty));
    }

    List<Either<Command, CodeAction>> at(Request request, CodeActionParams params) {
        return QuickFixes.at(
                        request.analysis(),
                        request.conversions().span(params.getRange()),
                        request.results(),
                        request::project)
                .stream()
                .map(fix -> action(fix, request))
                .toList();
    }

    private Either<Command, CodeAction> action(Fix fix, Request request) {
        WorkspaceEdit edit = new Presenter(abilities).edit(Map.of(request.file(), fix.edits()), request);
        if (!abilities.takesActionLiterals()) {
            String key = remember(new Offer(new ApplyWorkspaceEditParams(edit, fix.label()), request.inputs()));
            return Either.forLeft(new Command(fix.label(), APPLY, List.of(Long.valueOf(key))));
        }
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(edit);
        return Either.forRight(action);
    }

    private synchronized String remember(Offer offer) {
        offers.remove(Long.toString(offered - REMEMBERED_OFFERS));
        String key = Long.toString(offered++);
        offers.put(key, offer);
        return key;
    }

    synchronized CompletableFuture<Object> execute(ExecuteCommandParams params) {
        List<Object> arguments = params.getArguments();
        if (!params.getCommand().equals(APPLY) || arguments == null || arguments.size() != 1) {
            throw Connection.refusal(
                    ResponseErrorCode.InvalidParams, "The only command is " + APPLY + ", as a code action gives it.");
        }
        Offer offer = offers.get(String.valueOf(arguments.get(0)));
        if (offer == null || !offer.madeFor().areCurrentIn(documents.texts())) {
            throw Connection.refusal(ResponseErrorCode.ContentModified, "This fix was made for another text.");
        }
        return client.applyEdit(offer.edit()).thenApply(response -> {
            if (!response.isApplied()) {
                throw Connection.refusal(ResponseErrorCode.RequestFailed, "The editor did not apply the fix.");
            }
            return null;
        });
    }
}

package org.tempi.ide.lsp;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lets through the messages that the server can take at this stage of its life, and gives the others their error codes. */
final class Connection extends RemoteEndpoint {
    enum Stage {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private static final Set<String> REQUESTS = Set.of(
            "initialize",
            "shutdown",
            "textDocument/codeAction",
            "textDocument/codeLens",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/formatting",
            "textDocument/hover",
            "textDocument/prepareRename",
            "textDocument/references",
            "textDocument/rename",
            "workspace/executeCommand");

    private static final Set<String> NOTIFICATIONS = Set.of(
            "$/cancelRequest",
            "textDocument/didChange",
            "textDocument/didClose",
            "textDocument/didOpen",
            "textDocument/didSave",
            "workspace/didChangeWatchedFiles",
            "workspace/didChangeWorkspaceFolders");

    private final MessageConsumer out;
    private final Supplier<Stage> stage;

    Connection(MessageConsumer out, Endpoint server, Supplier<Stage> stage) {
        super(out, server, Connection::errorFor);
        this.out = out;
        this.stage = stage;
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }

    private static ResponseError errorFor(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        return cause instanceof ResponseErrorException refused
                ? refused.getResponseError()
                : new ResponseError(
                        ResponseErrorCode.InternalError, "Tempi itself failed; please report it: " + cause, null);
    }

    private Optional<ResponseError> objectionTo(String method) {
        boolean starts = method.equals("initialize");
        return switch (stage.get()) {
            case NEW ->
                starts ? Optional.empty() : error(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
            case SHUT_DOWN -> error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
            case RUNNING ->
                starts
                        ? error(ResponseErrorCode.InvalidRequest, "The server has been initialized already.")
                        : REQUESTS.contains(method)
                                ? Optional.empty()
                                : error(ResponseErrorCode.MethodNotFound, "Tempi has no method " + method + ".");
        };
    }

    private static Optional<ResponseError> error(ResponseErrorCode code, String reason) {
        return Optional.of(new ResponseError(code, reason, null));
    }

    @Override
    protected void handleRequest(RequestMessage request) {
        objectionTo(request.getMethod())
                .or(() -> request.getParams() == null && !request.getMethod().equals("shutdown")
                        ? error(ResponseErrorCode.InvalidParams, "The request has no params.")
                        : Optional.empty())
                .ifPresentOrElse(error -> refuse(request, error), () -> super.handleRequest(request));
    }

    @Override
    protected void handleNotification(NotificationMessage notification) {
        String method = notification.getMethod();
        if (method.equals("exit")
                || stage.get() == Stage.RUNNING
                        && (method.equals("initialized")
                                || NOTIFICATIONS.contains(method) && notification.getParams() != null)) {
            super.handleNotification(notification);
        }
    }

    @Override
    protected void handleRequestIssues(RequestMessage request, List<MessageIssue> issues) {
        Throwable cause = issues.get(0).getCause();
        boolean malformed =
                Stream.iterate(cause, Objects::nonNull, Throwable::getCause).anyMatch(IOException.class::isInstance);
        ResponseError fault = new ResponseError(
                malformed
                        ? ResponseErrorCode.ParseError
                        : request.getMethod() == null || request.getJsonrpc() == null
                                ? ResponseErrorCode.InvalidRequest
                                : ResponseErrorCode.InvalidParams,
                describe(issues),
                null);
        refuse(
                request,
                Optional.ofNullable(request.getMethod())
                        .flatMap(this::objectionTo)
                        .orElse(fault));
    }

    /** A notification cannot be answered. The library would log a stack trace. */
    @Override
    protected void logIssues(Message message, List<MessageIssue> issues) {
        System.err.println("tpi: a message was ignored: " + describe(issues));
    }

    private static String describe(List<MessageIssue> issues) {
        return issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
    }

    private void refuse(RequestMessage request, ResponseError error) {
        out.consume(createErrorResponseMessage(request, error));
    }
}

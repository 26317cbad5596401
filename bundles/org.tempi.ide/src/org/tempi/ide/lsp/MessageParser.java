package org.tempi.ide.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Reads messages. What is none becomes a faulty request without an id, so that it is answered. */
final class MessageParser extends MessageJsonHandler {
    MessageParser() {
        super(methods());
    }

    private static Map<String, JsonRpcMethod> methods() {
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        return methods;
    }

    @Override
    public Message parseMessage(Reader input) {
        // All of it, or the rest of a broken message would be taken for the start of the next.
        StringWriter content = new StringWriter();
        try {
            input.transferTo(content);
        } catch (IOException closed) {
            throw new UncheckedIOException(closed);
        }
        try {
            JsonObject message = JsonParser.parseString(content.toString()).getAsJsonObject();
            // The library stops at faulty params, and must have seen the id by then to answer.
            Optional.ofNullable(message.remove("params")).ifPresent(params -> message.add("params", params));
            return super.parseMessage(new StringReader(message.toString()));
        } catch (MessageIssueException faulty) {
            throw faulty;
        } catch (RuntimeException unreadable) {
            throw new MessageIssueException(
                    new RequestMessage(), new MessageIssue("This is not a JSON-RPC message.", 0, unreadable));
        }
    }
}

package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.ide.lsp.Server;

/** A client that writes and reads the protocol's JSON itself. */
final class Editor implements AutoCloseable {
    private final OutputStream toServer;
    private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private int requests;
    private int version;

    /** A client of a server in this process, where no check reaches a limit. */
    Editor() throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        new Thread(() -> {
                    try (OutputStream out = Channels.newOutputStream(down.sink())) {
                        status.complete(Server.serve(
                                Channels.newInputStream(up.source()),
                                out,
                                Options.DEFAULT.withLimits(Limits.of(Integer.MAX_VALUE, 3600))));
                    } catch (IOException failure) {
                        status.completeExceptionally(failure);
                    }
                })
                .start();
        new Thread(() -> listen(Channels.newInputStream(down.source()))).start();
    }

    /** A client of a server that runs as a process of its own. */
    Editor(Process server) {
        toServer = server.getOutputStream();
        server.onExit().thenAccept(ended -> status.complete(ended.exitValue()));
        new Thread(() -> listen(server.getInputStream())).start();
    }

    private void listen(InputStream fromServer) {
        StringBuilder header = new StringBuilder();
        try (fromServer) {
            for (int next = fromServer.read(); next >= 0; next = fromServer.read()) {
                if (header.append((char) next).indexOf("\r\n\r\n") >= 0) {
                    byte[] content = fromServer.readNBytes(
                            Integer.parseInt(header.toString().replaceAll("\\D", "")));
                    incoming.add(
                            json(new String(content, StandardCharsets.UTF_8)).getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException failure) {
            status.completeExceptionally(failure);
        }
    }

    /** Lenient: keys need no quotes, and strings may have single ones. */
    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    /** The part of a value at a path such as {@code 0.range.start}, or null. */
    static JsonElement at(JsonElement value, String path) {
        JsonElement part = value;
        for (String step : path.split("\\.")) {
            part = part == null
                    ? null
                    : part.isJsonArray()
                            ? part.getAsJsonArray().get(Integer.parseInt(step))
                            : part.getAsJsonObject().get(step);
        }
        return part;
    }

    static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream()
                .map(element -> at(element, path).getAsString())
                .toList();
    }

    void write(String content) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        toServer.write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        toServer.write(bytes);
        toServer.flush();
    }

    void send(Map<String, Object> members) throws IOException {
        JsonObject message = new Gson().toJsonTree(members).getAsJsonObject();
        message.addProperty("jsonrpc", "2.0");
        write(message.toString());
    }

    void tell(String method, Object params) throws IOException {
        send(Map.of("method", method, "params", params));
    }

    /** Takes the first message of some kind, and leaves the others. */
    JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
        while (unread.stream().noneMatch(wanted)) {
            JsonObject next = incoming.poll(60, TimeUnit.SECONDS);
            assertNotNull(next, () -> "nothing came but " + unread);
            unread.add(next);
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
    }

    JsonObject await(String method) throws InterruptedException {
        return await(message -> json('"' + method + '"').equals(message.get("method")));
    }

    /** The methods of the messages that have come before the last awaited one, and were not taken. */
    List<String> passedOver() {
        return unread.stream()
                .map(message -> message.get("method").getAsString())
                .toList();
    }

    JsonObject awaitResponse() throws InterruptedException {
        return await(message -> !message.has("method"));
    }

    JsonObject request(String method, Object params) throws Exception {
        send(Map.of("id", ++requests, "method", method, "params", params));
        JsonObject response = awaitResponse();
        assertEquals(requests, response.get("id").getAsInt());
        return response;
    }

    JsonElement result(String method, Object params) throws Exception {
        JsonObject response = request(method, params);
        assertFalse(response.has("error"), response::toString);
        return response.get("result");
    }

    /** @param members the request's other parameters, as in a JSON object */
    JsonElement ask(String service, String uri, String members) throws Exception {
        JsonObject params = json("{" + members + "}").getAsJsonObject();
        params.add("textDocument", new Gson().toJsonTree(Map.of("uri", uri)));
        return result("textDocument/" + service, params);
    }

    /** Gives the server's capabilities. */
    JsonElement start(String capabilities) throws Exception {
        JsonElement result = result("initialize", Map.of("capabilities", json(capabilities)));
        tell("initialized", Map.of());
        return at(result, "capabilities");
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "tempi", "version", ++version, "text", text)));
    }

    void type(String uri, String text) throws IOException {
        tell(
                "textDocument/didChange",
                Map.of(
                        "textDocument",
                        Map.of("uri", uri, "version", ++version),
                        "contentChanges",
                        List.of(Map.of("text", text))));
    }

    /** @param event such as "didSave" */
    void report(String event, String uri) throws IOException {
        tell("textDocument/" + event, Map.of("textDocument", Map.of("uri", uri)));
    }

    JsonElement nextDiagnostics(String uri) throws InterruptedException {
        return await(message -> message.has("method")
                        && message.get("method").getAsString().equals("textDocument/publishDiagnostics")
                        && at(message, "params.uri").getAsString().equals(uri))
                .get("params");
    }

    JsonElement awaitDiagnostics(String uri, String... codes) throws InterruptedException {
        JsonElement published = nextDiagnostics(uri);
        while (!each(at(published, "diagnostics"), "code").equals(List.of(codes))) {
            published = nextDiagnostics(uri);
        }
        return published;
    }

    /** The verdicts in a document's code lenses now. */
    List<String> verdicts(String uri) throws Exception {
        return each(ask("codeLens", uri, ""), "command.title").stream()
                .map(title -> title.substring(0, title.indexOf(',')))
                .toList();
    }

    /** Asks again whenever diagnostics come, as a client must that cannot be told to refresh its lenses. */
    void awaitVerdicts(String uri, String... verdicts) throws Exception {
        while (!verdicts(uri).equals(List.of(verdicts))) {
            nextDiagnostics(uri);
        }
    }

    int exit() throws Exception {
        send(Map.of("method", "exit"));
        return status.get(60, TimeUnit.SECONDS);
    }

    /** Shutting down ends the checks that are still running. */
    @Override
    public void close() throws IOException {
        try (toServer) {
            if (!status.isDone()) {
                send(Map.of("id", 0, "method", "shutdown"));
            }
        }
    }
}

package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tempi.cli.tests.Editor.at;
import static org.tempi.cli.tests.Editor.each;
import static org.tempi.cli.tests.Editor.json;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The life cycle, error codes and URIs of the protocol. */
class ServerProtocolTest extends ServerSession {
    private static final String MAIN = "import \"lib.tpi\";\ncheck P ~ a;\n";

    private static int codeOf(JsonObject response) {
        assertNull(at(response, "error.data"));
        return at(response, "error.code").getAsInt();
    }

    private int errorOf(String method, String params) throws Exception {
        return codeOf(editor.request(method, json(params)));
    }

    @Test
    void nothingIsServedBeforeInitializeOrAfterShutdown() throws Exception {
        String lenses = "{textDocument: {uri: 'untitled:1'}}";
        editor.open("untitled:1", "P = a;");
        for (String method : List.of("textDocument/codeLens", "textDocument/hover", "shutdown", "nonsense")) {
            assertEquals(-32002, errorOf(method, lenses));
        }
        editor.start("{}");
        assertEquals(json("[]"), editor.ask("documentSymbol", "untitled:1", ""));
        assertEquals(-32600, errorOf("initialize", "{capabilities: {}}"));
        editor.send(Map.of("id", "last", "method", "shutdown"));
        assertEquals(json("{jsonrpc: '2.0', id: last, result: null}"), editor.awaitResponse());
        for (String method : List.of("textDocument/codeLens", "initialize", "shutdown", "nonsense")) {
            assertEquals(-32600, errorOf(method, lenses));
        }
        assertEquals(0, editor.exit());
    }

    @Test
    void exitWithoutShutdownIsAFailure() throws Exception {
        assertEquals(1, editor.exit());
    }

    @Test
    void unknownMethodsAndFaultyMessagesGetTheirCodesAndTheServerGoesOn() throws Exception {
        editor.start("{}");
        for (String method :
                List.of("nonsense", "$/nonsense", "textDocument/signatureHelp", "workspace/symbol", "exit")) {
            assertEquals(-32601, errorOf(method, "{}"), method);
        }
        assertEquals(-32602, errorOf("textDocument/hover", "{}"));
        editor.write(json("{method: 'textDocument/hover', params: {position: []}, id: 80, jsonrpc: '2.0'}")
                .toString());
        assertEquals(-32602, codeOf(editor.awaitResponse()));
        assertEquals(-32602, errorOf("workspace/executeCommand", "{command: other}"));
        editor.send(Map.of("id", 90, "method", "textDocument/hover"));
        assertEquals(-32602, codeOf(editor.awaitResponse()));
        editor.write("{]" + " ".repeat(20_000) + "}");
        assertEquals(-32700, codeOf(editor.awaitResponse()));
        editor.write("[1]");
        assertEquals(-32600, codeOf(editor.awaitResponse()));
        editor.tell("nonsense", Map.of());
        editor.open("untitled:1", "check a ~ b;");
        editor.awaitDiagnostics("untitled:1", "fails");
        assertEquals(
                json("[]"), editor.ask("definition", "untitled:1", position(Integer.MAX_VALUE, Integer.MAX_VALUE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            file://localhost; plain;           plain
            FILE://LOCALHOST; my models;       my%20models
            file:;            plain;           plain
            file://;          my models [1];   my models [1]
            file://;          c# {100%} ^ a?b; c# {100%} ^ a?b
            file://;          a%20b;           a%20b
            file://;          a+b@c [1];       a+b%40c%20%5b1%5d
            """)
    void urisAreReadAndAnsweredAsTheClientSpellsThem(String scheme, String name, String spelt) throws Exception {
        editor.start("{}");
        save(name + "/lib.tpi", "P = b;");
        save(name + "/main.tpi", MAIN);
        String base = scheme + folder + "/" + spelt;
        editor.open(base + "/main.tpi", MAIN);
        editor.awaitDiagnostics(base + "/main.tpi", "fails");
        assertEquals(
                List.of(base + "/lib.tpi"), each(editor.ask("definition", base + "/main.tpi", position(1, 6)), "uri"));
        assertEquals(Set.of(base + "/lib.tpi", base + "/main.tpi"), filesRenamedFrom(base + "/main.tpi", 1, 6));
    }

    private Set<String> filesRenamedFrom(String uri, int line, int character) throws Exception {
        return at(editor.ask("rename", uri, position(line, character) + ", newName: Q"), "changes")
                .getAsJsonObject()
                .keySet();
    }

    @Test
    void aFolderReachedByALinkKeepsThatName() throws Exception {
        editor.start("{}");
        save("real/lib.tpi", "P = b;");
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
        String main = open("link/main.tpi", MAIN);
        assertEquals(Set.of(main, main.replace("main.tpi", "lib.tpi")), filesRenamedFrom(main, 1, 6));
    }

    @Test
    void importersAreFoundInTheWorkspaceFoldersAndBesideAFileOutsideThem() throws Exception {
        editor.start("{workspace: {workspaceFolders: true}}");
        String far = save("work/far.tpi", "import \"../out/lib.tpi\"; A = P;");
        String near = save("out/below/near.tpi", "import \"../lib.tpi\"; B = P;");
        String library = open("out/lib.tpi", "P = a;");
        assertEquals(Set.of(library, near), filesRenamedFrom(library, 0, 0));
        editor.tell(
                "workspace/didChangeWorkspaceFolders",
                json("{event: {removed: [], added: [{name: work, uri: '"
                        + folder.resolve("work").toUri() + "'}]}}"));
        assertEquals(Set.of(library, near, far), filesRenamedFrom(library, 0, 0));
    }
}

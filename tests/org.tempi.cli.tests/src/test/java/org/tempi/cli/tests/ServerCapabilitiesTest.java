package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tempi.cli.tests.Editor.at;
import static org.tempi.cli.tests.Editor.each;
import static org.tempi.cli.tests.Editor.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each client gets the forms that it has said it understands. */
class ServerCapabilitiesTest extends ServerSession {
    private static final String MODEL = """
            // Takes *one* <x>.
            Cell(i) = i.0 + 0;
            Row = Cell(in) | in;
            automaton A {
              s -> s: a!;
            }
            """;
    private static final String AT_THE_SUM = "range: {start: {line: 1, character: 14}, end: {line: 1, character: 14}}";

    private JsonElement actions(String uri, String only) throws Exception {
        return editor.ask("codeAction", uri, AT_THE_SUM + ", context: {diagnostics: [], only: " + only + "}");
    }

    @Test
    void aClientThatDeclaresNothingGetsThePlainestForms() throws Exception {
        JsonElement capabilities = editor.start("{}");
        assertEquals(json("true"), at(capabilities, "renameProvider"));
        assertNull(at(capabilities, "codeActionProvider"));
        String uri = open("a.tpi", MODEL);
        assertNull(at(editor.nextDiagnostics(uri), "version"));
        assertEquals(json("[]"), actions(uri, "null"));
        assertEquals(List.of("Cell(i)"), each(editor.ask("completion", uri, position(2, 8)), "textEdit.newText"));
        assertEquals(List.of("12"), each(editor.ask("completion", uri, position(2, 12)), "kind"));
        assertEquals(json("plaintext"), at(editor.ask("hover", uri, position(2, 8)), "contents.kind"));
        JsonElement symbols = editor.ask("documentSymbol", uri, "");
        assertEquals(List.of(uri, uri, uri, uri), each(symbols, "location.uri"));
        assertEquals(json("A"), at(symbols, "3.containerName"));
        assertEquals(
                Set.of("changes"),
                editor.ask("rename", uri, position(2, 8) + ", newName: Slot")
                        .getAsJsonObject()
                        .keySet());
    }

    @Test
    void aClientThatDeclaresMoreGetsIt() throws Exception {
        JsonElement capabilities = editor.start("""
                {textDocument: {
                  completion: {completionItem: {snippetSupport: true}, completionItemKind: {valueSet: [3, 23]}},
                  hover: {contentFormat: [markdown, plaintext]},
                  documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                  foldingRange: {rangeLimit: 0},
                  rename: {prepareSupport: true},
                  publishDiagnostics: {versionSupport: true}}}""");
        assertEquals(json("{prepareProvider: true}"), at(capabilities, "renameProvider"));
        String uri = open("a.tpi", MODEL);
        assertEquals(json("1"), at(editor.nextDiagnostics(uri), "version"));
        assertEquals(List.of("Cell(${1:i})"), each(editor.ask("completion", uri, position(2, 8)), "textEdit.newText"));
        assertEquals(List.of("23"), each(editor.ask("completion", uri, position(2, 12)), "kind"));
        assertEquals(
                List.of("```tempi\nCell(i) = i.0 + 0;\n```", "Takes \\*one\\* \\<x\\>."),
                List.of(at(editor.ask("hover", uri, position(2, 8)), "contents.value")
                                .getAsString()
                                .split("\n\n"))
                        .subList(0, 2));
        assertEquals(
                1,
                at(editor.ask("documentSymbol", uri, ""), "2.children")
                        .getAsJsonArray()
                        .size());
        assertEquals(json("[]"), editor.ask("foldingRange", uri, ""));
        assertEquals(
                json("{start: {line: 2, character: 6}, end: {line: 2, character: 10}}"),
                editor.ask("prepareRename", uri, position(2, 8)));
        assertTrue(editor.ask("prepareRename", uri, position(0, 4)).isJsonNull());
    }

    @Test
    void editsNameTheVersionThatTheyAreFor() throws Exception {
        editor.start("{workspace: {workspaceEdit: {documentChanges: true}}}");
        String library = save("lib.tpi", "P = a;");
        String main = open("main.tpi", "");
        editor.type(main, "import \"lib.tpi\";\nQ = P;");
        JsonElement edit = editor.ask("rename", main, position(1, 4) + ", newName: R");
        assertEquals(Set.of("documentChanges"), edit.getAsJsonObject().keySet());
        assertEquals(json("{uri: '" + main + "', version: 2}"), at(edit, "documentChanges.0.textDocument"));
        assertEquals(json("{uri: '" + library + "', version: null}"), at(edit, "documentChanges.1.textDocument"));
        assertEquals(json("R"), at(edit, "documentChanges.1.edits.0.newText"));
    }

    @Test
    void onlyTheKindsOfActionThatAreAskedForAreGiven() throws Exception {
        editor.start(
                "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}}");
        String uri = open("a.tpi", MODEL);
        assertEquals(json("quickfix"), at(actions(uri, "null"), "0.kind"));
        assertEquals(actions(uri, "null"), actions(uri, "[source, quickfix]"));
        for (String other : List.of("[refactor]", "[source.fixAll]", "[quickfix.other]", "[quick]")) {
            assertEquals(json("[]"), actions(uri, other));
        }
    }

    @Test
    void withoutLiteralsAFixIsACommandThatWorksOnlyOnItsOwnText() throws Exception {
        editor.start("{workspace: {applyEdit: true}}");
        String uri = open("a.tpi", MODEL);
        JsonElement command = at(actions(uri, "null"), "0");
        editor.send(Map.of("id", 50, "method", "workspace/executeCommand", "params", command));
        JsonObject apply = editor.await("workspace/applyEdit");
        assertEquals(
                Set.of(uri), at(apply, "params.edit.changes").getAsJsonObject().keySet());
        editor.send(Map.of("id", apply.get("id"), "result", Map.of("applied", true)));
        assertFalse(editor.awaitResponse().has("error"));
        editor.type(uri, "\n" + MODEL);
        assertEquals(json("-32801"), at(editor.request("workspace/executeCommand", command), "error.code"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [];               utf-16; 14
            [utf-8, utf-16];  utf-16; 14
            [utf-8];          utf-8;  17
            [utf-32];         utf-32; 13
            """)
    void positionsAreCountedInAnEncodingThatTheClientOffers(String offered, String chosen, int column)
            throws Exception {
        assertEquals(
                json(chosen), at(editor.start("{general: {positionEncodings: " + offered + "}}"), "positionEncoding"));
        String uri = open("a.tpi", "/* é😀 */ P = a;");
        assertEquals(
                json("[{range: {start: {line: 0, character: " + column + "}, end: {line: 0, character: " + (column + 1)
                        + "}}}]"),
                editor.ask("documentHighlight", uri, position(0, column)));
    }

    @Test
    void completionNeverOpensOrInsertsByItselfAndKeepsToWhatIsTyped() throws Exception {
        assertEquals(json("[]"), at(editor.start("{}"), "completionProvider.triggerCharacters"));
        String uri = open("a.tpi", "A = bell.b;\nB = b");
        JsonElement items = editor.ask("completion", uri, position(1, 5));
        assertEquals(List.of("b", "bell"), each(items, "label"));
        assertEquals(each(items, "sortText").stream().sorted().toList(), each(items, "sortText"));
        assertNull(at(items, "0.commitCharacters"));
        assertNull(at(items, "0.preselect"));
    }
}

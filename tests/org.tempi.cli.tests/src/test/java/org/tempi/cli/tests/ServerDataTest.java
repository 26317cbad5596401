package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tempi.cli.tests.Editor.at;
import static org.tempi.cli.tests.Editor.each;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServerDataTest extends ServerSession {
    private static final String TEXT = """
            calculus ccs;
            type Colour = red | green;
            function other(c) = if c == red then green else red;
            Swap = take(x).'give<other(x)>.Swap + take(red);
            check Swap ~ Swap;
            """;

    private String start() throws Exception {
        editor.start("""
                {textDocument: {
                  completion: {completionItem: {snippetSupport: true}},
                  codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}},
                  documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}""");
        return open("a.tpi", TEXT);
    }

    @Test
    void theServicesKnowTypesAndValues() throws Exception {
        String uri = start();
        assertEquals(
                List.of("other(${1:c})"), each(editor.ask("completion", uri, position(3, 23)), "textEdit.newText"));
        assertEquals(
                "x: Colour\nBound by the input take(x).",
                at(editor.ask("hover", uri, position(3, 12)), "contents.value").getAsString());
        assertEquals(List.of("red", "green"), each(at(editor.ask("documentSymbol", uri, ""), "0.children"), "name"));
        assertEquals(List.of("1"), each(editor.ask("definition", uri, position(3, 44)), "range.start.line"));
        assertEquals(
                List.of("1", "2", "2", "3"),
                each(
                        editor.ask("references", uri, position(3, 44) + ", context: {includeDeclaration: true}"),
                        "range.start.line"));
        assertEquals(
                0,
                editor.ask("formatting", uri, "options: {tabSize: 2, insertSpaces: true}")
                        .getAsJsonArray()
                        .size());
    }

    @Test
    void aConstructorIsRenamedInPatternsButNotIntoAVariable() throws Exception {
        String uri = start();
        editor.type(uri, TEXT + "channel take(Colour);");
        JsonElement changes = at(editor.ask("rename", uri, position(1, 15) + ", newName: pink"), "changes");
        assertEquals(List.of("1", "2", "2", "3"), each(changes.getAsJsonObject().get(uri), "range.start.line"));
        JsonObject params = Editor.json("{" + position(1, 15) + ", newName: x, textDocument: {uri: '" + uri + "'}}")
                .getAsJsonObject();
        assertTrue(at(editor.request("textDocument/rename", params), "error.message")
                .getAsString()
                .startsWith("x is in use here already"));
    }

    @Test
    void anOpenChannelIsDeclaredByAQuickFix() throws Exception {
        String uri = start();
        editor.awaitDiagnostics(uri, "infinite-type");
        String caret = "{line: 4, character: 7}";
        assertEquals(
                List.of("Declare channel take(Colour)"),
                each(
                        editor.ask(
                                "codeAction",
                                uri,
                                "range: {start: " + caret + ", end: " + caret + "}, context: {diagnostics: []}"),
                        "title"));
        editor.type(uri, TEXT + "channel take(Colour);");
        assertEquals(
                List.of("Colour", "other(c)", "Swap", "Swap ~ Swap", "take(Colour)"),
                each(editor.ask("documentSymbol", uri, ""), "name"));
    }
}

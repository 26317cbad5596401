package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tempi.cli.tests.Editor.at;
import static org.tempi.cli.tests.Editor.each;

import com.google.gson.JsonElement;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServerTheoriesTest extends ServerSession {

    @Test
    void theServicesWorkWithinATheory() throws Exception {
        editor.start("""
                {textDocument: {
                  completion: {completionItem: {snippetSupport: true}},
                  codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}},
                  documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}""");
        String uri = open("a.tpi", """
                theory T {
                  type N = z | s(N);
                  op p(N): N;
                  var n: N;
                  eq p(s(n)) = n;
                  reduce p(s(z));
                }""");
        JsonElement proposals = editor.ask("completion", uri, position(5, 11));
        assertEquals(List.of("n", "z", "s(${1:N})", "p(${1:N})", "if"), each(proposals, "textEdit.newText"));
        assertEquals(
                "op p(N): N;\neq p(s(n)) = n;",
                at(editor.ask("hover", uri, position(5, 9)), "contents.value").getAsString());
        assertEquals(
                List.of("N", "p(N): N", "n: N", "p(s(n)) = n", "reduce p(s(z))"),
                each(at(editor.ask("documentSymbol", uri, ""), "0.children"), "name"));
        assertEquals(
                List.of("2", "4", "5"), each(editor.ask("documentHighlight", uri, position(5, 9)), "range.start.line"));
        String caret = "{line: 5, character: 9}";
        assertEquals(
                List.of("Rewrite by p(s(n)) = n: z", "Reduce to normal form: z"),
                each(
                        editor.ask(
                                "codeAction",
                                uri,
                                "range: {start: " + caret + ", end: " + caret + "}, context: {diagnostics: []}"),
                        "title"));
    }
}

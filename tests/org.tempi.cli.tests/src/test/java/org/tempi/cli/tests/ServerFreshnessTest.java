package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tempi.cli.tests.Editor.at;
import static org.tempi.cli.tests.Editor.each;
import static org.tempi.cli.tests.Editor.json;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No verdict is shown for other texts than those it was reached on. */
class ServerFreshnessTest extends ServerSession {
    private static final String MAIN = "import \"lib.tpi\";\ncheck P ~ a;\n";
    private static final String ENDLESS = "calculus ccs;\nA = a.(A | b); B = a.(b | B);\ncheck a ~ b;\ncheck A ~ B;\n";

    private String openHolding() throws Exception {
        String main = open("main.tpi", MAIN);
        editor.awaitVerdicts(main, "holds");
        return main;
    }

    @Test
    void aClientThatCanWatchIsAskedToAndItsNewsIsHeeded() throws Exception {
        editor.start("{workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}");
        assertEquals(
                json("{watchers: [{globPattern: '**/*.tpi'}]}"),
                at(editor.await("client/registerCapability"), "params.registrations.0.registerOptions"));
        save("lib.tpi", "P = a;");
        String main = openHolding();
        String library = save("lib.tpi", "P = b;");
        editor.tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of(Map.of("uri", library, "type", 2))));
        editor.awaitDiagnostics(main, "fails");
    }

    @Test
    void withoutAWatcherAnIndirectImportIsSeenToAppearChangeAndGo() throws Exception {
        editor.start("{}");
        save("lib.tpi", "import \"deep/base.txt\";");
        String main = open("main.tpi", MAIN);
        editor.awaitDiagnostics(main, "broken-import");
        save("deep/base.txt", "P = a;");
        editor.awaitVerdicts(main, "holds");

        Path base = folder.resolve("deep/base.txt");
        FileTime written = Files.getLastModifiedTime(base);
        save("deep/base.txt", "P = b;");
        Files.setLastModifiedTime(base, written);
        assertFalse(editor.verdicts(main).contains("holds"));
        editor.awaitDiagnostics(main, "fails");

        Files.delete(base);
        assertFalse(editor.verdicts(main).contains("fails"));
        editor.awaitDiagnostics(main, "broken-import");
        editor.awaitVerdicts(main, "unknown");
        assertFalse(editor.passedOver().contains("client/registerCapability"));
        assertFalse(editor.passedOver().contains("workspace/codeLens/refresh"));
    }

    @Test
    void editingAnImportWithdrawsVerdictsUntilItIsSaved() throws Exception {
        editor.start("{workspace: {codeLens: {refreshSupport: true}}}");
        String library = open("lib.tpi", "P = b;");
        String main = open("main.tpi", MAIN);
        editor.awaitDiagnostics(main, "fails");
        editor.await("workspace/codeLens/refresh");

        editor.type(library, "P = a;");
        assertEquals(List.of(), editor.verdicts(main));
        assertTrue(editor.ask("hover", main, position(1, 1)).isJsonNull());
        assertEquals(json("[]"), at(editor.nextDiagnostics(main), "diagnostics"));
        editor.await("workspace/codeLens/refresh");

        save("lib.tpi", "P = a;");
        editor.report("didSave", library);
        editor.awaitVerdicts(main, "holds");
    }

    @Test
    void closingAnImportUnsavedBringsBackTheVerdictOnTheSavedText() throws Exception {
        editor.start("{}");
        String library = save("lib.tpi", "P = b;");
        editor.open(library, "P = a;");
        String main = openHolding();
        editor.report("didClose", library);
        assertFalse(editor.verdicts(main).contains("holds"));
        editor.awaitDiagnostics(main, "fails");
    }

    @Test
    void anImportThatTheEditorReloadsIsCheckedWithoutASave() throws Exception {
        editor.start("{}");
        String library = open("lib.tpi", "P = a;");
        String main = openHolding();
        save("lib.tpi", "P = b;");
        editor.type(library, "P = b;");
        editor.awaitDiagnostics(main, "fails");
    }

    @Test
    void undoBringsVerdictsBackAndClosingClearsThem() throws Exception {
        editor.start("{}");
        String uri = open("a.tpi", "check a ~ b;");
        editor.awaitDiagnostics(uri, "fails");
        editor.type(uri, "check a ~ a;");
        assertEquals(json("[]"), at(editor.nextDiagnostics(uri), "diagnostics"));
        editor.type(uri, "check a ~ b;");
        assertEquals(List.of("fails"), editor.verdicts(uri));
        editor.awaitDiagnostics(uri, "fails");
        editor.report("didClose", uri);
        assertEquals(json("[]"), at(editor.nextDiagnostics(uri), "diagnostics"));
    }

    @Test
    void syntaxErrorsDoNotWaitForChecksThatNeverEnd() throws Exception {
        editor.start("{}");
        List<String> busy = List.of(open("1.tpi", ENDLESS), open("2.tpi", ENDLESS), open("3.tpi", ENDLESS));
        for (String uri : busy) {
            editor.awaitDiagnostics(uri, "fails");
        }
        assertEquals(
                List.of("syntax"),
                each(at(editor.nextDiagnostics(open("4.tpi", "check a ~ ;")), "diagnostics"), "code"));
        editor.type(busy.get(0), "P = ;");
        editor.awaitDiagnostics(busy.get(0), "syntax");
    }

    @Test
    void aStoppedCheckHasNoDiagnosticOfItsOwn() throws Exception {
        editor.start("{}");
        editor.awaitDiagnostics(open("1.tpi", "P = a.;\ncheck P ~ a;\ncheck a ~ b;"), "syntax", "fails");
    }

    @Test
    void aRewriteIsWithheldOnceAnImporterDependsOnWhatItWouldBreak() throws Exception {
        editor.start(
                "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}}}}");
        String library = open("lib.tpi", "Pair = 'a | b;");
        String selection =
                "range: {start: {line: 0, character: 7}, end: {line: 0, character: 13}}, context: {diagnostics: []}";
        assertTrue(editor.ask("codeAction", library, selection).toString().contains("Expand"));
        save("user.tpi", "import \"lib.tpi\"; check c(a).Pair |= <c(b)><tau>tt;");
        assertFalse(editor.ask("codeAction", library, selection).toString().contains("Expand"));
    }

    @Test
    void anImportThatIsOpenUnderTwoNamesIsReadByItsOwn() throws Exception {
        editor.start("{}");
        open("real.tpi", "Q = a;");
        String link = Files.createSymbolicLink(folder.resolve("link.tpi"), folder.resolve("real.tpi"))
                .toUri()
                .toString();
        editor.open(link, "Q = a;");
        String model = open("model.tpi", "import \"link.tpi\"; check Q ~ a;");
        editor.awaitVerdicts(model, "holds");
        editor.type(link, "Q = b;");
        save("link.tpi", "Q = b;");
        editor.report("didSave", link);
        editor.awaitVerdicts(model, "fails");
    }
}

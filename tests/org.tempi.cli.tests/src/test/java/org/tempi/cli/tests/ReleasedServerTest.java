package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.released.Release;

/** An editor that was set up for a release gets the same services. */
class ReleasedServerTest extends ServerSession {
    private static final String CLIENT =
            "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}}";

    private static JsonElement recorded(Release release, String answer) throws IOException {
        return Editor.json(Files.readString(release.resolve("server/" + answer)));
    }

    @ParameterizedTest
    @MethodSource("org.tempi.lang.tests.released.Release#all")
    void theCapabilitiesStay(Release release) throws Exception {
        JsonElement released = recorded(release, "initialize.json");
        // Withdrawn on purpose: a list that opens unasked takes the next Enter.
        Editor.at(released, "capabilities.completionProvider").getAsJsonObject().remove("triggerCharacters");
        JsonElement today = editor.result("initialize", Map.of("capabilities", Editor.json(CLIENT)));
        // The protocol announces a service by true, or by its options.
        JsonObject offered = Editor.at(today, "capabilities").getAsJsonObject();
        offered.asMap()
                .replaceAll((service, value) -> value.isJsonObject()
                                && Editor.json("true").equals(Editor.at(released, "capabilities." + service))
                        ? Editor.json("true")
                        : value);
        assertEquals(List.of(), new RecordedTree(released, Set.of()).lostIn(today));
    }

    @ParameterizedTest
    @MethodSource("org.tempi.lang.tests.released.Release#all")
    void theDiagnosticsKeepTheirCodesAndPlaces(Release release) throws Exception {
        editor.start("{}");
        String uri = open("model.tpi", Files.readString(release.resolve("server/model.tpi")));
        JsonElement today;
        do {
            today = Editor.at(editor.nextDiagnostics(uri), "diagnostics");
        } while (!Editor.each(today, "code").contains("fails"));
        assertEquals(
                List.of(), new RecordedTree(recorded(release, "diagnostics.json"), Set.of("message")).lostIn(today));
    }
}

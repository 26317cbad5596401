package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifTest {
    private static final String PLACE = "locations.0.physicalLocation.";

    @TempDir
    Path folder;

    private JsonElement check(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("m.tpi"), text);
        return runOf(Run.of("check", "--format=sarif", file.toString()));
    }

    private static JsonElement runOf(Run run) {
        return at(JsonParser.parseString(run.out()), "runs.0");
    }

    private static JsonElement at(JsonElement json, String path) {
        JsonElement found = json;
        for (String step : path.split("\\.")) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(step))
                    : found.getAsJsonObject().get(step);
        }
        return found;
    }

    private static List<String> ofEachResult(JsonElement run, String path) {
        return at(run, "results").getAsJsonArray().asList().stream()
                .map(result -> at(result, path).getAsString())
                .toList();
    }

    @Test
    void aLabelIsNeitherAPlaceholderNorALink() throws IOException {
        String message = ofEachResult(check("check \"{0} \\\\[see](1)\": a ~ b;"), "message.text")
                .get(0);
        assertTrue(message.startsWith("{{0}} \\\\\\[see\\](1): "), message);
    }

    @Test
    void eachResultHasAWholeRegionAndADescribedRule() throws IOException {
        JsonElement run = check("calculus ccs; P = (a) \\ {z};\ncheck a\n  ~ b;");
        assertEquals(
                List.of(List.of("1", "2"), List.of("23", "1"), List.of("1", "3"), List.of("28", "7")),
                Stream.of("startLine", "startColumn", "endLine", "endColumn")
                        .map(field -> ofEachResult(run, PLACE + "region." + field))
                        .toList());
        for (JsonElement result : at(run, "results").getAsJsonArray()) {
            JsonElement rule = at(run, "tool.driver.rules." + at(result, "ruleIndex"));
            assertEquals(at(result, "ruleId"), at(rule, "id"));
            for (String field : List.of("shortDescription", "fullDescription", "help")) {
                assertFalse(at(rule, field + ".text").getAsString().isBlank());
            }
        }
    }

    @Test
    void fingerprintsAreThoseOfGitHubAndSurviveEditsAbove() throws IOException {
        String hash = "partialFingerprints.primaryLocationLineHash";
        // What GitHub's uploader computes for the first line of this text.
        assertEquals(
                "271789c17abda88f:1",
                ofEachResult(check(" a\nb\n  \t\tc\n d"), hash).get(0));
        String checks = "check a ~ b;\n".repeat(20);
        List<String> hashes = ofEachResult(check(checks), hash);
        assertEquals(20, hashes.stream().distinct().count());
        assertEquals(hashes, ofEachResult(check("P = a;\r\n" + checks.replace("\n", "\r\n  ")), hash));
    }

    @Test
    void relativeNamesStayRelativeAndLinksAreResolved() throws Exception {
        Files.writeString(folder.resolve("a:b %20#.tpi"), "check a ~ b;");
        Files.createSymbolicLink(folder.resolve("link.tpi"), Files.writeString(folder.resolve("real"), "check a ~ b;"));
        JsonElement run = runOf(Run.shell(folder, "tpi check --format sarif ."));
        assertEquals(List.of("a%3Ab%20%2520%23.tpi", "real"), ofEachResult(run, PLACE + "artifactLocation.uri"));
        String base = ofEachResult(run, PLACE + "artifactLocation.uriBaseId").get(0);
        assertEquals(
                folder.toRealPath().toUri().toString(),
                at(run, "originalUriBaseIds." + base + ".uri").getAsString());
    }
}

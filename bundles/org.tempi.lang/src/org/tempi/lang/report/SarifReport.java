package org.tempi.lang.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Report;
import org.tempi.lang.text.Sources;

/** Results as SARIF 2.1.0, for code scanning. Checks that hold are left out, as those services show every result as a finding. */
public final class SarifReport {
    private static final String ROOT_ID = "%SRCROOT%";

    private record Finding(Rule rule, String message, Location location) {}

    private final Path root = Sources.identity(Path.of(""));
    private final List<Finding> findings = new ArrayList<>();
    private final List<Rule> rules;
    private final Map<Path, List<String>> lineHashes = new HashMap<>();

    private SarifReport(Report report) {
        report.problems()
                .forEach(problem ->
                        findings.add(new Finding(Rule.of(problem.code()), problem.message(), problem.location())));
        for (CheckResult check : report.checks()) {
            check.severity()
                    .ifPresent(severity -> findings.add(new Finding(
                            Rule.of(check.status(), severity),
                            check.title() + ": " + check.summary(),
                            check.location())));
        }
        rules = findings.stream().map(Finding::rule).distinct().toList();
    }

    public static String of(Report report, String toolVersion) {
        JsonObject log = text("version", "2.1.0");
        log.addProperty("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        log.add("runs", only(new SarifReport(report).run(toolVersion)));
        return JsonReport.print(log);
    }

    private JsonObject run(String toolVersion) {
        JsonObject driver = text("name", "Tempi");
        driver.addProperty("version", toolVersion);
        driver.add("rules", JsonReport.array(rules, SarifReport::descriptor));
        JsonObject folder = text("uri", root.toUri().toASCIIString());
        JsonObject invocation = member("workingDirectory", folder);
        invocation.addProperty("executionSuccessful", true);
        JsonObject run = member("tool", member("driver", driver));
        run.add("invocations", only(invocation));
        run.add("originalUriBaseIds", member(ROOT_ID, folder));
        run.addProperty("columnKind", "utf16CodeUnits");
        run.add("results", JsonReport.array(findings, this::result));
        return run;
    }

    private static JsonObject descriptor(Rule rule) {
        JsonObject descriptor = text("id", rule.id());
        descriptor.add("shortDescription", message(rule.title()));
        descriptor.add("fullDescription", message(rule.description()));
        descriptor.add("help", message(rule.help()));
        descriptor.add("defaultConfiguration", text("level", level(rule)));
        return descriptor;
    }

    private JsonObject result(Finding finding) {
        Location location = finding.location();
        JsonObject region = new JsonObject();
        region.addProperty("startLine", location.line());
        region.addProperty("startColumn", location.column());
        region.addProperty("endLine", location.endLine());
        region.addProperty("endColumn", location.endColumn());
        JsonObject place = member("artifactLocation", artifact(location.file()));
        place.add("region", region);
        List<String> hashes = lineHashes.computeIfAbsent(location.file(), SarifReport::lineHashesOf);
        JsonObject result = text("ruleId", finding.rule().id());
        result.addProperty("ruleIndex", rules.indexOf(finding.rule()));
        result.addProperty("level", level(finding.rule()));
        result.add("message", message(finding.message()));
        result.add("locations", only(member("physicalLocation", place)));
        result.add(
                "partialFingerprints",
                text("primaryLocationLineHash", hashes.get(Math.min(location.line(), hashes.size()) - 1)));
        return result;
    }

    /** GitHub reads every file as UTF-8. */
    private static List<String> lineHashesOf(Path file) {
        try {
            return LineHashes.of(new String(Sources.bytes(file), StandardCharsets.UTF_8));
        } catch (IOException reportedAsFinding) {
            return LineHashes.of("");
        }
    }

    /** GitHub cannot show a finding under the name of a symbolic link. */
    private JsonObject artifact(Path file) {
        if (file.isAbsolute()) {
            return text("uri", file.toUri().toASCIIString());
        }
        Path real = Sources.identity(file);
        Path shown = Stream.of(real, root.resolve(file).normalize())
                .filter(candidate -> candidate.startsWith(root) && !candidate.equals(root))
                .findFirst()
                .orElse(real);
        if (!shown.startsWith(root) || shown.equals(root)) {
            return text("uri", shown.toUri().toASCIIString());
        }
        // A colon would make the start of a relative name a scheme.
        JsonObject artifact = text(
                "uri", root.toUri().relativize(shown.toUri()).toASCIIString().replace(":", "%3A"));
        artifact.addProperty("uriBaseId", ROOT_ID);
        return artifact;
    }

    private static String level(Rule rule) {
        return rule.severity() == Code.Severity.INFO ? "note" : rule.severity().toString();
    }

    /** Viewers would take {@code {0}} for a placeholder, and the formula {@code [a](F)} for a link. */
    private static JsonObject message(String plain) {
        return text("text", plain.replaceAll("[{}]", "$0$0").replaceAll("[\\\\\\[\\]]", "\\\\$0"));
    }

    private static JsonArray only(JsonElement element) {
        return JsonReport.array(List.of(element), same -> same);
    }

    private static JsonObject text(String name, String value) {
        return member(name, new JsonPrimitive(value));
    }

    private static JsonObject member(String name, JsonElement value) {
        JsonObject json = new JsonObject();
        json.add(name, value);
        return json;
    }
}

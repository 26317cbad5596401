package org.tempi.lang.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Report;

/** Results as SARIF 2.1.0, for code scanning. Checks that hold are left out, as those services show every result as a finding. */
public final class SarifReport {
    private record Finding(String rule, Code.Severity severity, String message, Location location) {}

    private SarifReport() {}

    public static String of(Report report) {
        List<Finding> findings = new ArrayList<>();
        report.problems()
                .forEach(problem -> findings.add(new Finding(
                        problem.code().toString(), problem.code().severity(), problem.message(), problem.location())));
        for (CheckResult check : report.checks()) {
            check.severity()
                    .ifPresent(severity -> findings.add(new Finding(
                            "check-" + check.status(),
                            severity,
                            check.title() + ": " + check.summary(),
                            check.location())));
        }
        JsonObject driver = text("name", "Tempi");
        driver.add(
                "rules",
                JsonReport.array(findings.stream().map(Finding::rule).distinct().toList(), rule -> text("id", rule)));
        JsonObject run = member("tool", member("driver", driver));
        run.addProperty("columnKind", "utf16CodeUnits");
        run.add("results", JsonReport.array(findings, SarifReport::result));
        JsonObject root = text("version", "2.1.0");
        root.addProperty("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        root.add("runs", JsonReport.array(List.of(run), only -> only));
        return JsonReport.print(root);
    }

    private static JsonObject result(Finding finding) {
        JsonObject region = new JsonObject();
        region.addProperty("startLine", finding.location().line());
        region.addProperty("startColumn", finding.location().column());
        JsonObject place =
                member("artifactLocation", text("uri", uri(finding.location().file())));
        place.add("region", region);
        JsonObject result = text("ruleId", finding.rule());
        result.addProperty(
                "level",
                finding.severity() == Code.Severity.INFO
                        ? "note"
                        : finding.severity().toString());
        result.add("message", text("text", finding.message()));
        result.add("locations", JsonReport.array(List.of(place), only -> member("physicalLocation", only)));
        return result;
    }

    private static String uri(Path file) {
        try {
            String relative = file.toString().replace(File.separatorChar, '/');
            return file.isAbsolute() || relative.contains(":")
                    ? file.toUri().toASCIIString()
                    : new URI(null, null, relative, null).toASCIIString();
        } catch (URISyntaxException unusual) {
            return file.toUri().toASCIIString();
        }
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

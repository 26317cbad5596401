package org.tempi.lang.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import org.tempi.core.result.Verdict;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;

/** Results as JSON. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Report report) {
        JsonObject root = new JsonObject();
        root.add("checks", array(report.checks(), JsonReport::check));
        root.add("problems", array(report.problems(), JsonReport::problem));
        return print(root);
    }

    static String print(JsonElement json) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> conversion) {
        JsonArray array = new JsonArray();
        items.stream().map(conversion).forEach(array::add);
        return array;
    }

    private static JsonObject at(Location location) {
        JsonObject json = new JsonObject();
        json.addProperty("file", location.file().toString());
        json.addProperty("line", location.line());
        json.addProperty("column", location.column());
        return json;
    }

    private static JsonObject check(CheckResult result) {
        Verdict verdict = result.verdict();
        JsonObject json = at(result.location());
        json.addProperty("label", result.label());
        json.addProperty("text", result.text());
        json.addProperty("status", result.status().toString());
        json.addProperty("message", verdict.message());
        verdict.formula().ifPresent(formula -> json.addProperty("formula", formula));
        verdict.condition().ifPresent(condition -> json.addProperty("condition", condition));
        verdict.value().ifPresent(value -> json.addProperty("value", value));
        if (!verdict.play().isEmpty()) {
            json.add("play", array(verdict.play(), JsonPrimitive::new));
        }
        if (!verdict.witness().isEmpty()) {
            json.add("witness", array(verdict.witness(), JsonPrimitive::new));
        }
        json.addProperty("states", verdict.states());
        json.addProperty("milliseconds", result.time().toMillis());
        return json;
    }

    private static JsonObject problem(Problem problem) {
        JsonObject json = at(problem.location());
        json.addProperty("severity", problem.code().severity().toString());
        json.addProperty("code", problem.code().toString());
        json.addProperty("message", problem.message());
        return json;
    }
}

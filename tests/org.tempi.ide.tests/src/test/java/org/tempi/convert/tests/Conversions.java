package org.tempi.convert.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tempi.cli.Main;

/** Converts and checks files in a folder, for the tests of each format. */
record Conversions(Path folder) {
    record Run(int status, String out, String err) {}

    static Run run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(out, err, arguments);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    String write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String convert(String... arguments) {
        Run run = run(Stream.concat(Stream.of("convert"), Stream.of(arguments)).toArray(String[]::new));
        assertEquals("", run.err());
        assertEquals(0, run.status());
        return run.out();
    }

    /** The value of each reduction, and the status of each other claim. */
    List<String> results(String converted) {
        Run run = run("check", "--format", "json", "--timeout", "20", write("converted.tpi", converted));
        assertTrue(run.status() < 2, run.out() + converted);
        List<String> results = new ArrayList<>();
        for (JsonElement element :
                JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("checks")) {
            JsonObject check = element.getAsJsonObject();
            results.add(check.get(check.has("value") ? "value" : "status").getAsString());
        }
        return results;
    }

    /** @param place the name of a file, a line and a column */
    void assertRefused(String file, String place, String words) {
        Run run = run("convert", file);
        assertEquals(2, run.status(), run.out());
        assertEquals("", run.out());
        assertTrue(run.err().contains(place + ": error: ") && run.err().contains(words), run.err());
    }
}

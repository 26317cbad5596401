package org.tempi.maven.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.lang.tests.released.Release;

/** A POM that was written for a release builds as it did. Each case is a module, so that Maven starts only once. */
class ReleasedBuildsTest {
    private static final String NONE = "-";

    /** A row of {@code builds.tsv}, with its settings given as parameters or as properties. */
    private record Case(
            String module,
            boolean byProperty,
            List<String> models,
            Map<String, String> settings,
            String result,
            String report,
            String reported) {
        static Case of(List<String> row, boolean byProperty) {
            return new Case(
                    row.get(0) + (byProperty ? "-by-property" : ""),
                    byProperty,
                    List.of(row.get(1).split(" ")),
                    Stream.of(row.get(2).split(" "))
                            .filter(setting -> !setting.equals(NONE))
                            .map(setting -> setting.split("=", 2))
                            .collect(Collectors.toMap(setting -> setting[0], setting -> setting[1])),
                    row.get(3),
                    row.get(4),
                    row.get(5));
        }
    }

    @ParameterizedTest
    @MethodSource("org.tempi.lang.tests.released.Release#all")
    void eachParameterAndPropertyKeepsItsEffect(Release release, @TempDir Path folder) throws Exception {
        Map<String, Optional<String>> properties =
                Parameter.allOf(release).stream().collect(Collectors.toMap(Parameter::name, Parameter::property));
        List<Case> cases = release.rows("maven/builds.tsv").stream()
                .flatMap(row -> Stream.of(Case.of(row, false), Case.of(row, true)))
                .toList();
        assertEquals(
                properties.keySet(),
                cases.stream()
                        .flatMap(each -> each.settings().keySet().stream())
                        .collect(Collectors.toSet()));

        Project project = new Project(folder);
        project.parent("", "pom", cases.stream().map(Case::module).toArray(String[]::new));
        for (Case each : cases) {
            project.module(each.module(), "pom", settingsOf(each, properties));
            for (String model : each.models()) {
                project.write(each.module() + "/" + model, Files.readString(release.resolve("command/files/" + model)));
            }
        }
        String log = project.build("--fail-at-end", "test").log();
        for (Case each : cases) {
            assertOutcome(each, folder.resolve(each.module()), log);
        }
    }

    private static String settingsOf(Case each, Map<String, Optional<String>> properties) {
        StringBuilder asProperties = new StringBuilder();
        StringBuilder asParameters = new StringBuilder();
        each.settings()
                .forEach((name, value) -> properties
                        .get(name)
                        .filter(property -> each.byProperty())
                        .ifPresentOrElse(
                                property -> asProperties.append(element(property, value)),
                                () -> asParameters.append(element(name, value.contains(",") ? listOf(value) : value))));
        return element("properties", asProperties)
                + element("build", element("plugins", Project.tempi(element("configuration", asParameters))));
    }

    private static String listOf(String values) {
        return Stream.of(values.split(","))
                .map(value -> element("source", value))
                .collect(Collectors.joining());
    }

    private static String element(String name, CharSequence contents) {
        return "<" + name + ">" + contents + "</" + name + ">";
    }

    private static void assertOutcome(Case each, Path module, String log) throws IOException {
        assertTrue(
                Pattern.compile("] " + each.module() + " \\.+ " + each.result())
                        .matcher(log)
                        .find(),
                () -> each + "\n" + log);
        if (each.report().equals(NONE)) {
            assertFalse(Files.exists(module.resolve("target")), each::toString);
        } else {
            String report = Files.readString(module.resolve(each.report()));
            assertTrue(report.contains(each.reported()), () -> each + "\n" + report);
        }
    }
}

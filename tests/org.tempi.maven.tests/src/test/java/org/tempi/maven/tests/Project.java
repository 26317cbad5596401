package org.tempi.maven.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's project with modules, built by a Maven of its own. */
record Project(Path folder) {
    private static final String REPORT = "target/tempi-reports/TEST-tempi.xml";
    private static final String PARENT =
            "<groupId>demo</groupId><artifactId>parent</artifactId><version>1.0.0</version>";
    private static final Pattern TEST = Pattern.compile("<testcase classname=\"(.*?)\" name=\"(.*?)\"");

    record Build(int status, String log) {}

    static String tempi(String settings) {
        return """
                <plugin>
                  <groupId>org.tempi</groupId><artifactId>tempi-maven-plugin</artifactId><version>%s</version>
                  %s
                  <executions><execution><goals><goal>check</goal></goals></execution></executions>
                </plugin>
                """.formatted(System.getProperty("tempi.version"), settings);
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    void parent(String plugins, String packaging, String... modules) throws IOException {
        write(
                "pom.xml",
                pom(PARENT + "<packaging>pom</packaging><build><plugins>" + plugins + "</plugins></build>"
                        + Stream.of(modules)
                                .map(module -> "<module>" + module + "</module>")
                                .collect(Collectors.joining("", "<modules>", "</modules>"))));
        for (String module : modules) {
            module(module, packaging, "");
        }
    }

    /** @param contents further elements of its POM */
    void module(String name, String packaging, String contents) throws IOException {
        write(
                name + "/pom.xml",
                pom("<parent>%s</parent><artifactId>%s</artifactId><packaging>%s</packaging>%s"
                        .formatted(PARENT, name, packaging, contents)));
    }

    private static String pom(String contents) {
        return "<project><modelVersion>4.0.0</modelVersion>" + contents + "</project>";
    }

    Build build(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                        .toString(),
                "--batch-mode",
                "--offline",
                "-Dmaven.repo.local=" + System.getProperty("repository.own"),
                "-Dmaven.repo.local.tail=" + System.getProperty("repository.user")));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("build.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process maven = builder.start();
        try {
            assertTrue(maven.waitFor(5, TimeUnit.MINUTES), "Maven hangs");
        } finally {
            maven.destroyForcibly();
        }
        return new Build(maven.exitValue(), Files.readString(log));
    }

    /** Each test in each report, as its module, class and name. */
    List<String> reported() throws IOException {
        List<String> tests = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path report : files.filter(file -> file.endsWith(REPORT)).toList()) {
                Path module = folder.relativize(report.getParent().getParent().getParent());
                TEST.matcher(Files.readString(report))
                        .results()
                        .forEach(test -> tests.add(module + ": " + test.group(1) + " " + test.group(2)));
            }
        }
        return tests.stream().sorted().toList();
    }
}

package org.tempi.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShareTest {
    @TempDir
    Path root;

    private MavenProject parent;
    private MavenProject child;
    private Path model;

    private MavenProject module(Path folder) {
        MavenProject module = new MavenProject();
        module.setArtifactId(folder.getFileName().toString());
        module.setFile(folder.resolve("pom.xml").toFile());
        return module;
    }

    @BeforeEach
    void declareTheGoalInAParent() throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("models")).resolve("top.tpi"), "const N = 1;");
        model = Files.writeString(Files.createDirectory(root.resolve("child")).resolve("m.tpi"), "const K = 1;");
        Plugin plugin = new Plugin();
        plugin.setGroupId("org.tempi");
        plugin.setArtifactId("tempi-maven-plugin");
        parent = module(root);
        parent.getBuild().addPlugin(plugin);
        child = module(root.resolve("child"));
        child.setOriginalModel(new Model());
        child.setParent(parent);
    }

    private Share childAmong(MavenProject... all) {
        return new Share(model.getParent(), new Modules(child, List.of(all), true, true), new SystemStreamLog());
    }

    @Test
    void aSourceThatNoModuleHasStaysToBeReported() {
        List<Path> slip = List.of(root.resolve("child/modles"));
        assertEquals(slip, childAmong(parent, child).files(slip));
        assertEquals(List.of(), childAmong(parent, child).files(List.of(root.resolve("child/models"))));
    }

    @Test
    void aConstantThatNoModuleHasStaysToBeReported() {
        assertEquals(
                Map.of("K", 1, "Slip", 3),
                childAmong(parent, child).overrides(Map.of("K", 1, "N", 2, "Slip", 3), List.of(model)));
    }

    @Test
    void aModuleThatIsBuiltAloneLeavesOutWhatItLacks() {
        assertEquals(List.of(), childAmong(child).files(List.of(root.resolve("child/models"))));
        assertEquals(Map.of("K", 1), childAmong(child).overrides(Map.of("K", 1, "N", 2), List.of(model)));
    }
}

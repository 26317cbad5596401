package org.tempi.maven.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildsTest {
    private Project project;

    @BeforeEach
    void create(@TempDir Path folder) {
        project = new Project(folder);
    }

    private String assertPasses(String... arguments) throws Exception {
        Project.Build build = project.build(arguments);
        assertEquals(0, build.status(), build.log());
        return build.log();
    }

    @Test
    void inATychoBuildEachBundleChecksItsOwnModels() throws Exception {
        String tycho = """
                <plugin>
                  <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId>
                  <version>%s</version><extensions>true</extensions>
                </plugin>
                """.formatted(System.getProperty("tycho.version"));
        String[] bundles = {"sized", "plain", "empty"};
        project.parent(
                tycho + Project.tempi("<configuration><constants><N>2</N></constants></configuration>"),
                "eclipse-plugin",
                bundles);
        for (String bundle : bundles) {
            project.write(bundle + "/build.properties", "bin.includes = META-INF/\n");
            project.write(
                    bundle + "/META-INF/MANIFEST.MF",
                    "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + bundle
                            + "\nBundle-Version: 1.0.0\n");
        }
        project.write("docs/top.tpi", "check \"top\": a ~ a;");
        project.write("sized/models/m.tpi", "const N = 1; check \"overridden\": t[N].a ~ t[2].a;");
        project.write("plain/m.tpi", "automaton A(p) { s -> s: a!p [p > 5]; } check \"with Z3\": A(6) ~ A(6);");
        assertPasses("package");
        assertEquals(
                List.of(": docs/top.tpi top", "plain: m.tpi with Z3", "sized: models/m.tpi overridden"),
                project.reported());
        assertTrue(Files.exists(project.folder().resolve("empty/target/empty-1.0.0.jar")));
    }

    @Test
    void theSwitchesForTestsApplyAndAParentChecksModulesThatDoNotInheritTheGoal() throws Exception {
        project.parent(Project.tempi("<inherited>false</inherited>"), "pom", "child", "skipTests", "maven.test.skip");
        for (String skip : List.of("skipTests", "maven.test.skip")) {
            project.module(
                    skip,
                    "pom",
                    "<properties><%1$s>true</%1$s></properties><build><plugins>%2$s</plugins></build>"
                            .formatted(skip, Project.tempi("")));
            project.write(skip + "/m.tpi", "check \"skipped\": a ~ b;");
        }
        project.write("child/m.tpi", "check \"wrong\": a ~ b;");
        assertTrue(assertPasses("test", "-Dmaven.test.failure.ignore").contains("[ERROR] 1 check in 1 file: 1 fails"));
        assertEquals(List.of(": child/m.tpi wrong"), project.reported());
    }

    @Test
    void inheritedSourcesNeedNotBeInEveryModuleAndAreCheckedOnce() throws Exception {
        project.parent(Project.tempi(""), "pom", "with", "without");
        project.write("with/models/m.tpi", "check \"own\": a ~ a;");
        project.write("shared/s.tpi", "check \"shared\": a ~ a;");
        assertPasses("test", "-Dtempi.sources=models," + project.folder().resolve("shared"));
        assertEquals(List.of(": shared/s.tpi shared", "with: models/m.tpi own"), project.reported());
    }
}

package org.tempi.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.lang.report.JUnitReport;
import org.tempi.lang.report.SlowCheckListener;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;
import org.tempi.lang.text.FileErrors;
import org.tempi.lang.text.Sources;

/** Decides the checks and laws of .tpi files, writes the results as JUnit XML, and fails the build unless they stand. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public class CheckMojo extends AbstractMojo {
    /** The files and folders to check. Without any, the folder of the project, less those of modules that run the goal. */
    @Parameter(property = "tempi.sources")
    private List<File> sources = List.of();

    @Parameter(defaultValue = "${basedir}", readonly = true)
    private File basedir;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project = new MavenProject();

    @Parameter(defaultValue = "${session.allProjects}", readonly = true)
    private List<MavenProject> allProjects = List.of();

    @Parameter(defaultValue = "${session.request.recursive}", readonly = true)
    private boolean recursive = true;

    @Parameter(defaultValue = "${mojoExecution.source}", readonly = true)
    private MojoExecution.Source calledFrom;

    /** Values that override constants, as in <code>&lt;N&gt;8&lt;/N&gt;</code>. */
    @Parameter
    private Map<String, String> constants = Map.of();

    /** The most states for each check. */
    @Parameter(property = "tempi.maxStates")
    private int maxStates = Limits.DEFAULT.maxStates();

    /** The most seconds for each check. */
    @Parameter(property = "tempi.timeout")
    private double timeout = Limits.DEFAULT.timeout().toSeconds();

    /** Whether state spaces may be reduced. No verdict depends on it, given enough time and states. */
    @Parameter(property = "tempi.reductions")
    private boolean reductions = true;

    /** Whether a check that is answered unknown fails the build. */
    @Parameter(property = "tempi.failOnUnknown", defaultValue = "true")
    private boolean failOnUnknown;

    /** Where the JUnit XML goes. */
    @Parameter(property = "tempi.report", defaultValue = "${project.build.directory}/tempi-reports/TEST-tempi.xml")
    private File report;

    /** Skips the goal. */
    @Parameter(property = "tempi.skip", defaultValue = "false")
    private boolean skip;

    /** Skips the goal along with the other tests. */
    @Parameter(property = "skipTests", defaultValue = "false")
    private boolean skipTests;

    /** Skips the goal along with compiling and running the other tests. */
    @Parameter(property = "maven.test.skip", defaultValue = "false")
    private boolean mavenTestSkip;

    /** Whether the build goes on although checks fail or models have errors. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    private boolean testFailureIgnore;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || skipTests || mavenTestSkip) {
            getLog().info("Checks are skipped.");
            return;
        }
        if (maxStates <= 0 || !(timeout > 0)) {
            throw new MojoExecutionException("maxStates and timeout must be positive");
        }
        Map<String, Integer> overrides = overrides();
        Options options = (reductions ? Options.DEFAULT : Options.DEFAULT.withoutReductions())
                .withLimits(Limits.of(maxStates, timeout));
        Modules modules = new Modules(project, allProjects, recursive, calledFrom == MojoExecution.Source.CLI);
        Share share = new Share(basedir.toPath(), modules, getLog());
        String settings =
                List.of(overrides, options, failOnUnknown, testFailureIgnore).toString();
        List<Path> files = share.files(sources.stream().map(File::toPath).toList()).stream()
                .filter(file -> modules.claim(Sources.identity(file) + settings))
                .toList();
        if (files.isEmpty()) {
            getLog().info("No models to check in this module.");
            return;
        }
        conclude(Batch.check(files, share.overrides(overrides, files), options, new Logger()));
    }

    private void conclude(Report results) throws MojoExecutionException, MojoFailureException {
        try {
            Files.createDirectories(report.getAbsoluteFile().toPath().getParent());
            Files.writeString(report.toPath(), JUnitReport.of(results, basedir.toPath()));
        } catch (IOException unwritable) {
            throw new MojoExecutionException(
                    "Cannot write " + report + ": " + FileErrors.cause(unwritable), unwritable);
        }
        if (results.exitStatus() == Report.ALL_HOLD || results.exitStatus() == Report.SOME_UNKNOWN && !failOnUnknown) {
            getLog().info(results.summary());
        } else if (testFailureIgnore) {
            getLog().error(results.summary() + ". See " + report);
        } else {
            throw new MojoFailureException(results.summary() + ". See " + report);
        }
    }

    private Map<String, Integer> overrides() throws MojoExecutionException {
        Map<String, Integer> values = new LinkedHashMap<>();
        for (Map.Entry<String, String> constant : constants.entrySet()) {
            try {
                values.put(
                        constant.getKey(),
                        Integer.valueOf(String.valueOf(constant.getValue()).strip()));
            } catch (NumberFormatException malformed) {
                throw new MojoExecutionException(
                        "The constant " + constant.getKey() + " must be an integer, not '" + constant.getValue() + "'");
            }
        }
        return values;
    }

    private final class Logger extends SlowCheckListener {
        private final Set<Problem> logged = new HashSet<>();

        @Override
        public void found(Problem problem) {
            if (logged.add(problem)) {
                log(problem.code().severity(), TextReport.line(problem));
            }
        }

        @Override
        public void finished(CheckResult result) {
            // A reduce claims nothing, and is there to be seen.
            Optional<Code.Severity> level =
                    result.severity().or(() -> result.verdict().value().map(any -> Code.Severity.INFO));
            TextReport.lines(result, false)
                    .forEach(
                            line -> level.ifPresentOrElse(severity -> log(severity, line), () -> getLog().debug(line)));
        }

        @Override
        protected void tell(String progress) {
            getLog().info(progress);
        }

        private void log(Code.Severity severity, String line) {
            switch (severity) {
                case ERROR -> getLog().error(line);
                case WARNING -> getLog().warn(line);
                default -> getLog().info(line);
            }
        }
    }
}

package org.tempi.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.tempi.engine.budget.Limits;
import org.tempi.engine.result.Options;
import org.tempi.lang.report.JUnitReport;
import org.tempi.lang.report.SlowCheckListener;
import org.tempi.lang.report.TextReport;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.result.Report;
import org.tempi.lang.run.Batch;

/** Decides the checks and laws of .tpi files, writes the results as JUnit XML, and fails the build unless they stand. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public class CheckMojo extends AbstractMojo {
    /** The files and folders to check. Without any, the folder of the project. */
    @Parameter(property = "tempi.sources")
    private List<File> sources = List.of();

    @Parameter(defaultValue = "${basedir}", readonly = true)
    private File basedir;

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

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Checks are skipped.");
            return;
        }
        if (maxStates <= 0 || !(timeout > 0)) {
            throw new MojoExecutionException("maxStates and timeout must be positive");
        }
        Report results = Batch.check(
                (sources.isEmpty() ? List.of(basedir) : sources)
                        .stream().map(File::toPath).toList(),
                overrides(),
                (reductions ? Options.DEFAULT : Options.DEFAULT.withoutReductions())
                        .withLimits(Limits.of(maxStates, timeout)),
                new Logger());
        try {
            Files.createDirectories(report.getAbsoluteFile().toPath().getParent());
            Files.writeString(report.toPath(), JUnitReport.of(results, basedir.toPath()));
        } catch (IOException unwritable) {
            throw new MojoExecutionException("Cannot write " + report + ": " + unwritable.getMessage(), unwritable);
        }
        if (results.exitStatus() != Report.ALL_HOLD && (results.exitStatus() != Report.SOME_UNKNOWN || failOnUnknown)) {
            throw new MojoFailureException(results.summary() + ". See " + report);
        }
        getLog().info(results.summary());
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
        @Override
        public void found(Problem problem) {
            log(problem.code().severity(), TextReport.line(problem));
        }

        @Override
        public void finished(CheckResult result) {
            TextReport.lines(result, false)
                    .forEach(line -> result.severity()
                            .ifPresentOrElse(severity -> log(severity, line), () -> getLog().debug(line)));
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

package org.tempi.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/**
 * The modules of a build, as seen from one of them. Declared in a parent, the goal runs in each with the same configuration.
 *
 * @param recursive whether Maven has read the modules of the project
 * @param everywhere whether the goal was named on the command line, and so runs in every module
 */
record Modules(MavenProject project, List<MavenProject> all, boolean recursive, boolean everywhere) {
    private static final String PLUGIN = "org.tempi:tempi-maven-plugin";

    /** The folders of the other modules that the goal runs in. */
    List<Path> otherFolders() {
        return all.stream()
                .filter(module -> !module.equals(project) && (everywhere || runsTheGoal(module)))
                .map(module -> module.getBasedir().toPath())
                .toList();
    }

    /** Whether the configuration may be meant for modules that this build has not read. */
    boolean areOutOfSight() {
        return !recursive && !project.getModules().isEmpty()
                || !declaresTheGoal(project)
                        && Stream.iterate(project.getParent(), Objects::nonNull, MavenProject::getParent)
                                .anyMatch(ancestor -> declaresTheGoal(ancestor) && !all.contains(ancestor));
    }

    /** Whether the configuration is for this module alone. Any project of packaging pom may be a parent. */
    boolean isAlone() {
        return otherFolders().isEmpty()
                && !areOutOfSight()
                && !project.getPackaging().equals("pom");
    }

    /** Takes on a question for this module, unless another has done so. */
    boolean claim(String question) {
        MavenProject keeper = all.isEmpty() ? project : all.get(0);
        synchronized (keeper) {
            String key = PLUGIN + ":" + question;
            if (keeper.getContextValue(key) == null) {
                keeper.setContextValue(key, project.getId());
            }
            return project.getId().equals(keeper.getContextValue(key));
        }
    }

    private static boolean runsTheGoal(MavenProject module) {
        Plugin plugin = module.getPlugin(PLUGIN);
        return plugin != null
                && plugin.getExecutions().stream()
                        .anyMatch(execution -> execution.getGoals().contains("check"));
    }

    private static boolean declaresTheGoal(MavenProject module) {
        Model written = Objects.requireNonNullElse(module.getOriginalModel(), module.getModel());
        return Stream.<BuildBase>concat(
                        Stream.of(written.getBuild()),
                        written.getProfiles().stream().map(Profile::getBuild))
                .filter(Objects::nonNull)
                .anyMatch(build -> build.getPluginsAsMap().containsKey(PLUGIN));
    }
}

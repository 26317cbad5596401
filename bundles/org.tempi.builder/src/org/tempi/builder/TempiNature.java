package org.tempi.builder;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose {@code .tpi} files are checked on save. */
public final class TempiNature implements IProjectNature {
    public static final String ID = "org.tempi.builder.nature";

    private IProject project;

    public static boolean isOn(IProject project) throws CoreException {
        return project.isAccessible() && project.hasNature(ID);
    }

    static void addTo(IProject project) throws CoreException {
        if (project.isAccessible() && !project.hasNature(ID)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                    .toArray(String[]::new));
            // Not configured by the workspace, which refuses any change if the project has a nature that is not
            // installed here.
            description.setBuildSpec(withBuilder(description));
            project.setDescription(description, IResource.AVOID_NATURE_CONFIG | IResource.KEEP_HISTORY, null);
        }
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Arrays.stream(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(TempiBuilder.ID));
    }

    private static ICommand[] withBuilder(IProjectDescription description) {
        ICommand command = description.newCommand();
        command.setBuilderName(TempiBuilder.ID);
        return Stream.concat(otherBuilders(description), Stream.of(command)).toArray(ICommand[]::new);
    }

    private void changeBuilders(Function<IProjectDescription, ICommand[]> change) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(change.apply(description));
        project.setDescription(description, null);
    }

    @Override
    public void configure() throws CoreException {
        changeBuilders(TempiNature::withBuilder);
    }

    @Override
    public void deconfigure() throws CoreException {
        changeBuilders(description -> otherBuilders(description).toArray(ICommand[]::new));
        Markers.clear(project);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }
}

package org.tempi.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.text.Sources;

/** The {@code .tpi} files of the workspace. */
public final class Models {
    private Models() {}

    public static boolean isModel(IResource resource) {
        return resource.getType() == IResource.FILE
                && ModelFiles.isModel(resource.getName())
                && !resource.isDerived(IResource.CHECK_ANCESTORS);
    }

    /** Where a file is on disk. Imports are resolved there, so that Eclipse and the command agree. */
    public static Path pathOf(IFile file) {
        return Objects.requireNonNullElse(file.getLocation(), file.getFullPath())
                .toFile()
                .toPath();
    }

    /** Whether the builder hears of changes to a file. */
    static boolean isBuilt(Path path) {
        return Arrays.stream(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findFilesForLocationURI(Sources.identity(path).toUri()))
                .anyMatch(file -> hasNature(file.getProject()));
    }

    private static boolean hasNature(IProject project) {
        try {
            return TempiNature.isOn(project);
        } catch (CoreException closing) {
            return false;
        }
    }

    static List<IFile> in(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        if (project.isAccessible()) {
            project.accept(
                    proxy -> {
                        if (ModelFiles.isModel(proxy.getName()) && isModel(proxy.requestResource())) {
                            files.add((IFile) proxy.requestResource());
                        }
                        return !proxy.isDerived();
                    },
                    IResource.NONE);
        }
        return files;
    }

    /** The files that were added, removed or written. */
    static List<IFile> changedFiles(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file) {
            return delta.getKind() != IResourceDelta.CHANGED
                            || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0
                    ? List.of(file)
                    : List.of();
        }
        return Arrays.stream(delta.getAffectedChildren())
                .flatMap(child -> changedFiles(child).stream())
                .toList();
    }

    public static List<IFile> all() throws CoreException {
        List<IFile> models = new ArrayList<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (TempiNature.isOn(project)) {
                models.addAll(in(project));
            }
        }
        return models;
    }

    /** The workspace's file for a path, however the two name it. */
    public static Optional<IFile> fileAt(Path path) {
        try {
            return all().stream()
                    .filter(file -> Sources.identity(pathOf(file)).equals(Sources.identity(path)))
                    .findFirst();
        } catch (CoreException closing) {
            return Optional.empty();
        }
    }
}

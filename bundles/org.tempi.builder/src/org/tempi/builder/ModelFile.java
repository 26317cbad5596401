package org.tempi.builder;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;

/** A file that is checked. */
public sealed interface ModelFile {
    Path path();

    /** A model of the workspace. It has markers, and the builder hears when it changes. */
    record Built(IFile file) implements ModelFile {
        @Override
        public Path path() {
            return Models.pathOf(file);
        }
    }

    /** A file that only an editor has: one from outside the workspace, or in a derived folder. */
    record Loose(Path path) implements ModelFile {}
}

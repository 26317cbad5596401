package org.tempi.lang.scoping;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IResourceFactory;
import org.tempi.lang.syntax.TempiResource;
import org.tempi.lang.text.Sources;

/** The files as a resource set has them: one resource each, whose text counts for more than what is saved. */
public final class ResourceFiles {
    private final ResourceSet set;
    private final IResourceFactory factory;
    private final Map<URI, Path> identities = new HashMap<>();

    ResourceFiles(ResourceSet set, IResourceFactory factory) {
        this.set = set;
        this.factory = factory;
    }

    public Path pathOf(Resource resource) {
        return UriPaths.pathOf(set.getURIConverter().normalize(resource.getURI()));
    }

    Path identityOf(Resource resource) {
        return identities.computeIfAbsent(resource.getURI(), unseen -> Sources.identity(pathOf(resource)));
    }

    /** The resource that the set has for a file, under whichever of its names. */
    public Optional<Resource> find(Path file) {
        Path identity = Sources.identity(file);
        return set.getResources().stream()
                .filter(resource ->
                        resource.getURI() != null && identityOf(resource).equals(identity))
                .findFirst();
    }

    /** Unlike {@link ResourceSet#getResource}, this leaves no empty resource behind for a file that cannot be read. */
    TempiResource load(Path file) throws IOException {
        Resource resource = find(file).orElseGet(() -> factory.createResource(UriPaths.uriOf(file)));
        if (!(resource instanceof TempiResource model)) {
            throw new IOException("the resource set has it as another kind of model");
        }
        if (model.getContents().isEmpty()) {
            try (InputStream stream = open(file)) {
                if (model.getResourceSet() == null) {
                    set.getResources().add(model);
                }
                model.unload();
                model.load(stream, set.getLoadOptions());
            }
        }
        return model;
    }

    private InputStream open(Path file) throws IOException {
        if (UriPaths.isOnDisk(file)) {
            return new ByteArrayInputStream(Sources.bytes(file));
        }
        URI uri = UriPaths.uriOf(file);
        if (!set.getURIConverter().exists(uri, set.getLoadOptions())) {
            throw new IOException("there is no such file");
        }
        return set.getURIConverter().createInputStream(uri, set.getLoadOptions());
    }
}

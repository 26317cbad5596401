package org.tempi.lang.scoping;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.ISynchronizable;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.syntax.TempiResource;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/**
 * Follows imports within a program's own resource set, and links a resource anew when a file that it wanted changes. Each
 * resource is the root of its own loading, so that in a cycle its links do not depend on which resource came first.
 */
public final class ResourceImports extends AdapterImpl implements TempiResource.Watcher {
    private record Loaded(Unit unit, Set<Path> wanted) {}

    private final ResourceSet set;
    private final ResourceFiles files;
    private final Map<TempiResource, Loaded> loaded = new LinkedHashMap<>();

    private ResourceImports(ResourceSet set, IResourceFactory factory) {
        this.set = set;
        files = new ResourceFiles(set, factory);
        set.eAdapters().add(this);
    }

    /** @param factory makes the resources of imported files, whatever their extension */
    public static ResourceImports of(ResourceSet set, IResourceFactory factory) {
        return set.eAdapters().stream()
                .filter(ResourceImports.class::isInstance)
                .map(ResourceImports.class::cast)
                .findFirst()
                .orElseGet(() -> new ResourceImports(set, factory));
    }

    public ResourceFiles files() {
        return files;
    }

    /** Loads what a resource imports, and gives its model a {@link Unit}. */
    void follow(TempiResource root) {
        Path path = files.pathOf(root);
        Loader loader = new Loader(file -> Document.of(file, file.equals(path) ? root : files.load(file)));
        Unit unit = load(loader, path);
        unit.attach();
        loaded.put(root, new Loaded(unit, loader.wanted()));
    }

    /** The texts of a resource and of all that it imports, which another thread can then read without the set. */
    public Sources textsOf(TempiResource root) {
        Path path = files.pathOf(root);
        Map<Path, Sources> read = new HashMap<>();
        load(
                new Loader(file -> {
                    try {
                        TempiResource resource = file.equals(path) ? root : files.load(file);
                        DecodedText text = resource.source();
                        read.put(file, wanted -> text);
                        return Document.of(file, resource);
                    } catch (IOException unreadable) {
                        read.put(file, wanted -> {
                            throw unreadable;
                        });
                        throw unreadable;
                    }
                }),
                path);
        return file -> read.getOrDefault(file, Sources.DISK).read(file);
    }

    /** A caller that holds the lock of the set would wait for ever on a deeper thread that needs it. */
    private Unit load(Loader loader, Path root) {
        return set instanceof ISynchronizable<?> shared && Thread.holdsLock(shared.getLock())
                ? loader.loadUnattached(root)
                : DeepStack.call(() -> loader.loadUnattached(root));
    }

    @Override
    public void changed(TempiResource resource) {
        forget(resource);
        if (resource.getURI() == null) {
            return;
        }
        Path identity = files.identityOf(resource);
        List<TempiResource> importers = loaded.keySet().stream()
                .filter(other -> loaded.get(other).wanted().contains(identity))
                .toList();
        importers.forEach(this::forget);
        importers.stream().filter(other -> other.getResourceSet() == set).forEach(TempiResource::relink);
    }

    private void forget(TempiResource resource) {
        Loaded stale = loaded.remove(resource);
        if (stale != null) {
            stale.unit().detach();
        }
    }

    /** A resource that joins or leaves the set changes what its file means. */
    @Override
    public void notifyChanged(Notification change) {
        Stream.of(change.getOldValue(), change.getNewValue())
                .flatMap(value -> value instanceof List<?> several ? several.stream() : Stream.ofNullable(value))
                .filter(TempiResource.class::isInstance)
                .map(TempiResource.class::cast)
                .forEach(this::changed);
    }
}

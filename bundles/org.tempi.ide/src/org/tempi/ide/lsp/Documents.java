package org.tempi.ide.lsp;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.ide.files.Inputs;

/** The documents and folders that a client has open. */
final class Documents {
    private final Map<String, OpenDocument> open = new LinkedHashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();

    /** Clients do not always spell a URI the same way twice. */
    synchronized Optional<OpenDocument> find(String uri) {
        return Optional.ofNullable(open.get(uri)).or(() -> {
            Path path = Uris.pathOf(uri);
            return open.values().stream()
                    .filter(document -> document.path().equals(path))
                    .findFirst();
        });
    }

    /** Whether a document is open, and it and its imports have these texts now. */
    boolean stillRead(String uri, Inputs inputs) {
        return find(uri)
                .filter(latest -> inputs.areCurrentIn(texts().seenFrom(latest)))
                .isPresent();
    }

    synchronized void put(OpenDocument document) {
        open.put(document.uri(), document);
    }

    synchronized void remove(OpenDocument document) {
        open.remove(document.uri());
    }

    synchronized Texts texts() {
        return new Texts(open.values());
    }

    synchronized List<Path> folders() {
        return List.copyOf(folders);
    }

    synchronized void addFolder(String uri) {
        Uris.fileOf(uri).ifPresent(folders::add);
    }

    synchronized void removeFolder(String uri) {
        Uris.fileOf(uri).ifPresent(folders::remove);
    }
}

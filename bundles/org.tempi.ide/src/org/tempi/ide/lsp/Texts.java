package org.tempi.ide.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/** All texts at one moment: what is open in the editor, and otherwise what is on disk when it is first read. */
final class Texts implements Sources {
    private final List<OpenDocument> documents;
    private final Map<Path, OpenDocument> byFile = new HashMap<>();
    private final Map<Path, OpenDocument> byName = new HashMap<>();
    private final Map<Path, DecodedText> onDisk = new ConcurrentHashMap<>();

    Texts(Collection<OpenDocument> open) {
        documents = List.copyOf(open);
        documents.forEach(document -> byFile.putIfAbsent(Sources.identity(document.path()), document));
        documents.forEach(
                document -> byName.put(document.path().toAbsolutePath().normalize(), document));
    }

    List<OpenDocument> documents() {
        return documents;
    }

    /** Of two documents for one file, the one that has this very name. */
    Optional<OpenDocument> openAs(Path file) {
        return Optional.ofNullable(
                byName.getOrDefault(file.toAbsolutePath().normalize(), byFile.get(Sources.identity(file))));
    }

    /** A file can be open twice, under two names. Each document is about its own text. */
    Sources seenFrom(OpenDocument document) {
        return with(document.path(), document.text());
    }

    @Override
    public DecodedText read(Path file) throws IOException {
        Optional<OpenDocument> open = openAs(file);
        if (open.isPresent()) {
            return DecodedText.of(open.get().text());
        }
        Path identity = Sources.identity(file);
        if (!onDisk.containsKey(identity)) {
            onDisk.putIfAbsent(identity, DISK.read(file));
        }
        return onDisk.get(identity);
    }
}

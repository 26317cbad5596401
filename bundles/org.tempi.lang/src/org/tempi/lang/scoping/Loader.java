package org.tempi.lang.scoping;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.lang.result.Code;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Import;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.FileErrors;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** Reads a file and, once each, all that it imports. */
public final class Loader {
    /** Where the parsed files come from. */
    @FunctionalInterface
    interface Documents {
        Document read(Path file) throws IOException;
    }

    private final Documents documents;
    private final Map<Path, Unit> loaded = new HashMap<>();
    private final Map<Path, Path> loading = new LinkedHashMap<>();
    private final Set<Path> wanted = new LinkedHashSet<>();

    Loader(Documents documents) {
        this.documents = documents;
    }

    /** A loader that parses each file afresh. */
    public static Loader of(Sources sources) {
        return new Loader(file -> new Document(sources.nameOf(file), sources.read(file)));
    }

    /** The files that were asked for, whether or not they exist. */
    public Set<Path> wanted() {
        return wanted;
    }

    /** A file that cannot be read gives an empty unit with an error. */
    public Unit loadRoot(Path file) {
        Unit root = loadUnattached(file);
        root.closure().forEach(Unit::attach);
        return root;
    }

    /** Leaves the models as they are, since other roots may share them. */
    Unit loadUnattached(Path file) {
        try {
            return load(file);
        } catch (IOException unreadable) {
            Unit unit = new Unit(new Document(file, DecodedText.of("")));
            unit.close();
            unit.report(new Span(0, 0), Code.UNREADABLE, "cannot read this file: " + FileErrors.cause(unreadable));
            return unit;
        }
    }

    private Unit load(Path file) throws IOException {
        Path identity = Sources.identity(file);
        wanted.add(identity);
        if (!loaded.containsKey(identity)) {
            Unit unit = new Unit(documents.read(file));
            loading.put(identity, file);
            unit.document().statements(Import.class).forEach(statement -> follow(statement, unit, file));
            loading.remove(identity);
            unit.close();
            loaded.put(identity, unit);
        }
        return loaded.get(identity);
    }

    private void follow(Import statement, Unit importer, Path reachedBy) {
        try {
            Path file = resolve(reachedBy, statement.getPath());
            Path identity = Sources.identity(file);
            if (loading.containsKey(identity)) {
                Stream<Path> cycle = Stream.concat(
                        loading.keySet().stream().dropWhile(other -> !other.equals(identity)), Stream.of(identity));
                importer.addFailedImport(
                        statement,
                        Code.CYCLIC_IMPORT,
                        "cyclic import: "
                                + cycle.map(step -> step.getFileName().toString())
                                        .collect(Collectors.joining(" -> ")));
                return;
            }
            Unit imported = load(file);
            Optional<Unit> foreign = importer.reconcile(imported);
            if (foreign.isPresent()) {
                String through = foreign.get() == imported
                        ? ""
                        : " imports " + foreign.get().document().file().getFileName() + ", which";
                String hint = foreign.get().theories().isEmpty()
                        ? ""
                        : "; to share its theories, put them in a file of their own";
                importer.addFailedImport(
                        statement,
                        Code.IMPORT_CALCULUS,
                        statement.getPath() + through + " is written in "
                                + foreign.get().calculus() + ", but this file in " + importer.calculus() + hint);
            } else {
                importer.addImport(statement, imported);
            }
        } catch (IOException unreadable) {
            importer.addFailedImport(
                    statement,
                    Code.MISSING_IMPORT,
                    "cannot import " + statement.getPath() + ": " + FileErrors.cause(unreadable));
        } catch (InvalidPathException malformed) {
            boolean ascii = statement.getPath().chars().allMatch(character -> character < 0x80);
            importer.addFailedImport(
                    statement,
                    Code.MISSING_IMPORT,
                    "cannot import this: it is not the name of a file"
                            + (ascii ? "" : " in this locale; try LC_ALL=C.UTF-8"));
        }
    }

    private static Path resolve(Path importer, String path) {
        // Windows users write backslashes, and their files should work everywhere.
        Path file = importer.resolveSibling(path.replace('\\', '/'));
        return Sources.identity(file).equals(Sources.identity(file.normalize())) ? file.normalize() : file;
    }
}

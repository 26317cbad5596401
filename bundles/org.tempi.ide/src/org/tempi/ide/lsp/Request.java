package org.tempi.ide.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.tempi.ide.files.Inputs;
import org.tempi.ide.files.Neighbours;
import org.tempi.ide.files.Reading;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.text.Sources;

/** What a request is answered from: the texts as they were when it came. */
final class Request {
    private final OpenDocument document;
    private final Texts texts;
    private final List<Path> folders;
    private final PositionEncoding encoding;
    private final Reading reading;
    private final Map<Path, Conversions> conversions = new HashMap<>();

    Request(OpenDocument document, Texts texts, List<Path> folders, PositionEncoding encoding) {
        this.document = document;
        this.texts = texts;
        this.folders = folders;
        this.encoding = encoding;
        reading = Reading.of(file(), texts.seenFrom(document));
    }

    Path file() {
        return document.path();
    }

    Analysis analysis() {
        return reading.analysis();
    }

    Inputs inputs() {
        return reading.inputs();
    }

    /** The verdicts, if they are for these very texts. */
    List<CheckResult> results() {
        return document.verdicts().about(inputs()).results();
    }

    Conversions conversions() {
        return conversions(file());
    }

    Conversions conversions(Path file) {
        return conversions.computeIfAbsent(
                file,
                unseen -> new Conversions(
                        Inputs.textOf(file, texts.seenFrom(document)).orElse(""), encoding));
    }

    int offset(TextDocumentPositionParams params) {
        return conversions().offset(params.getPosition());
    }

    /** The models of the workspace and the open ones; for a file outside the workspace, those around it too. */
    Project project() {
        boolean inside = folders.stream()
                .anyMatch(folder ->
                        file().startsWith(folder) || Sources.identity(file()).startsWith(Sources.identity(folder)));
        return new Project(
                Stream.of(
                                ModelFiles.expand(folders).stream().filter(Files::isRegularFile),
                                Uris.fileOf(document.uri()).filter(file -> !inside).stream()
                                        .flatMap(file -> Neighbours.of(file).stream()),
                                texts.documents().stream().map(OpenDocument::path))
                        .flatMap(files -> files)
                        .toList(),
                texts.seenFrom(document));
    }

    private boolean isAbout(Path file) {
        return Sources.identity(file).equals(Sources.identity(file()));
    }

    /** The client's own name for a file, or else one in its style. */
    String uriOf(Path file) {
        return isAbout(file)
                ? document.uri()
                : texts.openAs(file).map(OpenDocument::uri).orElseGet(() -> Uris.spell(file, document.uri()));
    }

    /** A file that is not open has no version. */
    Optional<Integer> versionOf(Path file) {
        return texts.openAs(file).map(open -> isAbout(file) ? document : open).map(OpenDocument::version);
    }

    org.eclipse.lsp4j.Location location(Location place) {
        return new org.eclipse.lsp4j.Location(
                uriOf(place.file()), conversions(place.file()).range(place.span()));
    }
}

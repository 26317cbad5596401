package org.tempi.lang.syntax;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.tempi.Model;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** A parsed file. Its model holds the statements that are free of syntax errors. */
public final class Document {
    private final Path file;
    private final DecodedText source;
    private final Lines lines;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> lostNames = new HashSet<>();
    private final Model model;

    /** Call this on a {@link DeepStack}. */
    public Document(Path file, DecodedText source) {
        this.file = file;
        this.source = source;
        lines = new Lines(source.text());
        AtomicReference<Model> parsed = new AtomicReference<>();
        if (source.text().length() > Sources.LARGEST_FILE) {
            problems.add(problem(new Span(0, 0), Code.UNREADABLE, Sources.TOO_LARGE));
            parsed.set(parse(""));
        } else if (StrictParser.errorOf(() -> parsed.set(parse(source.text()))).isPresent()) {
            Repair repair = new Repair(TempiStandaloneSetup.injector().getInstance(StrictParser.class), source.text());
            repair.errors().forEach(error -> problems.add(problem(error.span(), error.code(), error.message())));
            lostNames.addAll(repair.lostNames());
            parsed.set(parse(repair.text()));
        }
        model = parsed.get();
        if (source.guessed()) {
            warnOfGuess();
        }
    }

    private static Model parse(String text) {
        Injector injector = TempiStandaloneSetup.injector();
        XtextResource resource = injector.getInstance(XtextResource.class);
        resource.setURI(URI.createURI("document.tpi"));
        injector.getInstance(XtextResourceSet.class).getResources().add(resource);
        try {
            resource.load(new LazyStringInputStream(text), Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return (Model) resource.getContents().get(0);
    }

    /** In comments a wrong guess does no harm, but in a name it would show. */
    private void warnOfGuess() {
        Scanner.tokens(text()).stream()
                .filter(token -> token.isName() && token.text().chars().anyMatch(character -> character > 0x7F))
                .findFirst()
                .ifPresent(name -> problems.add(problem(
                        name.span(),
                        Code.GUESSED_ENCODING,
                        "the file is not UTF-8, so this name was read as "
                                + source.charset().name() + "; save the file as UTF-8")));
    }

    public Path file() {
        return file;
    }

    public String text() {
        return source.text();
    }

    public Lines lines() {
        return lines;
    }

    public Model model() {
        return model;
    }

    /** What went wrong in reading and parsing. */
    public List<Problem> problems() {
        return problems;
    }

    /** Whether a name may have been declared in a statement that has a syntax error. */
    public boolean mayHaveLost(String name) {
        return lostNames.contains(name);
    }

    public <T extends Statement> List<T> statements(Class<T> type) {
        return model.getStatements().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public Location locate(Span span) {
        return new Location(
                file,
                span,
                lines.lineOf(span.start()),
                lines.columnOf(span.start()),
                lines.lineOf(span.end()),
                lines.columnOf(span.end()));
    }

    public Problem problem(Span span, Code code, String message) {
        return new Problem(locate(span), code, message);
    }
}

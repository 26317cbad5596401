package org.tempi.lang.syntax;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.tempi.Model;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** A parsed file. Its model holds the statements that are free of syntax errors. */
public final class Document {
    private final Path file;
    private final DecodedText source;
    private final Lines lines;
    private final List<Problem> problems = new ArrayList<>();
    private final Optional<Repair> repair;
    private final Map<LostText, Problem> lost = new LinkedHashMap<>();
    private final Model model;

    /** Parses a text in a resource set of its own. */
    public Document(Path file, DecodedText source) {
        this(file, source, parse(source.text()));
    }

    private Document(Path file, DecodedText source, TempiResource resource) {
        this.file = file;
        this.source = source;
        lines = new Lines(source.text());
        model = (Model) resource.getParseResult().getRootASTElement();
        resource.syntaxErrors().forEach(error -> problems.add(problem(error)));
        repair = resource.repair();
        noteLostTexts();
        if (source.guessed()) {
            warnOfGuess();
        }
    }

    /** The document of a resource that is loaded already. */
    public static Document of(Path file, TempiResource resource) throws IOException {
        return new Document(file, resource.source(), resource);
    }

    private static TempiResource parse(String text) {
        Injector injector = TempiStandaloneSetup.injector();
        TempiResource resource = injector.getInstance(TempiResource.class);
        resource.setURI(URI.createURI("document.tpi"));
        injector.getInstance(XtextResourceSet.class).getResources().add(resource);
        try {
            resource.load(new LazyStringInputStream(text), Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }

    /** In comments a wrong guess does no harm, but in a name it would show. */
    private void warnOfGuess() {
        Scanner.tokens(text()).stream()
                .filter(token -> token.isWord() && token.text().chars().anyMatch(character -> character > 0x7F))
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
        return repair.filter(made -> made.lostNames().contains(name)).isPresent();
    }

    /** What the model lacks because of syntax errors, each with its error. */
    public Map<LostText, Problem> lostTexts() {
        return Collections.unmodifiableMap(lost);
    }

    private void noteLostTexts() {
        repair.ifPresent(made -> made.blanked()
                .forEach((error, span) -> lost.put(new LostText(span, text(), made.isPartial(error)), problem(error))));
    }

    /** The syntax error after which no more were looked for, if there were too many. */
    public Optional<Problem> lastErrorRead() {
        return repair.flatMap(Repair::lastErrorRead).map(this::problem);
    }

    private Problem problem(SyntaxError error) {
        return problem(error.span(), error.code(), error.message());
    }

    public <T extends Statement> List<T> statements(Class<T> type) {
        return model.getStatements().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** The statements of the file, with each theory followed by the claims in it. */
    public List<Statement> statementsAndClaims() {
        List<Statement> all = new ArrayList<>();
        for (Statement statement : model.getStatements()) {
            all.add(statement);
            if (statement instanceof TheoryDefinition theory) {
                theory.getMembers().stream()
                        .filter(TheoryClaim.class::isInstance)
                        .forEach(claim -> all.add((TheoryClaim) claim));
            }
        }
        return all;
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

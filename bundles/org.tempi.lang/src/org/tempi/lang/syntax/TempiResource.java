package org.tempi.lang.syntax;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/**
 * The one way from bytes or text to a model, for Tempi and for any resource set. The model holds the statements that are free
 * of syntax errors. Whatever recurses on its depth runs on a {@link DeepStack}.
 */
public class TempiResource extends LazyLinkingResource {
    /** An adapter of a resource set that hears when one of its resources is parsed, linked anew or unloaded. */
    public interface Watcher extends Adapter {
        void changed(TempiResource resource);
    }

    private record SyntaxDiagnostic(String getMessage, String getLocation, int getLine, int getColumn)
            implements Diagnostic {}

    @Inject
    private Provider<StrictParser> parsers;

    private DecodedText source;
    private boolean tooManyBytes;
    private Repair repair;

    /** The text as it was given, with its broken statements. */
    public DecodedText source() throws IOException {
        if (source == null || tooManyBytes) {
            throw new IOException(tooManyBytes ? Sources.TOO_LARGE : "its model was not parsed from a text");
        }
        return source;
    }

    Optional<Repair> repair() {
        return Optional.ofNullable(repair);
    }

    List<SyntaxError> syntaxErrors() {
        return isTooLarge()
                ? List.of(new SyntaxError(new Span(0, 0), Code.UNREADABLE, Sources.TOO_LARGE))
                : repair().map(Repair::errors).orElse(List.of());
    }

    private boolean isTooLarge() {
        return tooManyBytes || source.text().length() > Sources.LARGEST_FILE;
    }

    @Override
    protected void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
        if (stream instanceof LazyStringInputStream text) {
            tooManyBytes = false;
            source = DecodedText.of(text.getString());
        } else {
            byte[] bytes = stream.readNBytes(Sources.LARGEST_FILE + 1);
            tooManyBytes = bytes.length > Sources.LARGEST_FILE;
            source = tooManyBytes ? DecodedText.of("") : decode(bytes, options);
        }
        repair = null;
        // Resolving takes the lock of the resource set, which the caller may hold, so it stays on the caller's thread.
        Map<?, ?> parsing = options == null ? new HashMap<>() : new HashMap<>(options);
        boolean resolves = Boolean.TRUE.equals(parsing.remove(OPTION_RESOLVE_ALL));
        onDeepStack(() -> {
            if (StrictParser.errorOf(() -> parse(isTooLarge() ? "" : source.text(), parsing))
                    .isPresent()) {
                repair = new Repair(parsers.get(), source.text());
                parse(repair.text(), parsing);
            }
        });
        if (resolves) {
            EcoreUtil.resolveAll(this);
        }
    }

    private static DecodedText decode(byte[] bytes, Map<?, ?> options) {
        DecodedText found = DecodedText.decode(bytes);
        if (!found.marked() && options != null && options.get(OPTION_ENCODING) instanceof String name) {
            Charset stated = Charset.forName(name);
            return new DecodedText(new String(bytes, stated), stated, false, false);
        }
        return found;
    }

    private void parse(String text, Map<?, ?> options) {
        try {
            super.doLoad(new LazyStringInputStream(text), options);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    protected void addSyntaxErrors() {
        if (!isValidationDisabled() && !syntaxErrors().isEmpty()) {
            Lines lines = new Lines(source.text());
            for (SyntaxError error : syntaxErrors()) {
                int start = error.span().start();
                getErrors()
                        .add(new SyntaxDiagnostic(
                                error.message(), String.valueOf(getURI()), lines.lineOf(start), lines.columnOf(start)));
            }
        }
    }

    /** Xtext would edit the text of the node model, in which broken statements are blank. */
    @Override
    public void update(int offset, int replacedLength, String replacement) {
        try {
            reparse(new StringBuilder(source().text())
                    .replace(offset, offset + replacedLength, replacement)
                    .toString());
        } catch (IOException noText) {
            throw new IllegalStateException("cannot update " + getURI() + ": " + noText.getMessage(), noText);
        }
    }

    @Override
    public void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
        requireWhole();
        super.doSave(stream, options);
    }

    /** By the time of {@link #doSave}, EMF has emptied the file. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        requireWhole();
        super.save(options);
    }

    private void requireWhole() throws IOException {
        if (source != null && !syntaxErrors().isEmpty()) {
            throw new IOException("cannot save " + getURI() + ": the statements with syntax errors would be lost");
        }
    }

    /** An import that is missing now may be there at the next attempt. */
    @Override
    protected boolean isUnresolveableProxyCacheable(Triple<EObject, EReference, INode> reference) {
        return false;
    }

    @Override
    protected void doLinking() {
        tellWatchers();
        onDeepStack(super::doLinking);
    }

    @Override
    protected void clearInternalState() {
        onDeepStack(super::clearInternalState);
    }

    @Override
    protected void doUnload() {
        tellWatchers();
        onDeepStack(super::doUnload);
        source = null;
        tooManyBytes = false;
        repair = null;
    }

    private void tellWatchers() {
        if (getResourceSet() != null) {
            for (Adapter adapter : List.copyOf(getResourceSet().eAdapters())) {
                if (adapter instanceof Watcher watcher) {
                    watcher.changed(this);
                }
            }
        }
    }

    private static void onDeepStack(Runnable work) {
        DeepStack.call(() -> {
            work.run();
            return null;
        });
    }
}

package org.tempi.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.tempi.lang.result.Code;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Span;

/** Between offsets into one text and the protocol's lines and characters. */
record Conversions(String text, Lines lines) {
    Conversions(String text) {
        this(text, new Lines(text));
    }

    /** A document that is no file gets a path all the same, so that it can be analysed. */
    static Path pathOf(String uri) {
        try {
            return Path.of(URI.create(uri.replace(" ", "%20")));
        } catch (IllegalArgumentException | java.nio.file.FileSystemNotFoundException other) {
            return Path.of("untitled-" + Integer.toHexString(uri.hashCode()) + ".tpi")
                    .toAbsolutePath();
        }
    }

    int offset(Position position) {
        int start = lines.startOf(Math.max(0, position.getLine()) + 1);
        int end = start;
        while (end < text.length()
                && end - start < position.getCharacter()
                && text.charAt(end) != '\n'
                && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    Span span(Range range) {
        return new Span(offset(range.getStart()), Math.max(offset(range.getStart()), offset(range.getEnd())));
    }

    Position position(int offset) {
        return new Position(lines.lineOf(offset) - 1, lines.columnOf(offset) - 1);
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.replacement()))
                .toList();
    }

    Diagnostic diagnostic(Span span, Code.Severity severity, String code, String message) {
        DiagnosticSeverity level =
                switch (severity) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        return new Diagnostic(range(span), message, level, "tempi", code);
    }
}

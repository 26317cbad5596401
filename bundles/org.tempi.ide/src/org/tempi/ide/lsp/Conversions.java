package org.tempi.ide.lsp;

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
record Conversions(String text, Lines lines, PositionEncoding encoding) {
    Conversions(String text, PositionEncoding encoding) {
        this(text, new Lines(text), encoding);
    }

    int offset(Position position) {
        int offset = lines.startOf(Math.min(Math.max(0, position.getLine()), text.length() + 1) + 1);
        int column = 0;
        while (offset < text.length()
                && column < position.getCharacter()
                && text.charAt(offset) != '\n'
                && text.charAt(offset) != '\r') {
            column += encoding.width(text.codePointAt(offset));
            offset = text.offsetByCodePoints(offset, 1);
        }
        return offset;
    }

    Span span(Range range) {
        return new Span(offset(range.getStart()), Math.max(offset(range.getStart()), offset(range.getEnd())));
    }

    Position position(int offset) {
        int line = lines.lineOf(offset);
        return new Position(line - 1, encoding.width(text, lines.startOf(line), offset));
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

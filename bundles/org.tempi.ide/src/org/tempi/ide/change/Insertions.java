package org.tempi.ide.change;

import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Where fixes put new text. */
public final class Insertions {
    private Insertions() {}

    /** New lines below a statement, and below any comment that ends its line. */
    public static Edit lineAfter(Analysis analysis, Statement statement, String... lines) {
        return lineAfter(analysis, Span.of(statement).end(), lines);
    }

    /** The same below a token that ends at an offset. */
    public static Edit lineAfter(Analysis analysis, int end, String... lines) {
        int offset = end;
        for (Lexeme lexeme : Scanner.scan(analysis.text().substring(offset))) {
            if (!lexeme.isHidden() || lexeme.kind() == Lexeme.Kind.SPACE && lexeme.lineBreaks() > 0) {
                break;
            }
            offset = lexeme.isComment() ? end + lexeme.end() : offset;
        }
        String separator = Lines.separatorOf(analysis.text());
        return Edit.insert(offset, separator + String.join(separator, lines));
    }
}

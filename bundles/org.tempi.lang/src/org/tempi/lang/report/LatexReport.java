package org.tempi.lang.report;

import java.util.List;
import java.util.stream.Collectors;

/** Derivations as a LaTeX document. Each step is a paragraph, so that a long term can break across lines. */
public final class LatexReport {
    /** Cases within more than so many others are not set further in, so that room is left on the line. */
    private static final int DEEPEST = 12;

    private static final String CYRILLIC = """
            \\newcommand{\\cyrillic}[2]{{\\fontencoding{T2A}\\selectfont #1}}
            \\newcommand{\\codepoint}[2]{#2}
            \\IfFileExists{t2aenc.def}{\\PassOptionsToPackage{T2A}{fontenc}}{\\let\\cyrillic\\codepoint}
            """;

    private static final String DOCUMENT = """
            \\documentclass{article}
            \\usepackage{amsmath,amssymb,textcomp}
            %s\\usepackage[T1]{fontenc}
            \\setlength{\\parindent}{0pt}
            \\newcommand{\\step}[3]{\\par\\hangindent=2em\\makebox[2em][l]{$#1$}$#2$\\hspace{2em}\\hspace*{\\fill}\\mbox{\\footnotesize #3}\\par}
            \\begin{document}
            \\raggedright
            \\section*{Derivations}
            %s\\end{document}
            """;

    private LatexReport() {}

    public static String of(List<ProofLine> lines) {
        String body = lines.stream().map(LatexReport::set).collect(Collectors.joining());
        return DOCUMENT.formatted(body.contains("\\cyrillic{") ? CYRILLIC : "", body)
                .replace("\n", System.lineSeparator());
    }

    private static String set(ProofLine line) {
        if (line instanceof ProofLine.Heading heading) {
            String title =
                    heading.title().isEmpty() ? "Line " + heading.location().line() : heading.title();
            return "\n\\subsection*{" + Tex.text(title) + ": " + heading.status() + "}\n\\texttt{"
                    + Tex.text(heading.claim()) + "}\\par\\medskip\n";
        } else if (line instanceof ProofLine.Remark remark) {
            return "\\par\\smallskip " + Tex.text(remark.text()) + "\\par\n";
        } else if (line instanceof ProofLine.OfTheory nested) {
            return "{\\leftskip=" + Math.min(nested.depth(), DEEPEST) + "em\n"
                    + (nested.line() instanceof ProofLine.Chain chain
                            ? chain.rows().stream().map(LatexReport::asWritten).collect(Collectors.joining())
                            : set(nested.line()))
                    + "}\n";
        }
        return ((ProofLine.Chain) line)
                .rows().stream()
                        .map(row -> "\\step{" + Tex.math(row.symbol()) + "{}}{" + Tex.math(row.term()) + "}{"
                                + Tex.text(row.reason()) + "}\n")
                        .collect(Collectors.joining());
    }

    /** A theory's symbols are its author's, so they are not set as those of a calculus. */
    private static String asWritten(ProofLine.Row row) {
        return "\\par\\hangindent=2em\\makebox[2em][l]{\\texttt{" + Tex.text(row.symbol()) + "}}\\texttt{"
                + Tex.text(row.term()) + "}"
                + (row.reason().isEmpty() ? "" : "\\quad{\\footnotesize[" + Tex.text(row.reason()) + "]}") + "\\par\n";
    }
}

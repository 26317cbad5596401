package org.tempi.lang.report

import java.util.List
import org.tempi.lang.report.ProofLine.Chain
import org.tempi.lang.report.ProofLine.Heading
import org.tempi.lang.report.ProofLine.Remark

/** Derivations as a LaTeX document. Each step is a paragraph, so that a long term can break across lines. */
class LatexProofs {
    def static String of(List<ProofLine> lines) {
        lines.body.toString.document.toString
    }

    def private static document(String body) '''
        \documentclass{article}
        \usepackage{amsmath,amssymb,textcomp}
        «IF body.contains("\\cyrillic{")»
            \newcommand{\cyrillic}[2]{{\fontencoding{T2A}\selectfont #1}}
            \newcommand{\codepoint}[2]{#2}
            \IfFileExists{t2aenc.def}{\PassOptionsToPackage{T2A}{fontenc}}{\let\cyrillic\codepoint}
        «ENDIF»
        \usepackage[T1]{fontenc}
        \setlength{\parindent}{0pt}
        \newcommand{\step}[3]{\par\hangindent=2em\makebox[2em][l]{$#1$}$#2$\hspace{2em}\hspace*{\fill}\mbox{\footnotesize #3}\par}
        \begin{document}
        \raggedright
        \section*{Derivations}
        «body»
        \end{document}
    '''

    def private static body(List<ProofLine> lines) '''
        «FOR line : lines»
            «line.set»
        «ENDFOR»
    '''

    def private static set(ProofLine line) {
        switch line {
            Heading: '''

                \subsection*{«Tex.text(if (line.title.empty) "Line " + line.location.line else line.title)»: «line.status»}
                \texttt{«Tex.text(line.claim)»}\par\medskip
            '''
            Remark: '''\par\smallskip «Tex.text(line.text)»\par'''
            Chain: '''
                «FOR row : line.rows»
                    \step{«Tex.math(row.symbol)»{}}{«Tex.math(row.term)»}{«Tex.text(row.reason)»}
                «ENDFOR»
            '''
        }
    }
}

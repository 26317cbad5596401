package org.tempi.ide.tests;

import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Span;

/** A text with a caret written as §, or a selection between two. */
record Marked(String text, Span selection) {
    static Marked of(String marked) {
        int start = marked.indexOf('§');
        return new Marked(marked.replace("§", ""), new Span(start, Math.max(start, marked.lastIndexOf('§') - 1)));
    }

    Analysis analysis() {
        return Texts.analyse(text);
    }

    int caret() {
        return selection.start();
    }
}

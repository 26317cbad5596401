package org.tempi.lang.syntax;

import org.tempi.lang.result.Code;
import org.tempi.lang.text.Span;

/** A syntax error, in words for people. */
public record SyntaxError(Span span, Code code, String message) {}

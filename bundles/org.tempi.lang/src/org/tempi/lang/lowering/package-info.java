/**
 * What the lowering of every family shares: constants, expressions, and the way back from a term to its text.
 *
 * <p>May use: core.*, process.term, process.data, lang.text, lang.result, lang.tempi, lang.syntax, lang.scoping.
 */
package org.tempi.lang.lowering;

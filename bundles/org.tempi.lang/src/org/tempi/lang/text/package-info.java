/**
 * Files as text: decoding, tokens, lines, spans and edits.
 *
 * <p>May use: core.*, lang.grammar.
 */
package org.tempi.lang.text;

/**
 * Files as text: decoding, tokens, lines, spans and edits.
 *
 * <p>May use: core.*.
 */
package org.tempi.lang.text;

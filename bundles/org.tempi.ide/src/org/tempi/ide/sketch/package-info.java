/**
 * Colours, proposals and spacing in theories, from their tokens alone, so that the text need not parse.
 *
 * <p>May use: core.*, rewriting.term, lang.*, ide.assist, ide.format.
 */
package org.tempi.ide.sketch;

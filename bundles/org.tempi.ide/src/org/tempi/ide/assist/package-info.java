/**
 * Colours and proposals, on text that may be half typed.
 *
 * <p>May use: core.*, process.term, lang.*.
 */
package org.tempi.ide.assist;

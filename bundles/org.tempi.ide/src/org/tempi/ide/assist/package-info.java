/**
 * Colours and proposals, on text that may be half typed.
 *
 * <p>May use: core.*, lang.*, ide.format.
 */
package org.tempi.ide.assist;

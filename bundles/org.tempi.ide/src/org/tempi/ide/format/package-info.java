/**
 * The formatter, and the spacing that it reads off the grammar.
 *
 * <p>May use: core.*, lang.*.
 */
package org.tempi.ide.format;

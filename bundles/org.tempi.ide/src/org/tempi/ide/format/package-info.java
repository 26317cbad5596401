/**
 * The formatter.
 *
 * <p>May use: core.*, lang.*.
 */
package org.tempi.ide.format;

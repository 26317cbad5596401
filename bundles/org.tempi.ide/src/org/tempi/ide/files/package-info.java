/**
 * Which texts an analysis has read, so that it is known when it is out of date.
 *
 * <p>May use: core.*, lang.*.
 */
package org.tempi.ide.files;

/**
 * Problems and results with their places, for one file and for a run.
 *
 * <p>May use: core.*, lang.text.
 */
package org.tempi.lang.result;

/**
 * Reads the format of the Rewrite Engines Competition.
 *
 * <p>May use: core.*, convert.source, convert.output.
 */
package org.tempi.convert.rec;

/**
 * Reads the format of the Rewrite Engines Competition.
 *
 * <p>May use: core.*, convert.source, convert.target.
 */
package org.tempi.convert.rec;

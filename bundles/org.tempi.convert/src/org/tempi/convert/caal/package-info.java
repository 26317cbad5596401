/**
 * Reads CAAL's programs and saved projects.
 *
 * <p>May use: core.*, convert.source, convert.output, convert.ccs.
 */
package org.tempi.convert.caal;

/**
 * Reads scripts of the Edinburgh Concurrency Workbench.
 *
 * <p>May use: core.*, convert.source, convert.output, convert.ccs.
 */
package org.tempi.convert.cwb;

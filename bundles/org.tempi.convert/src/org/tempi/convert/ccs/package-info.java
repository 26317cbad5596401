/**
 * What CAAL and the Concurrency Workbench share: tokens, agents, formulas, and their spelling in Tempi.
 *
 * <p>May use: core.*, convert.source, convert.output.
 */
package org.tempi.convert.ccs;

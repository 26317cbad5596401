/**
 * Processes with their timers set apart from their control: alone, as networks with symmetries, and in pairs that play for
 * bisimilarity. Runs that are found on them are replayed on ticks here.
 *
 * <p>May use: core.*, lts.system, lts.zone.
 */
package org.tempi.lts.timer;

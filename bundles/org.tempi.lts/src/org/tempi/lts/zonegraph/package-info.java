/**
 * Explores timed systems zone by zone, and decides formulas, bisimilarity and untimed relations on the graph that results, at a
 * cost that does not depend on the unit of time.
 *
 * <p>May use: core.*, lts.explicit, lts.logic, lts.system, lts.timer, lts.zone.
 */
package org.tempi.lts.zonegraph;

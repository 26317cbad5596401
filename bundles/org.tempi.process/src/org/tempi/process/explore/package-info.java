/**
 * Models to look at and to play with: graphs, simulations and duels.
 *
 * <p>May use: core.*, lts.*, process.*.
 */
package org.tempi.process.explore;

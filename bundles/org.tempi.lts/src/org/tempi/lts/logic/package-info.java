/**
 * The modal logic with fixed points, decided by parity games. A calculus brings its own patterns for inputs and
 * outputs.
 *
 * <p>May use: core.*, lts.system.
 */
package org.tempi.lts.logic;

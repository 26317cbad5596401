/**
 * A transition system as numbered states, labels and steps, computed on demand. The games and the logic see every model
 * as one.
 *
 * <p>May use: core.*.
 */
package org.tempi.lts.system;

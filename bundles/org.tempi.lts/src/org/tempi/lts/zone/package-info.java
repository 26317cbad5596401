/**
 * Sets of values of countdown timers, as difference bound matrices over the integers (Dill, Timing Assumptions and Verification
 * of Finite-State Concurrent Systems).
 *
 * <p>May use: core.*, lts.system.
 */
package org.tempi.lts.zone;

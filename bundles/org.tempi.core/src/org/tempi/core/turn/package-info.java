/**
 * Taking turns: the methods within one check by counted effort, and the checks of a file by time.
 *
 * <p>May use: core.budget.
 */
package org.tempi.core.turn;

/**
 * The states, time and memory that a check may use, and the threads that it works on.
 *
 * <p>May use: nothing.
 */
package org.tempi.core.budget;

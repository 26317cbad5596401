/**
 * Arithmetic that more than one kind of model needs.
 *
 * <p>May use: nothing.
 */
package org.tempi.core.number;

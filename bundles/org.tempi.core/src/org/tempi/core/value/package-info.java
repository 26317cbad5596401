/**
 * The values that processes hold and pass.
 *
 * <p>May use: core.budget.
 */
package org.tempi.core.value;

/**
 * Whole state spaces in arrays: exploring them, and refining them into classes of bisimilar states.
 *
 * <p>May use: core.*, lts.system.
 */
package org.tempi.lts.explicit;

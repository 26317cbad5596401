/**
 * Finite components in parallel, explored as packed vectors and reduced on the way.
 *
 * <p>May use: core.*, lts.system, lts.explicit.
 */
package org.tempi.lts.network;

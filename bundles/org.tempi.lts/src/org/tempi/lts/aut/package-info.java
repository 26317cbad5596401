/**
 * Reading and writing the Aldebaran format.
 *
 * <p>May use: core.*, lts.system, lts.explicit.
 */
package org.tempi.lts.aut;

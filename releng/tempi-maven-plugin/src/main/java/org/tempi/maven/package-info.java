/**
 * The Maven goal that checks models.
 *
 * <p>May use: core.*, lang.*.
 */
package org.tempi.maven;

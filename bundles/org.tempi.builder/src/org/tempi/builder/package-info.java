/**
 * Checking on save in Eclipse: jobs, markers, the nature and the stored limits.
 *
 * <p>May use: core.*, process.term, lang.*, ide.*.
 */
package org.tempi.builder;

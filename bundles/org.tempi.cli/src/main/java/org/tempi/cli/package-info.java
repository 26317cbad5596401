/**
 * The tpi command: its arguments, output files and exit statuses.
 *
 * <p>May use: core.*, lts.*, process.*, algebra.*, lang.*, ide.*.
 */
package org.tempi.cli;

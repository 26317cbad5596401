/**
 * The tpi command: its arguments, output files and exit statuses.
 *
 * <p>May use: core.*, lts.*, process.*, algebra.*, lang.*, ide.*, convert.*.
 */
package org.tempi.cli;

/**
 * The editor's services for processes, among them rewriting by the axioms.
 *
 * <p>May use: core.*, lts.*, process.*, algebra.*, lang.*, ide.assist, ide.format, ide.change, ide.navigation.
 */
package org.tempi.ide.processes;

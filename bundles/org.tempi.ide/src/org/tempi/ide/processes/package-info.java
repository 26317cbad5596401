/**
 * The editor's services for processes, among them rewriting by the axioms.
 *
 * <p>May use: core.*, lts.*, process.*, algebra.*, rewriting.term, lang.*, ide.assist, ide.format, ide.change, ide.navigation, ide.sketch.
 */
package org.tempi.ide.processes;

/**
 * Gathers the quick-fixes at a place, and has those that belong to no family.
 *
 * <p>May use: core.*, lts.logic, process.term, lang.*, ide.change, ide.conversion, ide.navigation, ide.processes, ide.automata, ide.theories.
 */
package org.tempi.ide.fix;

/**
 * Hovers, outlines, references and renaming.
 *
 * <p>May use: core.*, lts.system, process.term, rewriting.term, rewriting.theory, lang.*, ide.automata.
 */
package org.tempi.ide.navigation;

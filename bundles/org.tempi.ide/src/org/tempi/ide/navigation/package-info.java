/**
 * Hovers, outlines, references and renaming.
 *
 * <p>May use: core.*, lts.system, process.term, lang.*, ide.automata.
 */
package org.tempi.ide.navigation;

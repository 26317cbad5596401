/**
 * The editor's services for automata.
 *
 * <p>May use: core.*, lts.system, process.explore, lang.*, ide.assist, ide.format, ide.change.
 */
package org.tempi.ide.automata;

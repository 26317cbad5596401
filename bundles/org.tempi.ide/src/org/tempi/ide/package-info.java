/**
 * Colours, proposals and formatting, put together with the list of the language's blocks.
 *
 * <p>May use: lang.*, ide.assist, ide.format, ide.processes, ide.automata, ide.imports, ide.sketch.
 */
package org.tempi.ide;

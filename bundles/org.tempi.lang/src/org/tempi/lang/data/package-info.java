/**
 * The data of CCS: its rules and types, and its declarations as the engine takes them.
 *
 * <p>May use: core.*, process.term, process.data, rewriting.term, rewriting.theory, rewriting.reduce, lang.text, lang.result,
 * lang.tempi, lang.syntax, lang.scoping, lang.lowering, lang.theories.
 */
package org.tempi.lang.data;

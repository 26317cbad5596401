/**
 * The one entry point: analyses a file, finds what its errors stop, and has its checks decided.
 *
 * <p>May use: core.*, process.term, lang.text, lang.result, lang.tempi, lang.grammar, lang.syntax, lang.scoping,
 * lang.lowering, lang.data, lang.claim, lang.processes, lang.automata, lang.theories, lang.validation.
 */
package org.tempi.lang.run;

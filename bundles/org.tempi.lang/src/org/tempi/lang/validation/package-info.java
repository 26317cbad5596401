/**
 * The rules on a model that hold across families: names, expressions, and the forms of each calculus. It runs the
 * families' own rules too.
 *
 * <p>May use: core.*, lts.logic, process.term, lang.text, lang.result, lang.tempi, lang.syntax, lang.scoping,
 * lang.data, lang.processes, lang.automata.
 */
package org.tempi.lang.validation;

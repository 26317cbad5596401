/**
 * Checks and laws as questions for the checkers, and what a family of claims must provide.
 *
 * <p>May use: core.*, process.term, process.check, algebra.law, symbolic, rewriting.theory, rewriting.check,
 * lang.text, lang.result, lang.tempi, lang.syntax, lang.scoping.
 */
package org.tempi.lang.claim;

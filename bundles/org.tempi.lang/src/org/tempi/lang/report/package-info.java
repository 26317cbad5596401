/**
 * Results as text, JSON, JUnit and SARIF, and proofs as text and LaTeX.
 *
 * <p>May use: core.*, process.term, algebra.*, rewriting.*, lang.text, lang.result, lang.claim, lang.processes, lang.run.
 */
package org.tempi.lang.report;

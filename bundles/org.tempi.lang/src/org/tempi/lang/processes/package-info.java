/**
 * The family of processes: their syntax errors, their rules, and their lowering to terms, formulas and claims.
 *
 * <p>May use: core.*, lts.system, lts.logic, process.term, process.data, process.explain, lang.text, lang.result, lang.tempi,
 * lang.services, lang.grammar, lang.syntax, lang.scoping, lang.lowering, lang.data, lang.claim.
 */
package org.tempi.lang.processes;

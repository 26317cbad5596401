/**
 * The family of automata: their syntax errors, their rules, and their lowering to constraints.
 *
 * <p>May use: core.*, symbolic, lang.text, lang.result, lang.tempi, lang.services, lang.syntax, lang.scoping,
 * lang.lowering, lang.claim.
 */
package org.tempi.lang.automata;

/**
 * The family of theories: their syntax errors, their sorts and names, and their lowering to terms. {@link
 * org.tempi.lang.theories.Theories} tells editors what was found.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, lang.text, lang.result, lang.tempi, lang.services, lang.grammar,
 * lang.syntax, lang.scoping, lang.lowering, lang.claim.
 */
package org.tempi.lang.theories;

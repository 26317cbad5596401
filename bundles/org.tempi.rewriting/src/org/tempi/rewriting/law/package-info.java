/**
 * Decides a law: tries instances, searches for a proof with the earlier laws, has it replayed, and words the answer.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, rewriting.proof, rewriting.replay, rewriting.survey, rewriting.refute, rewriting.prove.
 */
package org.tempi.rewriting.law;

/**
 * Searches for proofs of laws. Nothing here is trusted: the checker replays what it finds.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, rewriting.match, rewriting.proof, rewriting.linear, rewriting.survey, rewriting.refute.
 */
package org.tempi.rewriting.prove;

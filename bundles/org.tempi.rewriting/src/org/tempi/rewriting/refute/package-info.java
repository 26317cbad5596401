/**
 * Tries laws and equations on instances: counterexamples, and equations that contradict each other.
 *
 * <p>May use: core.*, rewriting.term, rewriting.theory, rewriting.reduce, rewriting.proof, rewriting.linear, rewriting.survey.
 */
package org.tempi.rewriting.refute;

/**
 * What a checker is told and what it answers: options, verdicts, faults of a model, and the makings of an explanation.
 *
 * <p>May use: core.budget, core.text.
 */
package org.tempi.core.result;

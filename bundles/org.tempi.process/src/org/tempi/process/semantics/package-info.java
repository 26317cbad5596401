/**
 * What the operational semantics of all calculi share.
 *
 * <p>May use: core.*, lts.system, lts.timer, process.term.
 */
package org.tempi.process.semantics;

/**
 * What the operational semantics of all calculi share.
 *
 * <p>May use: core.*, lts.system, process.term.
 */
package org.tempi.process.semantics;

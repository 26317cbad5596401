/**
 * The grammar, and the set-up that wires the language into Xtext. Only the runtime module may use the other packages.
 *
 * <p>May use: lang.*.
 */
package org.tempi.lang;

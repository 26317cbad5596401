/**
 * The quick-fixes in theories: rewrites by their equations, and mending their names and claims.
 *
 * <p>May use: core.*, rewriting.*, lang.*, ide.change, ide.sketch.
 */
package org.tempi.ide.theories;

/**
 * Imports, and what each name refers to.
 *
 * <p>May use: core.*, process.term, lang.text, lang.result, lang.tempi, lang.syntax.
 */
package org.tempi.lang.scoping;

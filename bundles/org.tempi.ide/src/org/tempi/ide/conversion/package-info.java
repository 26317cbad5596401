/**
 * Other tools' text as a model that Tempi accepts: whole files, and pieces that were pasted.
 *
 * <p>May use: core.*, process.term, convert.*, lang.*, ide, ide.change.
 */
package org.tempi.ide.conversion;

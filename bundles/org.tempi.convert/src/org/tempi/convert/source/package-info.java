/**
 * The files that are converted: their text, tokens and comments, and errors at a place in them.
 *
 * <p>May use: core.*.
 */
package org.tempi.convert.source;

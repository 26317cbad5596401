/**
 * Writes Tempi's language: names, terms and lines that remember where they came from.
 *
 * <p>May use: core.*, convert.source.
 */
package org.tempi.convert.output;

/**
 * Parsing: a model for any text, with one clear error for each broken statement.
 *
 * <p>May use: core.*, process.term, lang, lang.text, lang.result, lang.grammar, lang.tempi, lang.services, lang.parser.*.
 */
package org.tempi.lang.syntax;

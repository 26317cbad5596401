/**
 * Facts read off the Xtext grammar: its words and symbols, its statements, and what may follow some tokens.
 *
 * <p>May use: lang, lang.services.
 */
package org.tempi.lang.grammar;

/**
 * The formats of other tools that can be turned into Tempi's language.
 *
 * <p>May use: core.*, convert.*.
 */
package org.tempi.convert;

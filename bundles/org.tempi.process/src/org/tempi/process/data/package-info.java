/**
 * What the functions and types of a program mean.
 *
 * <p>May use: core.*, process.term.
 */
package org.tempi.process.data;

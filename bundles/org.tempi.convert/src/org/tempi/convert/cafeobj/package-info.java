/**
 * Reads CafeOBJ: its modules, mixfix terms and commands, and writes a theory for each module.
 *
 * <p>May use: core.*, convert.source, convert.output.
 */
package org.tempi.convert.cafeobj;

/**
 * The editor's services for the import statement, which all blocks share.
 *
 * <p>May use: lang.*, ide.assist.
 */
package org.tempi.ide.imports;

/**
 * The language server.
 *
 * <p>May use: core.*, lts.system, lang.*, ide.*.
 */
package org.tempi.ide.lsp;

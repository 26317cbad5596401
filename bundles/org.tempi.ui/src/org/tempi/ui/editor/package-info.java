/**
 * The editor's services, on Eclipse's Generic Editor.
 *
 * <p>May use: core.*, process.term, lang.*, ide.*, builder.
 */
package org.tempi.ui.editor;

/**
 * The handlers of menu entries and keys.
 *
 * <p>May use: core.*, lang.*, ide.*, builder, ui.editor, ui.views.
 */
package org.tempi.ui.commands;

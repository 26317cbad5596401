/**
 * The views: state space, simulator, refutation and references.
 *
 * <p>May use: core.*, lts.*, process.*, lang.*, ide.*, builder, ui.editor.
 */
package org.tempi.ui.views;

/**
 * The perspective, the wizards, the preference page and the first start.
 *
 * <p>May use: core.*, lts.system, convert.*, lang.text, ide.conversion, builder, ui.views.
 */
package org.tempi.ui.workbench;

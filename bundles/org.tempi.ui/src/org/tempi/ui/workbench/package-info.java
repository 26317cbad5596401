/**
 * The perspective, the wizard, the preference page and the first start.
 *
 * <p>May use: core.*, lts.system, builder, ui.views.
 */
package org.tempi.ui.workbench;

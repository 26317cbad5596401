/**
 * What a quick-fix is, and what the fixes of every family share.
 *
 * <p>May use: core.*, process.term, lang.*.
 */
package org.tempi.ide.change;

/**
 * Text as users read and store it: phrases of messages, and code pages.
 *
 * <p>May use: nothing.
 */
package org.tempi.core.text;

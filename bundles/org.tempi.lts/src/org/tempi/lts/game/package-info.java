/**
 * Each relation as a game between an attacker and a defender, with a solver and the strategies that it finds.
 *
 * <p>May use: core.*, lts.system, lts.explicit.
 */
package org.tempi.lts.game;

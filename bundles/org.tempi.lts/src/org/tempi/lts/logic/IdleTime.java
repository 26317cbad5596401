package org.tempi.lts.logic;

import java.util.OptionalInt;

/**
 * Tells when a formula cannot count ticks. Then it is equally true at every point of a long wait but the last few, and the rest
 * can be leapt over. That is so if each variable belongs to the innermost fixed point around it, and each tick leads straight
 * to one or to a constant: along a wait, each fixed point then settles one tick after those within it.
 */
final class IdleTime {
    private IdleTime() {}

    /** How many ticks at the end of a wait must be looked at one by one; nothing if all must. */
    static OptionalInt margin(Formula formula) {
        int levels = levels(formula, "");
        return levels < 0 ? OptionalInt.empty() : OptionalInt.of(levels + 2);
    }

    /** The nesting of fixed points, or -1 if the formula may count. */
    private static int levels(Formula formula, String innermost) {
        if (formula instanceof Formula.Variable variable) {
            return variable.name().equals(innermost) ? 0 : -1;
        }
        if (formula instanceof Formula.Not not) {
            return levels(not.body(), innermost);
        }
        if (formula instanceof Formula.Junction junction) {
            int[] levels = junction.operands().stream()
                    .mapToInt(operand -> levels(operand, innermost))
                    .sorted()
                    .toArray();
            return levels[0] < 0 ? -1 : levels[levels.length - 1];
        }
        if (formula instanceof Formula.Fixpoint fixpoint) {
            int inner = levels(fixpoint.body(), fixpoint.variable());
            return inner < 0 ? -1 : inner + 1;
        }
        if (formula instanceof Formula.Reach reach) {
            return levels(reach.unfolded(), innermost);
        }
        if (formula instanceof Formula.Eventually eventually) {
            return levels(eventually.unfolded(), innermost);
        }
        if (formula instanceof Formula.Within) {
            return -1;
        }
        if (formula instanceof Formula.Modal modal) {
            boolean direct = modal.body() instanceof Formula.Variable
                    || modal.body() == Formula.Atom.TT
                    || modal.body() == Formula.Atom.FF;
            return modal.actions().stream()
                            .anyMatch(pattern -> pattern instanceof Formula.TickRange
                                    || pattern instanceof Formula.Ticks ticks && (ticks.count() != 1 || !direct))
                    ? -1
                    : levels(modal.body(), innermost);
        }
        return formula == Formula.Atom.DEADLOCK_FREE || formula == Formula.Atom.TIMELOCK_FREE ? 2 : 0;
    }
}

package org.tempi.process.ccs;

import java.util.List;
import org.tempi.core.value.Value;
import org.tempi.lts.system.Tuple;

/** A ground CCS process. Its parts are numbers in a {@link NodeTable}, which keeps every node in normal form. */
sealed interface Node {
    /** {@code action} is {@link Actions}-encoded. */
    record Prefix(int action, int next) implements Node {}

    /** Sorted, distinct alternatives. With none, this is {@code 0}. */
    record Choice(Tuple alternatives) implements Node {}

    /** Sorted, distinct components, each followed by the number of its copies. */
    record Parallel(Tuple counted) implements Node {}

    /** Restrictions and relabellings, composed into one map. */
    record Mapped(int map, int body) implements Node {}

    /** {@code ticks} is positive. */
    record Delay(int ticks, int next) implements Node {}

    /** A silent step to each delay from {@code least} to {@code most}, where {@code 0 <= least <= most}. */
    record Interval(int least, int most, int next) implements Node {}

    /** {@code ticks} is positive. */
    record Timeout(int body, int fallback, int ticks) implements Node {}

    /** A definition with its arguments, or a part of a term with the values around it; unfolded when it is reached. */
    record Call(int template, List<Value> arguments) implements Node {
        @Override
        public boolean equals(Object other) {
            return other instanceof Call call && template == call.template && arguments.equals(call.arguments);
        }

        @Override
        public int hashCode() {
            return Value.hash(template, arguments);
        }
    }

    /** An input that takes more than one message. The call stands for the whole prefix. */
    record Receive(int channel, Call input) implements Node {}

    /** What a node became that could not be unfolded. Its one step has the action of one of the {@link Faults}. */
    record Fault(int action, int cause) implements Node {}
}

package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** A restriction, a relabelling or any composition of them: channels map to channels or to {@link Actions#BLOCKED}. */
record ChannelMap(Int2IntMap changes) {
    int channel(int channel) {
        return changes.getOrDefault(channel, channel);
    }

    int action(int action) {
        if (Actions.isSilent(action)) {
            return action;
        }
        int channel = channel(Actions.channel(action));
        return channel == Actions.BLOCKED ? Actions.BLOCKED : Actions.of(channel, Actions.isOutput(action));
    }

    /** This map applied to the result of another. */
    ChannelMap after(ChannelMap inner) {
        Int2IntMap composed = new Int2IntOpenHashMap(changes);
        for (Int2IntMap.Entry change : inner.changes.int2IntEntrySet()) {
            int image = change.getIntValue() == Actions.BLOCKED ? Actions.BLOCKED : channel(change.getIntValue());
            if (image == change.getIntKey()) {
                composed.remove(image);
            } else {
                composed.put(change.getIntKey(), image);
            }
        }
        return new ChannelMap(composed);
    }
}

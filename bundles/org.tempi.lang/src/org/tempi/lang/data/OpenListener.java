package org.tempi.lang.data;

import java.util.Optional;
import org.tempi.lang.tempi.ChannelDeclaration;
import org.tempi.lang.tempi.Input;

/**
 * An input that takes more than one message, on the channel that it has been relabelled to.
 *
 * @param declaration the outermost one among the channels on the way
 */
public record OpenListener(Input input, String channel, Optional<ChannelDeclaration> declaration) {}

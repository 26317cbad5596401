package org.tempi.process.ccs;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Alphabet;
import org.tempi.process.data.Interpreter;
import org.tempi.process.term.Data;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** The tables in which the nodes of one program are made. */
record Workshop(
        Alphabet alphabet,
        NodeTable nodes,
        Templates templates,
        Instantiator instantiator,
        ChannelTypes types,
        Faults faults,
        Valuation empty,
        Budget budget) {
    static Workshop of(Program program, Budget budget) {
        Alphabet alphabet = new Alphabet();
        Interpreter interpreter = new Interpreter(program.data(), budget);
        ChannelTypes types = new ChannelTypes(program.data(), interpreter.domains(), alphabet);
        Faults faults = new Faults(alphabet);
        NodeTable nodes = new NodeTable(new ChannelMaps(alphabet, types, faults), budget);
        Templates templates = new Templates(program, interpreter.valuation());
        Grounder grounder = new Grounder(nodes, templates, types, interpreter.domains(), alphabet, budget);
        Instantiator instantiator = new Instantiator(program, nodes, templates, grounder, faults);
        return new Workshop(alphabet, nodes, templates, instantiator, types, faults, interpreter.valuation(), budget);
    }

    /** What a {@link Node.Receive} becomes with a word on its channel, or -1 if it does not take that. */
    int received(int input, int word) {
        budget.spend(2);
        return types.admit(word)
                ? instantiator.received(input, alphabet.word(word).carried())
                : -1;
    }

    /**
     * The words that the environment can send to a {@link Node.Receive}, on the channel that it is relabelled to.
     *
     * @throws ModelError if they are not finitely many
     */
    IntList offeredTo(int input, int channel, Optional<Data.Carriage> carriage) {
        Node.Call call = ((Node.Receive) nodes.get(input)).input();
        return types.offeredTo((Term.Prefix) templates.of(call).source(), templates.valuation(call), channel, carriage);
    }
}

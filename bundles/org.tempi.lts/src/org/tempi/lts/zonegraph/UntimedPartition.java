package org.tempi.lts.zonegraph;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Steps;
import org.tempi.lts.zone.Federation;
import org.tempi.lts.zone.Zone;

/**
 * The classes of branching bisimilarity on a whole zone graph, with ticks as silent steps. Blocks are split by signatures (Blom and
 * Orzan, Distributed Branching Bisimulation Reduction of State Spaces), and a block has a federation in each of its nodes.
 */
final class UntimedPartition {
    /** Some states, by node. */
    record Block(Int2ObjectMap<Federation> sets) {
        static Block empty() {
            return new Block(new Int2ObjectLinkedOpenHashMap<>());
        }

        Federation at(int node) {
            return sets.getOrDefault(node, Federation.NONE);
        }

        private void put(int node, Federation set) {
            if (set != Federation.NONE) {
                sets.put(node, set);
            }
        }
    }

    private final Snapshot graph;
    private final Preimages preimages;
    private final Budget budget;
    private List<Block> blocks;

    /** For each block, its steps to other blocks and its actions, packed as by {@link Steps}. */
    private final List<long[]> steps = new ArrayList<>();

    private IntList[] blocksAtNode;

    UntimedPartition(Snapshot graph) {
        this.graph = graph;
        preimages = new Preimages(graph, OptionalInt.empty());
        budget = graph.budget();
        Block operable = Block.empty();
        Block inoperable = Block.empty();
        for (int node = 0; node < graph.size(); node++) {
            (isInoperable(node) ? inoperable : operable).put(node, Federation.ALL);
        }
        blocks = Stream.of(operable, inoperable)
                .filter(block -> !block.sets().isEmpty())
                .toList();
    }

    private boolean isInoperable(int node) {
        return graph.system().isInoperable(graph.location(node));
    }

    Preimages preimages() {
        return preimages;
    }

    Block block(int number) {
        return blocks.get(number);
    }

    int blockOfStart() {
        return blocksAtNode[Snapshot.START]
                .intStream()
                .filter(block -> block(block).at(Snapshot.START).contains(graph.startValues()))
                .findFirst()
                .orElseThrow();
    }

    /** A state for each block. If the budget cuts this short, the next call starts again with the same round. */
    Lts quotient() {
        for (int before = 0; before < blocks.size(); ) {
            before = blocks.size();
            blocks = refined();
        }
        Lts.Builder lts = new Lts.Builder();
        for (int block = 0; block < blocks.size(); block++) {
            lts.addState(
                    steps.get(block),
                    isInoperable(block(block).sets().keySet().iterator().nextInt()));
        }
        return lts.build();
    }

    private List<Block> refined() {
        blocksAtNode = new IntList[graph.size()];
        Arrays.setAll(blocksAtNode, node -> new IntArrayList(1));
        for (int block = 0; block < blocks.size(); block++) {
            for (int node : block(block).sets().keySet()) {
                blocksAtNode[node].add(block);
            }
        }
        steps.clear();
        List<Block> finer = new ArrayList<>();
        for (int number = 0; number < blocks.size(); number++) {
            SortedMap<Long, Block> exits = exits(number);
            steps.add(exits.keySet().stream().mapToLong(Long::longValue).toArray());
            List<Block> pieces = List.of(block(number));
            for (Block exit : exits.values()) {
                Block able = silentlyBefore(exit, block(number));
                pieces = pieces.stream().flatMap(piece -> split(piece, able)).toList();
            }
            finer.addAll(pieces);
        }
        return finer;
    }

    /** For each step that a block has, the states that can take it at once. */
    private SortedMap<Long, Block> exits(int number) {
        SortedMap<Long, Block> exits = new TreeMap<>();
        for (int node : block(number).sets().keySet()) {
            for (int edge = 0; edge < graph.edges(node); edge++) {
                int target = graph.target(node, edge);
                int label = isSilent(graph.label(node, edge)) ? Label.TAU : graph.label(node, edge);
                for (int next : blocksAtNode[target]) {
                    if (label != Label.TAU || next != number) {
                        Federation sources =
                                preimages.before(node, edge, block(next).at(target));
                        note(
                                exits,
                                Steps.of(label, next),
                                node,
                                sources.and(block(number).at(node), budget));
                    }
                }
            }
            for (int next : blocksAtNode[node]) {
                if (next != number && graph.letsTimePass(node)) {
                    Federation sources = preimages.tickEarlier(node, block(next).at(node));
                    note(
                            exits,
                            Steps.of(Label.TAU, next),
                            node,
                            sources.and(block(number).at(node), budget));
                }
            }
        }
        return exits;
    }

    private static boolean isSilent(int label) {
        return label == Label.TAU || label == Label.TICK;
    }

    private void note(Map<Long, Block> exits, long step, int node, Federation sources) {
        budget.spend(1);
        if (sources != Federation.NONE) {
            Block exit = exits.computeIfAbsent(step, unseen -> Block.empty());
            exit.put(node, exit.at(node).or(sources, budget));
        }
    }

    /** The states of a block that reach a part of it by silent steps and ticks within it. */
    private Block silentlyBefore(Block part, Block block) {
        Block found = Block.empty();
        Worklist pending = new Worklist();
        part.sets().keySet().forEach(pending::add);
        while (!pending.isEmpty()) {
            int node = pending.remove();
            Zone whole = graph.zone(node);
            Federation next = preimages.beforeAny(node, UntimedPartition::isSilent, found::at);
            if (graph.letsTimePass(node)) {
                Federation waiting = preimages.waitingFor(node, found.at(node), block.at(node));
                next = next.or(preimages.tickEarlier(node, waiting), budget);
            }
            next = next.and(block.at(node), budget).or(part.at(node), budget);
            if (!found.at(node).includes(next, whole, budget)) {
                Federation grown = found.at(node).or(next, budget);
                found.put(node, grown.includes(block.at(node), whole, budget) ? block.at(node) : grown);
                IntStream.concat(IntStream.of(node), Arrays.stream(graph.predecessors(node)))
                        .filter(earlier -> found.at(earlier) != block.at(earlier))
                        .forEach(pending::add);
            }
        }
        return found;
    }

    private Stream<Block> split(Block block, Block part) {
        Block inside = Block.empty();
        Block outside = Block.empty();
        budget.spend(block.sets().size());
        for (int node : block.sets().keySet()) {
            Federation set = block.at(node);
            Federation rest =
                    set == part.at(node) ? Federation.NONE : set.minus(part.at(node), graph.zone(node), budget);
            outside.put(node, rest);
            inside.put(node, rest == Federation.NONE ? set : set.and(part.at(node), budget));
        }
        return inside.sets().isEmpty() || outside.sets().isEmpty() ? Stream.of(block) : Stream.of(inside, outside);
    }
}

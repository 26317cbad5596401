package org.tempi.lts.aut;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.tempi.core.budget.Batches;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Numbering;

/** Reads the Aldebaran format, on all cores. */
public final class AutReader {
    private static final int SHORTEST_LINE = "(0,a,0)".length();

    private final class Block implements Batches.Batch<IOException> {
        private final LineReader lines = new LineReader();
        private final TransitionParser parser = new TransitionParser(lines, header);
        private Optional<AutFile.Malformed> error = Optional.empty();

        @Override
        public boolean take() throws IOException {
            return blocks.fill(lines);
        }

        @Override
        public void work() {
            try {
                parser.parse();
            } catch (AutFile.Malformed malformed) {
                error = Optional.of(malformed);
            }
        }

        @Override
        public void deliver() throws AutFile.Malformed {
            int room = header.transitions() - transitions.size();
            if (parser.labels.size() > room) {
                lines.rewind();
                for (int line = 0; line <= room; line++) {
                    lines.advance();
                }
                throw placed(lines.malformed(header.declaration() + ", but there are more"));
            }
            if (error.isPresent()) {
                throw placed(error.get());
            }
            parser.numberLabels(labels);
            int statesBefore = transitions.states();
            transitions.addAll(parser);
            budget.noteStates(transitions.states() - statesBefore);
            budget.poll();
            linesBefore += lines.number();
        }
    }

    private final LineBlocks blocks;
    private final Numbering<String> labels;
    private final Header header;
    private final TransitionList transitions;
    private final Budget budget;
    private long linesBefore;

    /** @param room how many transitions the file has room for, so that a wrong header cannot take all memory */
    private AutReader(InputStream in, Numbering<String> labels, long room, Budget budget) throws IOException {
        blocks = new LineBlocks(in);
        this.labels = labels;
        this.budget = budget;
        header = readHeader();
        transitions = new TransitionList(header.states(), (int) Math.min(header.transitions(), room));
    }

    /** @param labels gets the labels of the file; see {@link AutFile#newLabels} */
    public static AutFile read(Path file, Numbering<String> labels, Budget budget) throws IOException {
        // A buffered stream would ask how much is left, which a pipe cannot say.
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 2)) {
            byte[] first = in.readNBytes(2);
            in.unread(first);
            // PowerShell writes what is redirected to a file as UTF-16.
            boolean wide = first.length == 2 && (first[0] == 0 || first[1] == 0 || first[0] + first[1] == -3);
            Charset charset = wide && first[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16;
            InputStream narrow = wide
                    ? new ByteArrayInputStream(new String(in.readAllBytes(), charset).getBytes(StandardCharsets.UTF_8))
                    : in;
            return new AutReader(
                            narrow, labels, Files.isRegularFile(file) ? Files.size(file) / SHORTEST_LINE : 0, budget)
                    .readTransitions();
        }
    }

    /** An error of a block, with the number that its line has in the file. */
    private AutFile.Malformed placed(AutFile.Malformed error) {
        return new AutFile.Malformed(linesBefore + error.line(), error.getMessage());
    }

    private Header readHeader() throws IOException {
        LineReader lines = new LineReader();
        try {
            while (blocks.fill(lines)) {
                if (lines.advance()) {
                    Header found = Header.read(lines);
                    linesBefore += lines.number();
                    blocks.putBack(lines);
                    return found;
                }
                linesBefore += lines.number();
            }
        } catch (AutFile.Malformed error) {
            throw placed(error);
        }
        throw new AutFile.Malformed(1, Header.EXPECTED);
    }

    private AutFile readTransitions() throws IOException {
        long headerLine = linesBefore;
        Batches.run(Block::new);
        if (transitions.size() < header.transitions()) {
            throw new AutFile.Malformed(headerLine, header.declaration() + ", but the file has " + transitions.size());
        }
        return AutFile.reachable(transitions.bySource(header.initial()), header.initial());
    }
}

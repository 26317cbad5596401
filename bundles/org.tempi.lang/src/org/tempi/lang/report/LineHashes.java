package org.tempi.lang.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fingerprints by which GitHub follows a line through edits. Its uploader computes the same, and warns of any others. */
final class LineHashes {
    private static final int WINDOW = 100;
    private static final int BASE = 37;
    private static final char END_OF_FILE = 0xFFFF;

    private LineHashes() {}

    /** For each line, a polynomial hash of the next characters that are not blank, and a count that tells equal ones apart. */
    static List<String> of(String text) {
        String dense = text.replaceAll("\r\n?", "\n").replaceAll("[ \t]", "") + END_OF_FILE;
        Map<Long, Integer> counts = new HashMap<>();
        List<String> hashes = new ArrayList<>();
        int start = 0;
        do {
            long hash = 0;
            for (int i = start; i < start + WINDOW; i++) {
                hash = BASE * hash + (i < dense.length() ? dense.charAt(i) : 0);
            }
            hashes.add(Long.toHexString(hash) + ":" + counts.merge(hash, 1, Integer::sum));
            start = dense.indexOf('\n', start) + 1;
        } while (start > 0);
        return hashes;
    }
}

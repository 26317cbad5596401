package org.tempi.ide.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/** An analysis, with the texts that went into it. */
public record Reading(Analysis analysis, Inputs inputs) {
    public static Reading of(Path file, Sources sources) {
        Map<Path, Optional<String>> texts = new HashMap<>();
        Sources recorded = wanted -> {
            // This entry stays if the file cannot be read.
            texts.put(wanted, Optional.empty());
            DecodedText decoded = sources.read(wanted);
            texts.put(wanted, Optional.of(decoded.text()));
            return decoded;
        };
        Analysis analysis = Analysis.of(file, recorded, Map.of());
        return new Reading(analysis, new Inputs(Map.copyOf(texts)));
    }
}

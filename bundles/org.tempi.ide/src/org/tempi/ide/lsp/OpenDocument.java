package org.tempi.ide.lsp;

import java.nio.file.Path;

/** One version of a file in the client's editor. All its versions share their verdicts. */
record OpenDocument(String uri, Path path, int version, String text, Verdicts verdicts) {
    OpenDocument with(int newVersion, String newText) {
        return new OpenDocument(uri, path, newVersion, newText, verdicts);
    }
}

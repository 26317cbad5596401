package org.tempi.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder, and a language server that has not been initialized. */
abstract class ServerSession {
    @TempDir
    Path folder;

    Editor editor;

    @BeforeEach
    void connect() throws IOException {
        editor = new Editor();
    }

    @AfterEach
    void disconnect() throws IOException {
        editor.close();
    }

    /** Writes a file, and gives its URI. */
    String save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toUri().toString();
    }

    String open(String name, String text) throws IOException {
        String uri = save(name, text);
        editor.open(uri, text);
        return uri;
    }

    static String position(int line, int character) {
        return "position: {line: " + line + ", character: " + character + "}";
    }
}

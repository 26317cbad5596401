package org.tempi.lang.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts the failures of the file system into words. Java's message is often just the name of the file. */
public final class FileErrors {
    private FileErrors() {}

    public static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + " is in the way";
        }
        return Objects.requireNonNullElse(
                failure instanceof FileSystemException refused ? refused.getReason() : failure.getMessage(),
                failure.toString());
    }
}

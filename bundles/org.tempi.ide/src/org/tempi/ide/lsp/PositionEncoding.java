package org.tempi.ide.lsp;

import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.PositionEncodingKind;

/** The unit in which the characters of a line are counted. */
enum PositionEncoding {
    UTF_16(PositionEncodingKind.UTF16),
    UTF_32(PositionEncodingKind.UTF32),
    UTF_8(PositionEncodingKind.UTF8);

    private final String kind;

    PositionEncoding(String kind) {
        this.kind = kind;
    }

    /** UTF-16 where there is a choice, since offsets are in that. */
    static PositionEncoding among(List<String> offered) {
        return Arrays.stream(values())
                .filter(encoding -> offered.contains(encoding.kind))
                .findFirst()
                .orElse(UTF_16);
    }

    String kind() {
        return kind;
    }

    int width(int codePoint) {
        return switch (this) {
            case UTF_16 -> Character.charCount(codePoint);
            case UTF_32 -> 1;
            case UTF_8 -> codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
        };
    }

    int width(String text, int start, int end) {
        return this == UTF_16
                ? end - start
                : text.substring(start, end).codePoints().map(this::width).sum();
    }
}

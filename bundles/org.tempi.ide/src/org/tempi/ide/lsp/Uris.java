package org.tempi.ide.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.tempi.lang.text.Sources;

/** Between files and the many ways in which clients write their URIs. */
final class Uris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost|([^/]*)))?(/.*)");
    private static final String ILLEGAL = "[^-\\w.~!$&'()*+,;=:@/%]";
    private static final Pattern UNESCAPED = Pattern.compile(ILLEGAL + "|%(?!\\p{XDigit}{2})");
    private static final Pattern SPECIAL = Pattern.compile(ILLEGAL + "|%");

    private Uris() {}

    /** The file that a URI names, whether or not it exists. */
    static Optional<Path> fileOf(String uri) {
        Optional<Path> decoded = parse(uri, UNESCAPED);
        // A client that escapes nothing means "%20" as it stands.
        return decoded.filter(Files::exists)
                .or(() -> parse(uri, SPECIAL).filter(Files::exists))
                .or(() -> decoded);
    }

    /** A document that is no file gets a path all the same, so that it can be analysed. */
    static Path pathOf(String uri) {
        return fileOf(uri)
                .orElseGet(() -> Path.of("untitled-" + Integer.toHexString(uri.hashCode()) + ".tpi")
                        .toAbsolutePath());
    }

    private static Optional<Path> parse(String uri, Pattern toEscape) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host = parts.group(1) == null ? "" : parts.group(1);
        try {
            return Optional.of(Path.of(URI.create("file://" + host + escape(parts.group(2), toEscape))));
        } catch (IllegalArgumentException noFileHere) {
            return Optional.empty();
        }
    }

    private static String escape(String path, Pattern toEscape) {
        HexFormat percent = HexFormat.of().withPrefix("%").withUpperCase();
        return toEscape.matcher(path)
                .replaceAll(found -> percent.formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
    }

    /** The URI of a file, written like another as far as their folders agree, so that the client knows it again. */
    static String spell(Path file, String model) {
        Path target = Sources.identity(file);
        boolean escapes = !UNESCAPED.matcher(model).find();
        String prefix = model;
        for (Path folder = fileOf(model).map(Path::getParent).orElse(null);
                folder != null && prefix.contains("/");
                folder = folder.getParent()) {
            prefix = prefix.substring(0, prefix.lastIndexOf('/'));
            Path real = Sources.identity(folder);
            if (target.startsWith(real)) {
                String rest = StreamSupport.stream(real.relativize(target).spliterator(), false)
                        .map(Path::toString)
                        .collect(Collectors.joining("/", "/", ""));
                String uri = prefix + (escapes ? escape(rest, SPECIAL) : rest);
                if (Sources.identity(pathOf(uri)).equals(target)) {
                    return uri;
                }
            }
        }
        return file.toUri().toString();
    }
}

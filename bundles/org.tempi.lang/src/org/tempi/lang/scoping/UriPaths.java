package org.tempi.lang.scoping;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;

/**
 * Converts between URIs and the paths by which imports are resolved. What is not a file gets a path in a made-up top folder,
 * whose name spells the start of its URI.
 */
final class UriPaths {
    private static final String MARK = "uri=";

    private UriPaths() {}

    static Path pathOf(URI uri) {
        if (uri.isFile()) {
            return Path.of(uri.toFileString()).toAbsolutePath();
        }
        String start = uri.trimSegments(uri.segmentCount()).toString();
        Path path = Path.of("/" + MARK + URLEncoder.encode(start, StandardCharsets.UTF_8))
                .toAbsolutePath();
        for (String segment : uri.segments()) {
            path = path.resolve(URI.decode(segment));
        }
        return uri.segmentCount() == 0 ? path.resolve("model.tpi") : path;
    }

    static boolean isOnDisk(Path path) {
        return path.getNameCount() == 0 || !path.getName(0).toString().startsWith(MARK);
    }

    static URI uriOf(Path path) {
        if (isOnDisk(path)) {
            return URI.createFileURI(path.toString());
        }
        String start = path.getName(0).toString().substring(MARK.length());
        URI uri = URI.createURI(URLDecoder.decode(start, StandardCharsets.UTF_8));
        for (int i = 1; i < path.getNameCount(); i++) {
            uri = uri.appendSegment(URI.encodeSegment(path.getName(i).toString(), false));
        }
        return uri;
    }
}

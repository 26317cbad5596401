package org.tempi.ide.navigation;

import java.util.Optional;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.text.Span;

/** A name or an import that leads somewhere. */
public record Link(Span span, Location target) {
    public static Optional<Link> at(Analysis analysis, int offset) {
        return analysis.unit().imports().entrySet().stream()
                .filter(imported -> Span.of(imported.getKey()).touches(offset))
                .findFirst()
                .map(imported -> new Link(
                        Span.of(imported.getKey(), TempiPackage.Literals.IMPORT__PATH),
                        Location.startOf(imported.getValue().document().file())))
                .or(() -> Occurrence.at(analysis, offset)
                        .flatMap(name -> name.definition().map(target -> new Link(name.span(), target))));
    }
}

package org.tempi.ide.navigation;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/**
 * What a name refers to, in a form that is equal across analyses of different files.
 *
 * @param file the file that declares it, by {@link Sources#identity}; nothing for a free channel
 * @param offset where in that file the declaration, or the statement that the name belongs to, starts
 */
public record Symbol(Kind kind, String name, Optional<Path> file, int offset) {
    public enum Kind {
        DECLARED,
        CHANNEL,
        STATE,
        CHECK_PARAMETER,
        LAW_NAME,
        UNDECLARED_OPERATION
    }

    static Symbol of(Kind kind, String name, EObject owner) {
        return new Symbol(
                kind,
                name,
                Optional.of(Sources.identity(Unit.of(owner).document().file())),
                Span.of(owner).start());
    }

    static Symbol of(Declaration declaration) {
        return of(Kind.DECLARED, declaration.getName(), declaration);
    }

    static Symbol channel(String name) {
        return new Symbol(Kind.CHANNEL, name, Optional.empty(), 0);
    }
}

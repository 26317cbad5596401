package org.tempi.lang.lowering;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.process.term.Callee;

/** The operation of a theory that each name, numeral or symbol in a process has been found to mean. */
public record Operations(Map<Operations.Site, Callee.Operation> chosen) {
    /** @param index that of an operator in a chain, and otherwise 0 */
    public record Site(EObject element, int index) {}

    public Optional<Callee.Operation> at(EObject element, int index) {
        return Optional.ofNullable(chosen.get(new Site(element, index)));
    }
}

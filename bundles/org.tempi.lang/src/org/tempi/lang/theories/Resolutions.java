package org.tempi.lang.theories;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;

/** What the terms of the model were found to mean, each in the signature of the theory that it stands in. */
final class Resolutions {
    private final Map<TheoryTerm, Reading> readings = new HashMap<>();
    private final Map<Operand.Symbol, Operation> symbols = new HashMap<>();

    void note(Operand operand, Reading reading) {
        if (operand.first() == operand.last()) {
            readings.put(operand.first(), reading);
        }
        operand.symbol()
                .ifPresent(symbol -> reading.operation().ifPresent(operation -> symbols.put(symbol, operation)));
    }

    Optional<Term> termOf(TheoryTerm term) {
        return Optional.ofNullable(readings.get(term)).map(Reading::term);
    }

    Optional<Operation> operationOf(TheoryTerm term) {
        return Optional.ofNullable(readings.get(term)).flatMap(Reading::operation);
    }

    Optional<Operation> operationOf(Infix chain, int index) {
        return Optional.ofNullable(symbols.get(new Operand.Symbol(chain, index)));
    }
}

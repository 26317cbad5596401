package org.tempi.lang.automata;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.AbstractRule;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.BlockSyntax;
import org.tempi.lang.syntax.Fault;

/** The wording of syntax errors in automata. */
public final class AutomatonSyntax implements BlockSyntax {
    private final TempiGrammarAccess grammar;

    public AutomatonSyntax(TempiGrammarAccess grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<AbstractRule> statements() {
        return List.of(grammar.getAutomatonRule());
    }

    @Override
    public Optional<String> punctuation(Fault fault) {
        return fault.needs("-") ? Optional.of("->") : Optional.empty();
    }
}

package org.tempi.ide.processes;

import java.util.List;
import java.util.Optional;
import org.tempi.ide.assist.BlockEditing;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.assist.Roles;
import org.tempi.ide.format.Layout;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.processes.ProcessSyntax;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;

/** Editing processes, checks, laws and formulas. */
public final class ProcessEditing implements BlockEditing {
    @Override
    public BlockEditing reading(List<Lexeme> tokens) {
        DataNames names = new DataNames(tokens);
        return new BlockEditing() {
            @Override
            public Optional<Roles> rolesIn(StatementForm form) {
                return Syntax.ofTempi().blockOf(form) instanceof ProcessSyntax
                        ? Optional.of(new ProcessRoles(form, names))
                        : Optional.empty();
            }
        };
    }

    @Override
    public void propose(Proposals proposals) {
        new ProcessProposals(proposals).addAll();
    }

    @Override
    public void layOut(Layout layout) {
        TempiGrammarAccess grammar = layout.grammar();
        layout.glueAfter(grammar.getUnaryRule(), "]");
        layout.glueBefore(grammar.getPostfixOperatorRule(), "[");
        layout.spaceAfter(grammar.getPostfixRestrictionRule(), "\\");
        layout.glueBefore(grammar.getRelabelPairRule(), "/");
        layout.glueAfter(grammar.getRelabelPairRule(), "/");
        layout.closeAfter(grammar.getFormulaUnaryRule(), ">", "]");
        layout.standsApart(
                grammar.getFormulaUnaryRule(), "always", "possibly", "eventually", "within", "forall", "exists");
        layout.spaceAfterIn(grammar.getFormulaUnaryRule(), "within", "]");
        layout.spaceBefore(grammar.getActionPatternRule(), "except");
        layout.spaceAfter(grammar.getFormulaUnaryRule(), ".");
        layout.hang("+", "|");
    }
}

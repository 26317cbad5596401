package org.tempi.ide.automata;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.xtext.Keyword;
import org.tempi.ide.assist.BlockEditing;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.assist.Roles;
import org.tempi.ide.format.Layout;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.Elements;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.text.Lexeme;

/** Editing automata, and the checks that compare them. */
public final class AutomatonEditing implements BlockEditing {
    private static TempiGrammarAccess grammar() {
        return Syntax.ofTempi().grammar();
    }

    @Override
    public Optional<Roles> rolesIn(StatementForm form) {
        return form.rule() == grammar().getAutomatonRule() ? Optional.of(new AutomatonRoles()) : Optional.empty();
    }

    @Override
    public void propose(Proposals proposals) {
        if (proposals.statement().isEmpty()) {
            proposals.addTemplate(
                    "automaton with a delay",
                    "automaton ${Name}(${p}) {\n  idle -> active: delay d [d <= ${p}];\n  active -> idle: ${out}!;\n}");
        } else if (proposals.isIn(grammar().getAutomatonRule())) {
            proposeInEdge(proposals);
        } else if (proposals.isIn(grammar().getCheckRule())) {
            proposeInCheck(proposals);
        }
    }

    private static void proposeInEdge(Proposals proposals) {
        Continuations allowed = proposals.allowed();
        List<Lexeme> statement = proposals.statement();
        if (allowed.expects(grammar().getFactorRule())) {
            proposals.addValues();
        } else if (allowed.expects(grammar().getEventRule())) {
            proposals.addChannels();
        } else if (allowed.expects(grammar().getNameRule())) {
            proposals.addNames(
                    IntStream.range(1, statement.size() - 1)
                            .filter(i -> statement.get(i).isName()
                                    && (statement.get(i - 1).is("{", ";")
                                            || statement.get(i + 1).is(":")))
                            .mapToObj(i -> statement.get(i).text())
                            .toList(),
                    Proposal.Kind.PROCESS,
                    "state");
        }
    }

    private static void proposeInCheck(Proposals proposals) {
        Unit unit = proposals.analysis().unit();
        if (proposals.follows("check", ":", "not", "~")
                && proposals.allowed().expects(grammar().getUnaryRule())) {
            for (ProcessDeclaration declaration : unit.processes().values()) {
                if (declaration instanceof Automaton automaton) {
                    proposals.addCall(
                            automaton.getName(),
                            automaton.getParameters().stream()
                                    .map(Binder::getName)
                                    .toList(),
                            Proposal.Kind.PROCESS,
                            "automaton");
                }
            }
        }
        // Only automata are compared under a condition, and they only by ~.
        if (proposals.statement().stream().anyMatch(token -> unit.processes().get(token.text()) instanceof Automaton)) {
            proposals.withhold("using", "|=");
            Elements.keywordsReached(grammar().getRelationSymbolRule().getAlternatives()).stream()
                    .map(Keyword::getValue)
                    .filter(symbol -> !symbol.equals("~"))
                    .forEach(proposals::withhold);
        } else if (proposals.allowed().accepts("when")) {
            proposals.withhold("when", "iff");
        }
    }

    @Override
    public void layOut(Layout layout) {
        TempiGrammarAccess grammar = layout.grammar();
        layout.glueAfter(grammar.getEdgeRule(), "-");
        layout.spaceBefore(grammar.getEdgeRule(), "[");
        layout.glueBefore(grammar.getEventRule(), "!");
        layout.glueAfter(grammar.getEventRule(), "!", "?");
    }
}

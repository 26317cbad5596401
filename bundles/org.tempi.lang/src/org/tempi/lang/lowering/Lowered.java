package org.tempi.lang.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.Statement;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.symbolic.DataAutomaton;

/**
 * A file and its imports as engine terms. A definition with an error has the body {@code 0}, and a check with one is left out.
 *
 * @param obligations the checks and laws of the file itself
 * @param importedLaws the laws of the files that it imports
 */
public record Lowered(
        Program program,
        List<Obligation> obligations,
        List<Obligation> importedLaws,
        Map<Automaton, DataAutomaton> automata,
        Origins origins) {
    /** @param broken the statements to leave out; those that need one of them, or show an error now, are added */
    public static Lowered of(Unit root, Set<Statement> broken, Map<String, Integer> overrides) {
        Origins origins = new Origins();
        ExpressionLowering expressions = new ExpressionLowering(origins, broken, overrides);
        TermLowering terms = new TermLowering(origins, expressions, broken);
        AutomatonLowering automata = new AutomatonLowering(expressions);
        ClaimLowering claims = new ClaimLowering(origins, terms, expressions, automata);
        root.constants().values().forEach(constant -> Broken.attempt(() -> expressions.valueOf(constant)));
        List<Program.Procedure> definitions = new ArrayList<>();
        for (ProcessDeclaration declaration : root.processes().values()) {
            if (declaration instanceof Definition definition) {
                Term body = attempt(definition, broken, () -> terms.lower(definition.getBody()))
                        .orElse(Term.NIL);
                definitions.add(new Program.Procedure(
                        definition.getName(),
                        definition.getParameters().stream().map(Binder::getName).toList(),
                        body));
            } else if (declaration instanceof Automaton automaton && !broken.contains(automaton)) {
                automata.add(automaton);
            }
        }
        List<Obligation> own = new ArrayList<>();
        List<Obligation> imported = new ArrayList<>();
        for (Unit unit : root.closure()) {
            for (Statement statement : unit.document().model().getStatements()) {
                if (statement instanceof Law || statement instanceof Check && unit == root) {
                    attempt(statement, broken, () -> claims.lower(statement))
                            .ifPresent((unit == root ? own : imported)::add);
                }
            }
        }
        return new Lowered(Program.of(root.calculus(), definitions), own, imported, automata.lowered(), origins);
    }

    private static <T> Optional<T> attempt(Statement statement, Set<Statement> broken, Supplier<T> lowering) {
        Optional<T> lowered = broken.contains(statement) ? Optional.empty() : Broken.attempt(lowering);
        if (lowered.isEmpty()) {
            broken.add(statement);
        }
        return lowered;
    }
}

package org.tempi.lang.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.core.value.Value;
import org.tempi.lang.automata.AutomatonFamily;
import org.tempi.lang.claim.Family;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.data.DataDeclarations;
import org.tempi.lang.data.Inference;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.theories.Theories;
import org.tempi.lang.theories.TheoryFamily;
import org.tempi.process.term.Program;

/**
 * A file and its imports as questions for the checkers. A definition with an error has the body {@code 0}, and a check with one is
 * left out.
 *
 * @param obligations the checks and laws of the file itself, with the claims in its theories
 * @param importedLaws the laws on processes of the files that it imports
 * @param constants the values of those that have no error
 */
public record Lowered(
        Program program,
        List<Obligation> obligations,
        List<Obligation> importedLaws,
        Origins origins,
        Theories theories,
        Inference types,
        Map<Constant, Value> constants) {
    /**
     * Also reports the problems that show only when lowered.
     *
     * @param broken the statements to leave out; those that need one of them, or show an error now, are added
     */
    static Lowered of(Unit root, Set<Statement> broken, Map<String, Integer> overrides) {
        Origins origins = new Origins();
        TheoryFamily theories = new TheoryFamily(root, broken, origins);
        DataDeclarations data = new DataDeclarations(root, broken, theories.theories(), origins, overrides);
        ExpressionLowering expressions = data.expressions();
        Map<Constant, Value> constants = new HashMap<>();
        for (Constant constant : root.constants().values()) {
            Broken.attempt(() -> expressions.constant(constant)).ifPresent(value -> constants.put(constant, value));
        }
        ProcessFamily processes = new ProcessFamily(root, broken, data, origins);
        List<Family> families = List.of(theories, new AutomatonFamily(root, broken, expressions), processes);
        List<Obligation> own = new ArrayList<>();
        List<Obligation> imported = new ArrayList<>();
        for (Unit unit : root.closure()) {
            for (Statement statement : unit.document().statementsAndClaims()) {
                if (statement instanceof Law || Obligation.isClaim(statement) && unit == root) {
                    Broken.attempt(statement, broken, () -> obligation(statement, families))
                            .ifPresent((unit == root ? own : imported)::add);
                }
            }
        }
        families.forEach(family -> family.validate(own));
        return new Lowered(
                processes.program(), own, imported, origins, theories.theories(), data.inference(), constants);
    }

    private static Obligation obligation(Statement statement, List<Family> families) {
        return new Obligation(
                statement,
                families.stream()
                        .flatMap(family -> family.ask(statement).stream())
                        .findFirst()
                        .orElseThrow());
    }
}

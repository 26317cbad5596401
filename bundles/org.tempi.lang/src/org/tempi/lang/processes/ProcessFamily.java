package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.claim.Family;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.data.DataDeclarations;
import org.tempi.lang.data.Inference;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.Evaluation;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.Statement;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The definitions of processes, and the checks and laws on them. A definition with an error has the body {@code 0}. */
public final class ProcessFamily implements Family {

    private final Evaluation evaluation;
    private final Inference inference;
    private final Set<Statement> broken;
    private final Program program;
    private final NamedFormulas formulas;
    private final ClaimLowering claims;

    public ProcessFamily(Unit root, Set<Statement> broken, DataDeclarations data, Origins origins) {

        this.broken = broken;
        ExpressionLowering expressions = data.expressions();
        evaluation = expressions.evaluation();
        inference = data.inference();
        TermLowering terms = new TermLowering(origins, expressions, broken);
        formulas = new NamedFormulas(root, broken, expressions, origins);
        claims = new ClaimLowering(formulas, terms, expressions);
        List<Program.Procedure> definitions = new ArrayList<>();
        for (ProcessDeclaration declaration : root.processes().values()) {
            if (declaration instanceof Definition definition) {
                definitions.add(new Program.Procedure(
                        definition.getName(),
                        definition.getParameters().stream().map(Binder::getName).toList(),
                        Broken.attempt(definition, broken, () -> expressions.types(definition.getParameters()))
                                .orElse(Map.of()),
                        Broken.attempt(definition, broken, () -> terms.lower(definition.getBody()))
                                .orElse(Term.NIL)));
            }
        }
        program = Program.of(root.calculus(), definitions, evaluation.data());
    }

    /** Reports what is wrong with one element of the model. */
    public static void check(Unit unit, EObject element) {
        new FormulaShapeRules(unit).check(element);
    }

    /** What a check or a law claims, if it speaks of processes. */
    public static Optional<Claim> claimOf(Obligation obligation) {
        return obligation.question() instanceof Question.OfProcesses asked
                ? Optional.of(asked.claim())
                : Optional.empty();
    }

    public Program program() {
        return program;
    }

    @Override
    public Optional<Question> ask(Statement statement) {
        return statement instanceof Check check && Scopes.comparesAutomata(check)
                ? Optional.empty()
                : Optional.of(new Question.OfProcesses(program, claims.lower(statement)));
    }

    @Override
    public void validate(List<Obligation> obligations) {
        TermRules.check(
                program,
                obligations.stream()
                        .flatMap(obligation -> claimOf(obligation).stream())
                        .toList(),
                formulas,
                evaluation);
        OpenInputRules open = new OpenInputRules(evaluation, broken);
        inference.openInputs().forEach(open::check);
    }
}

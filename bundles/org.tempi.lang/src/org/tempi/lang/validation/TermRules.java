package org.tempi.lang.validation;

import java.util.List;
import java.util.stream.Stream;
import org.tempi.lang.lowering.Lowered;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The rules that need terms: values of constants, and what calls lead to. */
public final class TermRules {
    private TermRules() {}

    public static void check(Lowered lowered) {
        Program program = lowered.program();
        Origins origins = lowered.origins();
        lowered.automata().forEach(AutomatonRules::checkGuards);
        List<Claim> claims = lowered.obligations().stream()
                .flatMap(obligation -> obligation.claim().stream())
                .toList();
        List<Term> bodies = program.definitions().values().stream()
                .map(Program.Procedure::body)
                .toList();
        List<Term> all = Stream.concat(bodies.stream(), claims.stream().flatMap(claim -> claim.terms().stream()))
                .toList();
        all.forEach(new ValueRules(origins)::check);
        RecursionRules recursion = new RecursionRules(program, origins);
        program.definitions().keySet().forEach(recursion::checkDefinition);
        all.forEach(recursion::checkRecs);
        List<Claim> checks =
                claims.stream().filter(claim -> !(claim instanceof Claim.Law)).toList();
        if (!origins.hasFaultyValues()) {
            FormulaRules.check(program, checks, origins);
        }
        List<Term> closed = Stream.concat(bodies.stream(), checks.stream().flatMap(claim -> claim.terms().stream()))
                .toList();
        if (!program.calculus().passesNames()) {
            closed.forEach(term -> checkRestrictions(term, program, origins));
        } else if (!origins.hasFaultyValues()) {
            PiRules rules = new PiRules(program, closed, origins);
            program.definitions()
                    .values()
                    .forEach(definition -> rules.check(definition.body(), definition.parameters()));
            for (Claim claim : checks) {
                claim.terms().forEach(term -> rules.check(term, List.of()));
                claim.terms().forEach(rules::checkArities);
            }
            program.definitions().values().stream()
                    .filter(definition -> !rules.hasVisited(definition.name()))
                    .forEach(definition -> rules.checkArities(definition.body()));
        }
    }

    private static void checkRestrictions(Term root, Program program, Origins origins) {
        for (Term term : root.subterms()) {
            if (term instanceof Term.Restrict restrict) {
                for (ChannelSet.Range range : program.unusedIn(restrict)) {
                    origins.report(term, Code.UNUSED_RESTRICTION, range + " is restricted, but does not occur");
                }
            }
        }
    }
}

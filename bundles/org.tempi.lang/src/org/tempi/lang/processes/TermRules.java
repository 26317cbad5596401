package org.tempi.lang.processes;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.lang.lowering.Evaluation;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** The rules that need terms: values of constants, and what calls lead to. */
final class TermRules {
    private TermRules() {}

    static void check(Program program, List<Claim> claims, NamedFormulas formulas, Evaluation evaluation) {
        Origins origins = evaluation.origins();
        List<Term> all = termsOf(program, claims);
        Set<Term> faulty = checkValues(all, new ValueRules(program, evaluation), origins);
        RecursionRules recursion = new RecursionRules(program, origins);
        program.definitions().keySet().forEach(recursion::checkDefinition);
        all.forEach(recursion::checkRecs);
        List<Claim> checks =
                claims.stream().filter(claim -> !(claim instanceof Claim.Law)).toList();
        // The remaining rules evaluate what they reach, so a term with a faulty value is left out like any broken one.
        Program evaluable = Program.of(
                program.calculus(),
                program.definitions().values().stream()
                        .map(definition -> faulty.contains(definition.body())
                                ? new Program.Procedure(definition.name(), definition.parameters(), Term.NIL)
                                : definition)
                        .toList(),
                program.data());
        checkUses(
                evaluable,
                checks.stream()
                        .filter(claim -> claim.terms().stream().noneMatch(faulty::contains))
                        .toList(),
                formulas,
                origins);
    }

    private static List<Term> termsOf(Program program, List<Claim> claims) {
        return Stream.concat(
                        program.definitions().values().stream().map(Program.Procedure::body),
                        claims.stream().flatMap(claim -> claim.terms().stream()))
                .toList();
    }

    /** Gives the terms in which a value cannot be computed. */
    private static Set<Term> checkValues(List<Term> terms, ValueRules values, Origins origins) {
        Set<Term> faulty = Collections.newSetFromMap(new IdentityHashMap<>());

        for (Term term : terms) {
            int before = origins.faultyValues();
            values.check(term);
            if (origins.faultyValues() > before) {
                faulty.add(term);
            }
        }
        return faulty;
    }

    private static void checkUses(Program program, List<Claim> checks, NamedFormulas formulas, Origins origins) {
        FormulaRules.check(program, checks, formulas, origins);
        List<Term> closed = termsOf(program, checks);
        if (!program.calculus().passesNames()) {
            closed.forEach(term -> checkRestrictions(term, program, origins));
            return;
        }
        PiRules rules = new PiRules(program, closed, origins);
        program.definitions().values().forEach(definition -> rules.check(definition.body(), definition.parameters()));
        for (Claim claim : checks) {
            claim.terms().forEach(term -> rules.check(term, List.of()));
            claim.terms().forEach(rules::checkArities);
        }
        program.definitions().values().stream()
                .filter(definition -> !rules.hasVisited(definition.name()))
                .forEach(definition -> rules.checkArities(definition.body()));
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

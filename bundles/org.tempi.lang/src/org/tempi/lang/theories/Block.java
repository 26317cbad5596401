package org.tempi.lang.theories;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.result.Code;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryReduction;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Collapse;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/** One theory, flattened and lowered. The members that have errors are left out. */
final class Block {
    private final Lineage lineage;
    private final Findings findings;
    private final Scope scope;
    private final Map<TheoryRule, Rule> rules = new LinkedHashMap<>();
    private final Map<TheoryLaw, Property> laws = new LinkedHashMap<>();
    private final Map<TheoryMember, TheoryClaim> claims = new HashMap<>();
    private final Theory theory;

    Block(Lineage lineage, Findings findings, Resolutions resolutions) {
        this.lineage = lineage;
        this.findings = findings;
        scope = new Scope(lineage, findings);
        lineage.bases().values().forEach(this::inherit);
        Typing typing = new Typing(scope, findings, resolutions);
        RuleLowering ruleLowering = new RuleLowering(scope, typing, resolutions);
        for (TheoryRule rule : own(TheoryRule.class)) {
            try {
                rules.put(rule, ruleLowering.lower(rule));
            } catch (Mistake mistake) {
                findings.inMember(rule, mistake);
            }
        }
        checkUnits();
        rules.forEach(this::checkBuiltInValues);
        theory = new Theory(scope.signature(), rulesWhere(false), rulesWhere(true));
        lowerClaims(new ClaimLowering(scope, typing, ruleLowering));
    }

    private <T extends TheoryMember> List<T> own(Class<T> type) {
        return Lineage.membersOf(lineage.theory(), type);
    }

    private List<Rule> rulesWhere(boolean isTransition) {
        return rules.values().stream()
                .filter(rule -> rule.kind() == Rule.Kind.TRANSITION == isTransition)
                .toList();
    }

    private void inherit(Block base) {
        List<TheoryRule> written = base.own(TheoryRule.class);
        if (base.scope.signature().isUnsorted() && !scope.signature().isUnsorted()) {
            if (!written.isEmpty() && base.findings.isSignatureKnown()) {
                findings.inDeclaration(
                        written.get(0),
                        Code.BAD_DECLARATION,
                        "a theory with sorts cannot extend an unsorted one that has equations or transitions");
                findings.noteUnknownBase();
            }
            return;
        }
        Translation translation = new Translation(base.scope, scope);
        for (TheoryRule rule : written) {
            if (base.rules.containsKey(rule)) {
                Broken.attempt(() -> translation.rule(base.rules.get(rule)))
                        .ifPresentOrElse(built -> rules.put(rule, built), () -> reportClash(rule));
            }
        }
        for (TheoryLaw law : base.own(TheoryLaw.class)) {
            if (base.laws.containsKey(law)) {
                Broken.attempt(() -> translation.property(base.laws.get(law))).ifPresent(built -> laws.put(law, built));
            }
        }
    }

    /** In a sorted theory it is a declaration that has the error. */
    private void reportClash(TheoryRule rule) {
        if (findings.isSound()) {
            findings.inMember(
                    rule,
                    new Mistake(
                            rule,
                            Code.WRONG_ARGUMENT_COUNT,
                            Wording.text(Span.of(rule), rule)
                                    + " gives an operation other arguments than an earlier base does"));
        }
    }

    private void checkUnits() {
        Map<Term, Operation> units = new HashMap<>();
        scope.operations()
                .keySet()
                .forEach(operation -> operation.unit().ifPresent(unit -> units.put(unit, operation)));
        rules.forEach((source, rule) -> {
            if (rule.kind() != Rule.Kind.TRANSITION && units.containsKey(rule.left())) {
                findings.inMember(
                        source,
                        new Mistake(
                                source.getLeft(),
                                Code.BAD_LEFT_SIDE,
                                rule.left() + " is the unit of "
                                        + Wording.name(units.get(rule.left()).name())
                                        + ", so it cannot be the left side of an equation"));
            }
        });
    }

    /** Integers and truth values are never rewritten. New subsorts may make an inherited equation try to. */
    private void checkBuiltInValues(TheoryRule source, Rule rule) {
        if (rule.kind() == Rule.Kind.TRANSITION) {
            return;
        }
        Optional<String> fault = isTruthValue(rule.left())
                ? Optional.of("the built-in " + rule.left() + " cannot be the left side of an equation")
                : Collapse.of(rule.left()).stream()
                        .filter(collapse -> mayBeBuiltInValue(collapse.rest()) && makesOtherValue(rule, collapse))
                        .findFirst()
                        .map(collapse -> "with units for its variables this equation turns " + collapse.rest()
                                + " into "
                                + collapse.in(rule.right()) + ", but integers and truth values cannot be rewritten;"
                                + " put the left side inside an operation");
        fault.ifPresent(
                message -> findings.inMember(source, new Mistake(source.getLeft(), Code.BAD_LEFT_SIDE, message)));
    }

    private static boolean isTruthValue(Term term) {
        return term.is(Builtin.TRUE) || term.is(Builtin.FALSE);
    }

    private boolean mayBeBuiltInValue(Term term) {
        return term instanceof Variable variable
                ? scope.signature().integer().isWithin(variable.sort())
                        || scope.signature().bool().isWithin(variable.sort())
                : term instanceof Numeral || isTruthValue(term);
    }

    /** A condition on a variable that is the unit may well exclude the case, and a call may give the same value back. */
    private static boolean makesOtherValue(Rule rule, Collapse collapse) {
        Term right = collapse.in(rule.right());
        return !right.equals(collapse.rest())
                && (right instanceof Numeral
                        || right instanceof Application top && top.isConstructor()
                        || collapse.units().containsValue(right))
                && rule.condition()
                        .filter(condition -> !collapse.in(condition).equals(condition))
                        .isEmpty();
    }

    private void lowerClaims(ClaimLowering lowering) {
        Map<TheoryLaw, Property> refuted = new HashMap<>();
        Map<TheoryLaw, Integer> lawsBefore = new HashMap<>();
        for (TheoryMember member : lineage.theory().getMembers()) {
            try {
                if (member instanceof TheoryCheck check) {
                    claims.put(check, lowering.lower(check));
                } else if (member instanceof TheoryReduction reduction) {
                    claims.put(reduction, lowering.lower(reduction));
                } else if (member instanceof TheoryLaw law) {
                    Property property = lowering.lower(law);
                    lawsBefore.put(law, laws.size());
                    (law.isRefuted() ? refuted : laws).put(law, property);
                }
            } catch (Mistake mistake) {
                findings.report(mistake);
            }
        }
        List<Property> lemmas = List.copyOf(laws.values());
        lawsBefore.forEach((law, count) -> {
            TheoryClaim.Law claim =
                    new TheoryClaim.Law((law.isRefuted() ? refuted : laws).get(law), lemmas.subList(0, count));
            claims.put(law, law.isRefuted() ? new TheoryClaim.Refute(claim) : claim);
        });
    }

    Lineage lineage() {
        return lineage;
    }

    Findings findings() {
        return findings;
    }

    Scope scope() {
        return scope;
    }

    Theory theory() {
        return theory;
    }

    /** Inherited ones too. */
    Map<TheoryRule, Rule> rules() {
        return rules;
    }

    /** Empty if it has an error. */
    Optional<TheoryClaim> claim(TheoryMember member) {
        return Optional.ofNullable(claims.get(member));
    }
}

package org.tempi.lang.theories;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryReduction;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.TheoryClaim;

/** Lowers the checks, reductions and laws of one theory. Each method throws a {@link Mistake} at the first error. */
final class ClaimLowering {
    private static final Set<String> PROPERTIES =
            Set.of("terminating", "confluent", "locally_confluent", "orthogonal", "complete");

    private final Scope scope;
    private final Typing typing;
    private final RuleLowering rules;

    ClaimLowering(Scope scope, Typing typing, RuleLowering rules) {
        this.scope = scope;
        this.typing = typing;
        this.rules = rules;
    }

    /** The word of a check such as {@code check terminating;}, which must not pass for a constant that nothing declares. */
    static Optional<String> propertyAskedBy(TheoryMember member) {
        return member instanceof TheoryCheck check
                        && check.getRight() == null
                        && check.getLeft() instanceof Application word
                        && word.getArguments().isEmpty()
                ? Optional.of(word.getName()).filter(PROPERTIES::contains)
                : Optional.empty();
    }

    /** Anywhere else, {@code not a or b} is {@code (not a) or b}. */
    private static void warnOfNot(TheoryCheck check) {
        if (check.isNegated()
                && check.getLeft() instanceof Infix chain
                && Set.of("and", "or", "implies").contains(chain.getOperators().get(0))) {
            Unit unit = Unit.of(check);
            int end = Span.of(chain).end();
            String after =
                    new Span(end, Span.of(check).end()).in(unit.document().text());
            if (Scanner.tokens(after).stream().noneMatch(token -> token.is(")"))) {
                unit.report(
                        new Span(
                                Span.of(check, check.eClass().getEStructuralFeature("negated"))
                                        .start(),
                                end),
                        Code.AMBIGUOUS_NOT,
                        "this not negates the whole claim, and not only what stands before the "
                                + chain.getOperators().get(0) + "; add brackets to say which is meant");
            }
        }
    }

    TheoryClaim lower(TheoryReduction reduction) {
        return new TheoryClaim.Reduce(typing.term(reduction.getLeft()));
    }

    TheoryClaim lower(TheoryCheck check) {
        Optional<String> property =
                propertyAskedBy(check).filter(word -> scope.operations(word, 0).isEmpty());
        if (property.isPresent()) {
            throw new Mistake(
                    check.getLeft(), Code.MISPLACED_FORM, "Tempi cannot check whether a theory is " + property.get());
        }
        if (check.getRight() == null) {
            warnOfNot(check);
            return new TheoryClaim.True(typing.truth("a check without = or ==>", check.getLeft()));
        }
        Typing.Sides sides = typing.sides(check.isSearch() ? "==>" : "a check", check.getLeft(), check.getRight());
        if (!check.isSearch()) {
            return new TheoryClaim.Equal(sides.left(), sides.right());
        }
        rules.requireBound(check.getLeft(), Set.of(), "cannot be in the term that a search starts from");
        Optional<Term> condition = typing.condition(check.getCondition());
        if (condition.isPresent()) {
            rules.requireBound(
                    check.getCondition(),
                    Terms.variables(sides.right()),
                    "is in the condition, but not in the pattern");
        }
        return new TheoryClaim.Reaches(sides.left(), sides.right(), condition);
    }

    Property lower(TheoryLaw law) {
        Typing.Sides sides = law.getRight() == null
                ? new Typing.Sides(
                        typing.truth("a law without = or ~", law.getLeft()),
                        scope.signature().truth(true))
                : typing.sides("a law", law.getLeft(), law.getRight());
        if (law.isBehavioural()) {
            rules.requireHidden("~", "=", law.getLeft(), sides.left());
        }
        return new Property(
                Objects.requireNonNullElse(law.getLabel(), ""),
                sides.left(),
                sides.right(),
                typing.condition(law.getCondition()),
                law.isBehavioural());
    }
}

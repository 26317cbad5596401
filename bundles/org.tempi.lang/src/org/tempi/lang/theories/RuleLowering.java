package org.tempi.lang.theories;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.result.Code;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.TermIf;
import org.tempi.lang.tempi.TheoryEquation;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** Lowers equations and transitions, and throws a {@link Mistake} for one that could not be used to rewrite. */
final class RuleLowering {
    private final Scope scope;
    private final Typing typing;
    private final Resolutions resolutions;

    RuleLowering(Scope scope, Typing typing, Resolutions resolutions) {
        this.scope = scope;
        this.typing = typing;
        this.resolutions = resolutions;
    }

    Rule lower(TheoryRule rule) {
        Rule.Kind kind = !(rule instanceof TheoryEquation equation)
                ? Rule.Kind.TRANSITION
                : equation.isBehavioural() ? Rule.Kind.BEHAVIOURAL : Rule.Kind.EQUATION;
        Typing.Sides sides = typing.sides(
                kind == Rule.Kind.TRANSITION ? "a transition" : "an equation", rule.getLeft(), rule.getRight());
        Optional<Term> condition = typing.condition(rule.getCondition());
        checkLeft(rule.getLeft(), sides.left());
        if (kind == Rule.Kind.BEHAVIOURAL) {
            requireHidden("beq", "eq", rule.getLeft(), sides.left());
        }
        Set<Variable> bound = Terms.variables(sides.left());
        requireBound(rule.getRight(), bound, "is on the right, but not on the left");
        if (condition.isPresent()) {
            requireBound(rule.getCondition(), bound, "is in the condition, but not on the left");
        }
        return new Rule(
                kind,
                Objects.requireNonNullElse(rule.getLabel(), ""),
                sides.left(),
                sides.right(),
                condition,
                rule instanceof TheoryEquation equation && equation.isOtherwise());
    }

    private static void checkLeft(TheoryTerm place, Term left) {
        if (left instanceof Variable variable) {
            throw new Mistake(
                    place,
                    Code.BAD_LEFT_SIDE,
                    "the left side cannot be a variable"
                            + (place instanceof Application name
                                            && name.getArguments().isEmpty()
                                    ? ""
                                    : ", and without its units it is " + Wording.name(variable.name())));
        }
        if (left instanceof Numeral) {
            throw new Mistake(place, Code.BAD_LEFT_SIDE, "the left side cannot be an integer");
        }
        List<TermIf> conditionals = EcoreUtil2.eAllOfType(place, TermIf.class);
        if (!conditionals.isEmpty()) {
            throw new Mistake(
                    conditionals.get(0),
                    Code.BAD_LEFT_SIDE,
                    "the left side cannot hold an if; a condition goes after the right side");
        }
    }

    /** @param plain what to write for a visible sort */
    void requireHidden(String form, String plain, TheoryTerm place, Term term) {
        if (!scope.signature().sortOf(term).isHidden()) {
            throw new Mistake(
                    place,
                    Code.ILL_SORTED,
                    form + " needs a hidden sort, but " + Wording.text(Span.of(place), place) + " has the visible sort "
                            + scope.describeSortOf(term) + "; write " + plain);
        }
    }

    /** @param fault what follows "the variable x" in the message */
    void requireBound(TheoryTerm term, Set<Variable> bound, String fault) {
        for (Application name : EcoreUtil2.eAllOfType(term, Application.class)) {
            if (name.getArguments().isEmpty()
                    && resolutions.termOf(name).orElseThrow() instanceof Variable variable
                    && !bound.contains(variable)) {
                throw new Mistake(
                        name, Code.EXTRA_VARIABLE, "the variable " + Wording.name(variable.name()) + " " + fault);
            }
        }
    }
}

package org.tempi.rewriting.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Collapse;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Rules by the terms that they may match. With a unit, a left side may match a term that has another operation on top. */
public final class RuleIndex {
    private final List<List<Rule>> byTag = new ArrayList<>();

    public RuleIndex(Signature signature, List<Rule> rules) {
        signature.operations().forEach(operation -> byTag.add(new ArrayList<>()));
        for (Rule rule : rules) {
            if (!(rule.left() instanceof Application left)) {
                continue;
            }
            if (left.operation().unit().isEmpty()) {
                byTag.get(left.tag()).add(rule);
                continue;
            }
            Optional<List<Term>> changed = changedByCollapse(rule, left);
            for (Operation operation : signature.operations()) {
                boolean mayChange = operation == left.operation()
                        || changed.map(rests -> rests.stream().anyMatch(rest -> mayMatch(rest, operation)))
                                .orElseGet(() -> mayMatch(left, operation));
                if (mayChange && !leavesAlone(rule, operation) && !isFixed(rule, operation)) {
                    byTag.get(operation.index()).add(rule);
                }
            }
        }
    }

    /** In their order. */
    public List<Rule> rulesFor(Operation operation) {
        return Collections.unmodifiableList(byTag.get(operation.index()));
    }

    /**
     * What the left side of an equation may shrink to, other than what the right side then is too: {@code x + x + y = x + y} says
     * nothing of a lone {@code y}. Empty if that is not known.
     */
    private static Optional<List<Term>> changedByCollapse(Rule rule, Application left) {
        if (rule.kind() == Rule.Kind.TRANSITION
                || left.arguments().stream()
                        .anyMatch(part -> part instanceof Application inner
                                && inner.operation().unit().isPresent())) {
            return Optional.empty();
        }
        return Optional.of(Collapse.of(left).stream()
                .filter(collapse -> !collapse.in(rule.right()).equals(collapse.rest()))
                .map(Collapse::rest)
                .toList());
    }

    /** No equation rewrites a truth value, just as none rewrites an integer. */
    private static boolean isFixed(Rule rule, Operation operation) {
        return rule.kind() != Rule.Kind.TRANSITION && (operation.is(Builtin.TRUE) || operation.is(Builtin.FALSE));
    }

    /** Whether an instance of a pattern may have an operation on top. */
    private static boolean mayMatch(Term pattern, Operation operation) {
        if (!(pattern instanceof Application application)) {
            return pattern instanceof Variable variable
                    && operation.ranks().stream().anyMatch(rank -> rank.result().isWithin(variable.sort()));
        }
        if (pattern.tag() == operation.index() || application.operation().unit().isEmpty()) {
            return pattern.tag() == operation.index();
        }
        Term unit = application.operation().unit().orElseThrow();
        List<Term> parts = pattern.arguments();
        List<Term> lasting = parts.stream().filter(part -> !mayBe(part, unit)).toList();
        if (lasting.isEmpty() && unit.tag() == operation.index()) {
            return true;
        }
        return lasting.size() <= 1
                && (lasting.isEmpty() ? parts : lasting)
                        .stream()
                                .anyMatch(part -> Collections.frequency(parts, part) == 1 && mayMatch(part, operation));
    }

    private static boolean mayBe(Term pattern, Term unit) {
        return pattern instanceof Variable variable
                ? variable.sort().holds(unit)
                : pattern instanceof Application application
                        && application.operation().unit().isPresent();
    }

    /** Whether all that a rule says of its unit is that it is itself, as {@code x + x = x} does. */
    private static boolean leavesAlone(Rule rule, Operation operation) {
        Term unit = ((Application) rule.left()).operation().unit().orElseThrow();
        if (unit.tag() != operation.index() || !rule.left().arguments().stream().allMatch(Variable.class::isInstance)) {
            return false;
        }
        Map<Variable, Term> units = new HashMap<>();
        Terms.variables(rule.left()).forEach(variable -> units.put(variable, unit));
        return rule.kind() != Rule.Kind.TRANSITION
                && Terms.substitute(rule.right(), units).equals(unit);
    }
}

package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.text.Phrases;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Mention;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.FormulaTerm;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lts.logic.Formula;

/** The named formulas that a file can see. It finds those that cannot be written out, and lowers the formulas that use them. */
final class NamedFormulas {
    private final Set<Statement> broken;
    private final ExpressionLowering expressions;
    private final Origins origins;
    private final Set<FormulaDefinition> finished = new HashSet<>();
    private final Set<FormulaDefinition> path = new LinkedHashSet<>();
    private final Set<String> freeNames = new HashSet<>();
    private final Map<Statement, Set<String>> spellings = new HashMap<>();
    private final Map<Formula.Pattern, EObject> written = new IdentityHashMap<>();

    NamedFormulas(Unit root, Set<Statement> broken, ExpressionLowering expressions, Origins origins) {
        this.broken = broken;
        this.expressions = expressions;
        this.origins = origins;
        for (FormulaDefinition definition : root.formulas().values()) {
            Mention.in(definition).stream()
                    .filter(mention -> mention instanceof Mention.FreeChannel || mention instanceof Mention.FreeValue)
                    .forEach(mention -> freeNames.add(mention.name()));
        }
        root.formulas().values().forEach(this::examine);
    }

    /** What a formula uses is examined first, so that a fault is reported once, where it is. */
    private void examine(FormulaDefinition definition) {
        if (broken.contains(definition) || !finished.add(definition)) {
            return;
        }
        path.add(definition);
        for (FormulaReference use : EcoreUtil2.getAllContentsOfType(definition, FormulaReference.class)) {
            if (!(use.getTarget() instanceof FormulaDefinition used)) {
                continue;
            }
            if (path.contains(used)) {
                reportCycle(use, used);
            } else if (path.size() >= FormulaLowering.DEEPEST) {
                Unit.of(use).report(use, Code.FORMULA_TOO_LARGE, FormulaLowering.TOO_DEEP);
                broken.add(used);
            } else {
                examine(used);
            }
            if (path.contains(used) || broken.contains(used)) {
                broken.add(definition);
                break;
            }
        }
        path.remove(definition);
        if (definition.getParameters().isEmpty()) {
            Broken.attempt(definition, broken, () -> lower(definition.getBody()));
        }
    }

    private void reportCycle(FormulaReference use, FormulaDefinition used) {
        List<String> cycle = new ArrayList<>(path.stream()
                .dropWhile(earlier -> earlier != used)
                .map(FormulaDefinition::getName)
                .toList());
        cycle.add(used.getName());
        Unit.of(use)
                .report(
                        use,
                        Code.RECURSIVE_FORMULA,
                        "a named formula cannot use itself: " + String.join(" -> ", Phrases.elide(cycle, 5, "formula"))
                                + "; write always, eventually, or a fixed point such as max X. ...");
    }

    Formula lower(FormulaTerm formula) {
        return new FormulaLowering(this, expressions, origins, formula).lower();
    }

    /** Abandons a formula that uses a named formula or a set with an error. */
    void requireSound(Statement statement) {
        if (broken.contains(statement)) {
            throw new Broken();
        }
    }

    /** Whether some named formula uses a name that it does not bind. */
    boolean isFreeName(String name) {
        return freeNames.contains(name);
    }

    /** Whether a statement has a name anywhere, bound or not. */
    boolean isSpelledIn(Statement statement, String name) {
        return spellings
                .computeIfAbsent(
                        statement,
                        unseen -> Scanner.tokens(Span.of(statement)
                                        .in(Unit.of(statement).document().text()))
                                .stream()
                                .map(Lexeme::text)
                                .collect(Collectors.toSet()))
                .contains(name);
    }

    void noteWritten(Formula.Pattern pattern, EObject element) {
        written.put(pattern, element);
    }

    /** Where a pattern is written. Its {@link Origins origin} is in the check, and so may be the use of a named formula. */
    EObject writtenAt(Formula.Pattern pattern) {
        return written.get(pattern);
    }
}

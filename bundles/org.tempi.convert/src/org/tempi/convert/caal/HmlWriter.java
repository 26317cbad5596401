package org.tempi.convert.caal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.convert.ccs.Declarations;
import org.tempi.convert.ccs.FormulaText;
import org.tempi.convert.ccs.Spelling;
import org.tempi.convert.source.Token;

/** Writes a formula with its equations as nested fixed points. */
final class HmlWriter {
    private static final int MOST_EQUATIONS = 1_000;

    private final Declarations<Hml.Equation> equations = new Declarations<>("variable");
    private final Map<String, Boolean> recursive = new HashMap<>();

    /** The fixed points around what is being written, innermost first. */
    private final Deque<Hml.Equation> open = new ArrayDeque<>();

    private final Spelling spelling;
    private final boolean timed;
    private final FormulaText out;

    private HmlWriter(Spelling spelling, boolean timed, Token origin) {
        this.spelling = spelling;
        this.timed = timed;
        out = new FormulaText(origin);
    }

    static String text(Hml formula, List<Hml.Equation> equations, Spelling spelling, boolean timed, Token origin) {
        if (equations.size() > MOST_EQUATIONS) {
            throw equations.get(MOST_EQUATIONS).variable().refusal("there are more equations than the limit of 1,000");
        }
        HmlWriter writer = new HmlWriter(spelling, timed, origin);
        equations.forEach(equation -> writer.equations.add(equation.variable(), equation));
        writer.write(formula);
        return writer.out.toString();
    }

    private void write(Hml formula) {
        if (formula instanceof Hml.Constant constant) {
            out.atom(constant.value() ? "tt" : "ff");
        } else if (formula instanceof Hml.Junction junction) {
            out.join(junction.connective(), junction.operands(), this::write);
        } else if (formula instanceof Hml.Step step) {
            String actions = step.actions().stream().map(spelling::of).collect(Collectors.joining(", "));
            String any = timed ? "*" : "-";
            out.modality(step.brackets(), actions.isEmpty() ? any : actions, () -> write(step.body()));
        } else if (formula instanceof Hml.Wait wait) {
            writeWait(wait);
        } else {
            writeVariable(((Hml.Variable) formula).name());
        }
    }

    /** In CAAL a delay of 0 is no step at all, while Tempi's weak one takes silent steps. */
    private void writeWait(Hml.Wait wait) {
        if (wait.most() == 0) {
            write(wait.body());
        } else if (wait.least() == 0 && wait.brackets().weak()) {
            out.join(
                    wait.brackets().universal() ? FormulaText.Connective.AND : FormulaText.Connective.OR,
                    List.of(wait.body(), new Hml.Wait(wait.brackets(), 1, wait.most(), wait.body())),
                    this::write);
        } else {
            String ticks = "tick[" + wait.least() + (wait.most() > wait.least() ? ".." + wait.most() : "") + "]";
            out.modality(wait.brackets(), ticks, () -> write(wait.body()));
        }
    }

    private void writeVariable(Token name) {
        Hml.Equation equation = equations.get(name);
        if (open.stream().anyMatch(outer -> outer == equation)) {
            if (open.stream()
                    .takeWhile(inner -> inner != equation)
                    .anyMatch(inner -> inner.greatest() != equation.greatest())) {
                throw name.refusal("a max= and a min= variable depend on each other, which has no meaning in CAAL");
            }
            out.atom(spelling.of(name));
        } else if (recursive.computeIfAbsent(name.text(), unseen -> dependsOnItself(equation))) {
            open.push(equation);
            out.fixedPoint(equation.greatest(), spelling.of(name), () -> write(equation.body()));
            open.pop();
        } else {
            out.expansion(() -> write(equation.body()));
        }
    }

    private boolean dependsOnItself(Hml.Equation equation) {
        Set<String> seen = new HashSet<>();
        Deque<Hml> pending = new ArrayDeque<>(List.of(equation.body()));
        while (!pending.isEmpty()) {
            Hml formula = pending.pop();
            pending.addAll(formula.parts());
            if (formula instanceof Hml.Variable variable
                    && seen.add(variable.name().text())) {
                pending.add(equations.get(variable.name()).body());
            }
        }
        return seen.contains(equation.variable().text());
    }
}

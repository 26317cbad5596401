package org.tempi.convert.cwb;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.convert.ccs.Action;
import org.tempi.convert.ccs.Declarations;
import org.tempi.convert.ccs.FormulaText;
import org.tempi.convert.ccs.Program;
import org.tempi.convert.ccs.Tokens;
import org.tempi.convert.source.Token;

/** Writes a proposition, with those that have parameters put in. */
final class PropositionWriter {
    private static final String EMPTY_RUN = "eps";

    private sealed interface Meaning {}

    /** @param depth how many fixed points are around its own */
    private record Variable(Token name, int depth) implements Meaning {}

    private record Given(Proposition proposition, Map<String, Meaning> scope) implements Meaning {}

    private record Actions(boolean complement, List<Action> listed) implements Meaning {}

    private final Declarations<Proposition.Definition> definitions;
    private final Program program;
    private final FormulaText out;

    /** The variables of the fixed points around what is being written, innermost first. */
    private final Deque<Variable> open = new ArrayDeque<>();

    private PropositionWriter(Declarations<Proposition.Definition> definitions, Program program, Token origin) {
        this.definitions = definitions;
        this.program = program;
        out = new FormulaText(origin);
    }

    static String text(
            Proposition proposition, Declarations<Proposition.Definition> definitions, Program program, Token origin) {
        PropositionWriter writer = new PropositionWriter(definitions, program, origin);
        writer.write(proposition, Map.of());
        return writer.out.toString();
    }

    private void write(Proposition proposition, Map<String, Meaning> scope) {
        if (proposition instanceof Proposition.Constant constant) {
            out.atom(constant.value() ? "tt" : "ff");
        } else if (proposition instanceof Proposition.Not not) {
            out.unary("not ", () -> write(not.body(), scope));
        } else if (proposition instanceof Proposition.Junction junction) {
            out.join(junction.connective(), junction.operands(), operand -> write(operand, scope));
        } else if (proposition instanceof Proposition.Modal modal) {
            writeModal(modal, scope);
        } else if (proposition instanceof Proposition.FixedPoint fixed) {
            Map<String, Meaning> inner = new HashMap<>(scope);
            if (scope.get(fixed.variable().text()) instanceof Given) {
                throw fixed.variable().refusal("this variable has the name of a parameter; rename one of the two");
            }
            open.push(new Variable(fixed.variable(), open.size()));
            inner.put(fixed.variable().text(), open.peek());
            out.fixedPoint(fixed.greatest(), program.spelling().of(fixed.variable()), () -> write(fixed.body(), inner));
            open.pop();
        } else {
            writeReference((Proposition.Reference) proposition, scope);
        }
    }

    private void writeReference(Proposition.Reference reference, Map<String, Meaning> scope) {
        Token name = reference.name();
        Meaning meaning = scope.get(name.text());
        if (meaning != null && !reference.arguments().isEmpty()) {
            throw name.refusal(name.quoted() + " takes no arguments");
        }
        if (meaning instanceof Given given) {
            out.expansion(() -> write(given.proposition(), given.scope()));
            return;
        }
        // The Workbench puts arguments and definitions in as they are, so a fixed point around them can capture a name.
        Optional<Variable> nearest =
                open.stream().filter(outer -> outer.name().is(name.text())).findFirst();
        if (nearest.isPresent() && !nearest.get().equals(meaning)) {
            throw name.refusal("the variable " + name.quoted() + " of the fixed point at "
                    + nearest.get().name().place() + " would capture this name; rename one of the two");
        }
        if (meaning != null) {
            out.atom(program.spelling().of(name));
        } else {
            writeDefined(definitions.get(name), reference, scope);
        }
    }

    private void writeDefined(
            Proposition.Definition definition, Proposition.Reference reference, Map<String, Meaning> scope) {
        List<Token> parameters = definition.parameters();
        Token name = reference.name();
        Declarations.requireArguments(
                name, parameters.size(), reference.arguments().size());
        if (parameters.isEmpty()
                && open.stream().noneMatch(outer -> definitions.has(outer.name().text()))) {
            out.atom(program.spelling().of(name));
            return;
        }
        Map<String, Meaning> inner = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            inner.put(
                    parameters.get(i).text(),
                    meaning(parameters.get(i), reference.arguments().get(i), name, scope));
        }
        out.expansion(() -> write(definition.body(), inner));
    }

    private Meaning meaning(Token parameter, Argument argument, Token call, Map<String, Meaning> scope) {
        if (Tokens.isUpper(parameter) && argument instanceof Proposition proposition) {
            return new Given(proposition, scope);
        }
        if (Tokens.isLower(parameter) && argument instanceof Argument.Modality modality) {
            return actions(modality, scope);
        }
        if (argument instanceof Proposition.Reference set && set.arguments().isEmpty()) {
            return actions(new Argument.Modality(false, Optional.of(set.name()), List.of()), scope);
        }
        throw call.refusal("the parameter " + parameter.quoted() + " needs "
                + (Tokens.isUpper(parameter) ? "a proposition" : "actions"));
    }

    /** A parameter stands for a whole modality. In a longer list, its name is just an action. */
    private Actions actions(Argument.Modality modality, Map<String, Meaning> scope) {
        if (modality.set().isPresent()) {
            Token set = modality.set().get();
            if (scope.get(set.text()) instanceof Given) {
                throw set.refusal("a parameter that stands for actions must be in lower case");
            }
            return new Actions(modality.complement(), program.sets().get(set).actions());
        }
        List<Action> listed = modality.actions();
        if (listed.size() == 1 && scope.get(listed.get(0).channel()) instanceof Actions given) {
            if (modality.complement() || listed.get(0).output()) {
                throw listed.get(0)
                        .name()
                        .refusal("cannot tell whether this is the parameter of that name, since a - or ' is before it");
            }
            return given;
        }
        return new Actions(modality.complement(), listed);
    }

    /** A weak modality calls the silent run eps, and a strong one calls the silent step tau. Neither has the other. */
    private void writeModal(Proposition.Modal modal, Map<String, Meaning> scope) {
        Actions actions = actions(modal.modality(), scope);
        String foreign = modal.brackets().weak() ? Action.TAU : EMPTY_RUN;
        for (Action action : actions.listed()) {
            if (action.name().is(foreign) && !actions.complement()) {
                throw action.name()
                        .refusal(foreign + " cannot stand in a "
                                + (modal.brackets().weak() ? "weak" : "strong") + " modality");
            }
        }
        String listed = actions.listed().stream()
                .filter(action -> !action.name().is(foreign))
                .map(action -> action.name().is(EMPTY_RUN)
                        ? Action.TAU
                        : program.spelling().of(action))
                .collect(Collectors.joining(", "));
        if (listed.isEmpty() && !actions.complement()) {
            out.atom(modal.brackets().universal() ? "tt" : "ff");
            return;
        }
        String others = listed.isEmpty() ? "-" : "- except " + listed;
        out.modality(modal.brackets(), actions.complement() ? others : listed, () -> write(modal.body(), scope));
    }
}

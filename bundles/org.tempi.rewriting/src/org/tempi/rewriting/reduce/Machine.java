package org.tempi.rewriting.reduce;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.rewriting.compile.CompiledEquations;
import org.tempi.rewriting.compile.Host;
import org.tempi.rewriting.match.Bindings;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.RuleIndex;
import org.tempi.rewriting.theory.Theory;

/** The interpreter. Once it has taken many steps it has the equations compiled, and serves the compiled code. */
final class Machine implements Host {
    private static final int MOST_ARGUMENTS = 1 << 22;

    final Meter meter;
    final Builtins builtins;
    final Constructors constructors;
    final Trace trace = new Trace();
    private final Theory theory;
    private final Budget budget;
    private final RuleIndex index;
    private final Doubt doubt;
    private final Map<Rule, Integer> numbers = new IdentityHashMap<>();

    /** For each operation, prepared on first use, with the {@code otherwise} ones last. */
    private final Clause[][] clauses;

    private final boolean[] inert;
    private final Map<Term, Term> portions = new HashMap<>();
    private int rememberedParts;
    private final boolean forAllInstances;
    private long compileAt;
    private CompiledEquations compiled;
    private boolean sawStuckTerm;

    /**
     * @param compileAt after how many steps to compile
     * @param forAllInstances whether an equation waits while an earlier one may apply to an instance; compiled code does not
     */
    Machine(Theory theory, Constructors constructors, Budget budget, long compileAt, boolean forAllInstances) {
        this.forAllInstances = forAllInstances;
        this.theory = theory;
        this.constructors = constructors;
        this.budget = budget;
        this.compileAt = compileAt;
        meter = new Meter(budget);
        builtins = new Builtins(theory.signature(), constructors, budget);
        index = new RuleIndex(theory.signature(), theory.equations());
        doubt = new Doubt(constructors, budget);
        for (int i = 0; i < theory.equations().size(); i++) {
            numbers.put(theory.equations().get(i), i);
        }
        List<Operation> operations = theory.signature().operations();
        clauses = new Clause[operations.size()][];
        inert = new boolean[operations.size()];
        operations.forEach(operation ->
                inert[operation.index()] = operation.builtin().isEmpty() && !constructors.isDefined(operation));
    }

    boolean sawStuckTerm() {
        return sawStuckTerm;
    }

    Term normalise(Term term) {
        Template.Maker maker = new Template.Maker(theory.signature(), constructors, Map.of(), List.of(term));
        return evaluate(maker.of(term), new Term[maker.slotCount()]);
    }

    Term evaluate(Template template, Term[] slots) {
        if (template instanceof Template.Slot slot) {
            return slots[slot.index()];
        }
        return template instanceof Template.Value value ? value.term() : compute(template, slots);
    }

    private Term compute(Template template, Term[] slots) {
        Template chosen = choose(template, slots);
        if (chosen instanceof Template.Portion portion) {
            return reducePortion(slots[portion.index()], slots[portion.subjectSlot()]);
        }
        if (!(chosen instanceof Template.Call call)) {
            return evaluate(chosen, slots);
        }
        if (call.memo() != Template.UNSHARED && slots[call.memo()] != null) {
            return slots[call.memo()];
        }
        Template[] arguments = call.arguments();
        Term value = arguments.length == 2
                ? apply(call.operation(), evaluate(arguments[0], slots), evaluate(arguments[1], slots))
                : apply(call.operation(), arguments(call, slots));
        if (call.memo() != Template.UNSHARED) {
            slots[call.memo()] = value;
        }
        return value;
    }

    /** A condition on the rest of a multiset meets each subset in many ways, so the results are remembered. */
    private Term reducePortion(Term value, Term subject) {
        if (value.tag() != subject.tag()
                || !((Application) subject).operation().isAssociative()
                || value.equals(subject)) {
            return value;
        }
        Term reduced = portions.get(value);
        if (reduced == null) {
            reduced = reduceTop(value);
            rememberedParts += ((Application) value).arity();
            if (rememberedParts > MOST_ARGUMENTS) {
                portions.clear();
                rememberedParts = 0;
            }
            portions.put(value, reduced);
        }
        return reduced;
    }

    private Term[] arguments(Template.Call call, Term[] slots) {
        Term[] arguments = new Term[call.arguments().length];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = evaluate(call.arguments()[i], slots);
        }
        return arguments;
    }

    /** Follows the choices at the top of a template. */
    private Template choose(Template template, Term[] slots) {
        Template chosen = template;
        while (chosen instanceof Template.Choice choice) {
            Term first = evaluate(choice.first(), slots);
            Application source = choice.source();
            if (first == builtins.yes || first == builtins.no) {
                if (trace.isOn()) {
                    Application redex =
                            (Application) ((Application) instance(source, choice.slots(), slots)).with(0, first);
                    trace.add(redex, theory.signature().chosen(redex, first == builtins.yes), Optional.empty());
                }
                chosen = first == builtins.yes ? choice.onTrue() : choice.onFalse();
            } else if (source.is(Builtin.IF)) {
                return new Template.Value(
                        reduceTop(((Application) instance(source, choice.slots(), slots)).with(0, first)));
            } else {
                Term second = evaluate(source.is(Builtin.OR) ? choice.onFalse() : choice.onTrue(), slots);
                return new Template.Value(apply(source.operation(), first, second));
            }
        }
        return chosen;
    }

    private static Term instance(Term term, Map<Variable, Integer> variables, Term[] slots) {
        Map<Variable, Term> values = new HashMap<>();
        variables.forEach((variable, slot) -> values.put(variable, slots[slot]));
        return Terms.substitute(term, values);
    }

    @Override
    public Term suspend(Term first, Term lazy, Term[] values) {
        Map<Variable, Integer> slots = new HashMap<>();
        Terms.variables(lazy).forEach(variable -> slots.put(variable, slots.size()));
        Application top = (Application) lazy;
        if (top.is(Builtin.IF)) {
            return reduceTop(((Application) instance(lazy, slots, values)).with(0, first));
        }
        Template.Maker maker = new Template.Maker(theory.signature(), constructors, slots, List.of(top.second()));
        return apply(
                top.operation(), first, evaluate(maker.of(top.second()), Arrays.copyOf(values, maker.slotCount())));
    }

    @Override
    public Term apply(Operation operation, Term left, Term right) {
        Term value = trace.isOn() ? null : builtins.quickly(operation, left, right);
        return value != null ? value : reduceBuilt(operation, operation.apply(left, right));
    }

    @Override
    public Term apply(Operation operation, Term[] arguments) {
        return arguments.length == 2
                ? apply(operation, arguments[0], arguments[1])
                : reduceBuilt(operation, operation.apply(arguments));
    }

    private Term reduceBuilt(Operation operation, Term built) {
        return mayReduce(operation, built) ? reduceTop(built) : built;
    }

    /** Whether a term that was just made of normal forms may be none. If a unit took the operation away, it is one of them. */
    private boolean mayReduce(Operation operation, Term built) {
        if (built.tag() != operation.index()) {
            return false;
        }
        if (operation.isAssociative()) {
            int width = ((Application) built).arity();
            budget.spend(1 + width / 16);
            if (width > MOST_ARGUMENTS) {
                throw new LimitReached(
                        LimitReached.Kind.SHAPE, "a term joins over 4 million parts with " + operation.name());
            }
        }
        return !inert[operation.index()];
    }

    /** The normal form of an application of normal forms. A call that ends a right side takes no stack. */
    private Term reduceTop(Term start) {
        Application term = (Application) start;
        while (true) {
            if (meter.steps() >= compileAt && !trace.isOn()) {
                compile();
            }
            if (compiled != null && compiled.covers(term.tag())) {
                return compiled.reduce(term);
            }
            Term value = evaluateBuiltin(term);
            if (value != null) {
                return value;
            }
            Attempt attempt = new Attempt(term);
            if (!attempt.findEquation()) {
                return irreducible(term);
            }
            Term[] slots = attempt.bindings.values();
            Template right = attempt.clause.right();
            Operation operation;
            if (attempt.bindings.isPartial()) {
                operation = term.operation();
                value = operation.apply(attempt.bindings.around(evaluate(right, slots)));
            } else {
                right = choose(right, slots);
                if (!(right instanceof Template.Call call) || call.memo() != Template.UNSHARED) {
                    return evaluate(right, slots);
                }
                operation = call.operation();
                value = operation.apply(arguments(call, slots));
            }
            if (!mayReduce(operation, value)) {
                return value;
            }
            term = (Application) value;
        }
    }

    private void compile() {
        compiled = CompiledEquations.of(theory, this, budget).orElse(null);
        compileAt = Long.MAX_VALUE;
    }

    private Term evaluateBuiltin(Application term) {
        Builtin builtin = term.operation().builtin().orElse(null);
        Term value = builtin == null ? null : builtins.evaluate(term, builtin);
        if (value != null && trace.isOn()) {
            trace.add(term, value, Optional.empty());
        }
        return value;
    }

    private Clause[] clausesFor(Operation operation) {
        if (clauses[operation.index()] == null) {
            clauses[operation.index()] = index.rulesFor(operation).stream()
                    .sorted(Comparator.comparing(Rule::otherwise))
                    .map(rule ->
                            Clause.of(rule, numbers.get(rule), Clause.leftOf(rule), theory.signature(), constructors))
                    .toArray(Clause[]::new);
        }
        return clauses[operation.index()];
    }

    @Override
    public void step(int equation) {
        meter.step(equation);
    }

    @Override
    public Term irreducible(Term term) {
        meter.fail();
        sawStuckTerm = sawStuckTerm || constructors.isOpaque(term);
        return term;
    }

    @Override
    public boolean isInDoubt(Term term) {
        for (Clause clause : clausesFor(((Application) term).operation())) {
            if (!clause.rule().otherwise() && doubt.about(clause.rule().left(), term)) {
                return true;
            }
        }
        return false;
    }

    /** The search for the first equation that applies to a term. */
    private final class Attempt implements BooleanSupplier {
        private final Application subject;
        private Clause clause;
        private Bindings bindings;
        private boolean stuck;

        Attempt(Application subject) {
            this.subject = subject;
        }

        boolean findEquation() {
            for (Clause next : clausesFor(subject.operation())) {
                boolean firstOtherwise = next.rule().otherwise()
                        && (clause == null || !clause.rule().otherwise());
                if (firstOtherwise && (stuck || isInDoubt(subject))) {
                    return false;
                }
                // A failed match leaves the bindings empty.
                if (bindings == null || bindings.values().length < next.slots()) {
                    bindings = new Bindings(next.slots(), budget);
                }
                clause = next;
                if (next.left().match(subject, bindings, this)) {
                    if (trace.isOn()) {
                        trace.add(subject, result(), Optional.of(next.rule()));
                    }
                    meter.step(next.number());
                    return true;
                }
                if (forAllInstances && mayApplyToAnInstance()) {
                    return false;
                }
            }
            return false;
        }

        /** Equations among constructors, or modulo axioms, state facts; those of a function are its cases, in order. */
        private boolean mayApplyToAnInstance() {
            Application left = (Application) clause.rule().left();
            return !subject.isConstructor()
                    && !left.operation().hasAxioms()
                    && (stuck || doubt.about(left, subject))
                    && !Terms.isGround(subject);
        }

        /** Whether the match at hand will do. */
        @Override
        public boolean getAsBoolean() {
            if (changesNothing()) {
                return false;
            }
            if (clause.needsSubject()) {
                bindings.values()[clause.slots() - 1] = subject;
            }
            if (clause.condition() == null) {
                return true;
            }
            trace.enterCondition();
            Term truth = evaluate(clause.condition(), bindings.values());
            trace.leaveCondition();
            if (truth != builtins.yes) {
                stuck |= truth != builtins.no;
                clause.forgetCalls(bindings);
            }
            return truth == builtins.yes;
        }

        /** With a unit for a variable, an equation such as {@code x + x = x} would rewrite a term to itself for ever. */
        private boolean changesNothing() {
            Term unit = ((Application) clause.rule().left()).operation().unit().orElse(null);
            return unit != null && Arrays.asList(bindings.values()).contains(unit) && result().equals(subject);
        }

        private Term result() {
            Term right = instance(clause.rule().right(), clause.left().slots(), bindings.values());
            return bindings.isPartial() ? subject.operation().apply(bindings.around(right)) : right;
        }
    }
}

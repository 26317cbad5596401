package org.tempi.process.data;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.ModelError;
import org.tempi.core.value.Value;
import org.tempi.process.term.Callee;
import org.tempi.process.term.Data;
import org.tempi.process.term.Equations;
import org.tempi.process.term.Expr;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.Interpretation;
import org.tempi.process.term.Type;
import org.tempi.process.term.Valuation;

/** Applies the functions, constructors and operations of a program, on one thread. It belongs on a deep stack. */
public final class Interpreter implements Interpretation {
    private static final int DEEPEST_CALLS = 20_000;

    private final Data data;
    private final Budget budget;
    private final Optional<Equations.Session> equations;
    private final Domains domains;
    private int depth;

    public Interpreter(Data data, Budget budget) {
        this.data = data;
        this.budget = budget;
        equations = data.equations().map(theories -> theories.open(budget));
        domains = new Domains(data, equations, budget);
    }

    /** With no variables. */
    public Valuation valuation() {
        return new Valuation(Map.of(), this);
    }

    public Domains domains() {
        return domains;
    }

    @Override
    public Value apply(Expr.Apply call, List<Value> arguments, Valuation caller) {
        budget.spend(1);
        if (call.callee() instanceof Callee.Builtin builtin) {
            Value result = new Lists(call, arguments, caller).apply(builtin);
            budget.spend(result.parts().size() / 8);
            return result;
        }
        if (call.callee() instanceof Callee.Constructor constructor) {
            for (int i = 0; i < arguments.size(); i++) {
                require(
                        constructor.arguments().get(i),
                        arguments.get(i),
                        call.arguments().get(i),
                        caller,
                        () -> "this argument of " + constructor.spelling());
            }
            return constructor.build(arguments);
        }
        return call.callee() instanceof Callee.Operation operation
                ? equations.orElseThrow().apply(operation, arguments, call)
                : run(call, arguments, caller);
    }

    private Value run(Expr.Apply call, List<Value> arguments, Valuation caller) {
        String name = call.callee().spelling();
        Data.Routine function = data.functions().get(name);
        caller.requireArguments(name, function.parameters(), function.types(), call.arguments(), arguments);
        if (depth >= DEEPEST_CALLS) {
            throw new ModelError(
                    ModelError.Kind.TOO_DEEP,
                    call,
                    String.format(
                            Locale.ROOT,
                            "%s%s is past the limit of %,d calls within each other; the recursion may never end",
                            ExprPrinter.print(call),
                            caller.context(call),
                            DEEPEST_CALLS));
        }
        depth++;
        try {
            Valuation inner = caller.only(function.parameters(), arguments);
            Value result = inner.value(function.body());
            function.result()
                    .ifPresent(type -> require(type, result, function.body(), inner, () -> name + "'s result"));
            return result;
        } finally {
            depth--;
        }
    }

    @Override
    public void require(Type type, Value value, Expr source, Valuation scope, Supplier<String> role) {
        if (!domains.contains(type, value)) {
            throw new ModelError(
                    ModelError.Kind.OUTSIDE_TYPE,
                    source,
                    scope.describe(source, value) + ", which is outside " + domains.describe(type) + ", the type of "
                            + role.get());
        }
    }
}

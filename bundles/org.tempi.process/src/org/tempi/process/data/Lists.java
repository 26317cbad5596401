package org.tempi.process.data;

import java.util.ArrayList;
import java.util.List;
import org.tempi.core.result.ModelError;
import org.tempi.core.text.Phrases;
import org.tempi.core.value.Value;
import org.tempi.process.term.Callee;
import org.tempi.process.term.Expr;
import org.tempi.process.term.ExprPrinter;
import org.tempi.process.term.Valuation;

/** One call of a function on lists. Positions count from 0. */
record Lists(Expr.Apply call, List<Value> arguments, Valuation caller) {
    Value apply(Callee.Builtin builtin) {
        return switch (builtin) {
            case LIST -> Value.list(arguments);
            case JOIN -> join();
            case SIZE -> Value.of(list(0).size());
            case HEAD -> nonEmpty().get(0);
            case TAIL -> Value.list(nonEmpty().subList(1, list(0).size()));
            case AT -> list(0).get(position());
            case PUT -> put();
        };
    }

    private Value join() {
        List<Value> both = new ArrayList<>(list(0));
        both.addAll(list(1));
        return Value.list(both);
    }

    private Value put() {
        List<Value> changed = new ArrayList<>(list(0));
        changed.set(position(), arguments.get(2));
        return Value.list(changed);
    }

    private List<Value> list(int argument) {
        return caller.as(
                        Value.Items.class,
                        arguments.get(argument),
                        call.arguments().get(argument),
                        "a list")
                .parts();
    }

    private List<Value> nonEmpty() {
        if (list(0).isEmpty()) {
            throw fault("the empty list has no " + call.callee().spelling());
        }
        return list(0);
    }

    private int position() {
        int position = caller.as(
                        Value.Int.class, arguments.get(1), call.arguments().get(1), "an integer")
                .value();
        if (position < 0 || position >= list(0).size()) {
            throw fault("a list of " + Phrases.count(list(0).size(), "item") + " has no position " + position
                    + "; the first is 0");
        }
        return position;
    }

    private ModelError fault(String reason) {
        return new ModelError(
                ModelError.Kind.OUTSIDE_LIST,
                call,
                ExprPrinter.print(call) + " has no value" + caller.context(call) + ": " + reason);
    }
}

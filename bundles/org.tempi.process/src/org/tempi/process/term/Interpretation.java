package org.tempi.process.term;

import java.util.List;
import java.util.function.Supplier;
import org.tempi.core.value.Value;

/** What the functions and types of a program mean. */
public interface Interpretation {
    /** For integer arithmetic alone. */
    Interpretation NONE = new Interpretation() {
        @Override
        public Value apply(Expr.Apply call, List<Value> arguments, Valuation caller) {
            throw new IllegalArgumentException(ExprPrinter.print(call) + " has no value here");
        }

        @Override
        public void require(Type type, Value value, Expr source, Valuation scope, Supplier<String> role) {
            throw new IllegalArgumentException(type + " has no meaning here");
        }
    };

    Value apply(Expr.Apply call, List<Value> arguments, Valuation caller);

    /**
     * @param role what has the type, in words
     * @throws ModelError if the value of the source is outside the type
     */
    void require(Type type, Value value, Expr source, Valuation scope, Supplier<String> role);
}

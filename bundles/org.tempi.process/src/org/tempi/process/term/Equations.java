package org.tempi.process.term;

import java.util.List;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.core.result.Syntax;
import org.tempi.core.value.Value;

/** The theories whose sorts and operations a program uses. Equal ones compute alike. */
public interface Equations {
    /** For one thread. */
    Session open(Budget budget);

    interface Session {
        /** @throws ModelError at the place, if the result is no constructor term */
        Value apply(Callee.Operation operation, List<Value> arguments, Syntax place);

        /** Whether an operation is declared for the sorts of some values. */
        boolean takes(Callee.Operation operation, List<Value> arguments);

        boolean contains(Type.Sort sort, Value value);

        /** Nothing if there may be infinitely many. */
        Optional<List<Value>> valuesOf(Type.Sort sort);
    }
}

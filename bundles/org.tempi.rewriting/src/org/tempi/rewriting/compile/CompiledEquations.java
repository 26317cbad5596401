package org.tempi.rewriting.compile;

import java.lang.invoke.MethodHandles;
import java.util.BitSet;
import java.util.Optional;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Theory;

/** The base of the class that is made for a theory. */
public abstract class CompiledEquations {
    /** What the class's static fields are filled from. As constants, they let the JIT compiler inline what they do. */
    public record Constants(Host host, Term[] terms, Operation[] operations, Sort[] sorts) {}

    private BitSet covered;

    protected CompiledEquations() {}

    /** Nothing if the equations are more than one class can hold. */
    public static Optional<CompiledEquations> of(Theory theory, Host host, Budget budget) {
        ClassBuilder builder = new ClassBuilder(theory);
        try {
            byte[] code = builder.build(budget);
            CompiledEquations compiled = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(code, builder.constants(host), true)
                    .lookupClass()
                    .asSubclass(CompiledEquations.class)
                    .getConstructor()
                    .newInstance();
            compiled.covered = builder.covered();
            return Optional.of(compiled);
        } catch (ClassTooLargeException | MethodTooLargeException tooLarge) {
            return Optional.empty();
        } catch (ReflectiveOperationException refused) {
            throw new IllegalStateException(refused);
        }
    }

    /** Whether the equations of the operation with this index were compiled. Those that match modulo axioms are not. */
    public final boolean covers(int tag) {
        return covered.get(tag);
    }

    /** The normal form of a term whose arguments are normal forms, and whose operation is covered. */
    public abstract Term reduce(Application term);
}

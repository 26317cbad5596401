package org.tempi.rewriting.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** Writes the code that reduces the condition and the right side of one equation. */
final class Evaluation {
    /** Where a last call of the operation itself goes, so that it takes no stack. */
    record Loop(Operation operation, Label start) {}

    private final ClassBuilder owner;
    private final Emitter out;
    private final Locals locals;
    private final Map<Term, Integer> matched;

    Evaluation(ClassBuilder owner, Emitter out, Locals locals, Map<Term, Integer> matched) {
        this.owner = owner;
        this.out = out;
        this.locals = locals;
        this.matched = matched;
    }

    /** Returns the normal form of a term from the method. */
    void finish(Term term, Optional<Loop> loop) {
        if (term instanceof Application call
                && !matched.containsKey(term)
                && !locals.shared().containsKey(term)) {
            if (loop.isPresent() && call.operation() == loop.get().operation()) {
                call.arguments().forEach(this::push);
                for (int i = call.arity() - 1; i >= 0; i--) {
                    out.store(i);
                }
                out.jump(Opcodes.GOTO, loop.get().start());
                return;
            }
            if (isLazy(call)) {
                branch(call, taken -> finish(taken, loop), () -> out.op(Opcodes.ARETURN));
                return;
            }
        }
        push(term);
        out.op(Opcodes.ARETURN);
    }

    /** Leaves the normal form of a term on the stack. */
    void push(Term term) {
        if (term instanceof Variable variable) {
            out.load(Locals.of(variable));
        } else if (!Terms.contains(term, this::varies)) {
            owner.terms.push(out, term);
        } else if (matched.containsKey(term)) {
            out.load(matched.get(term));
        } else if (Terms.isGround(term)) {
            String field = owner.cacheOf(term);
            once(
                    (Application) term,
                    () -> out.code().visitFieldInsn(Opcodes.GETSTATIC, ClassBuilder.NAME, field, Emitter.TERM_TYPE),
                    () -> out.code().visitFieldInsn(Opcodes.PUTSTATIC, ClassBuilder.NAME, field, Emitter.TERM_TYPE));
        } else if (locals.shared().containsKey(term)) {
            int local = locals.shared().get(term);
            once((Application) term, () -> out.load(local), () -> out.store(local));
        } else {
            compute((Application) term);
        }
    }

    private boolean varies(Term part) {
        return part instanceof Variable
                || part instanceof Application application && owner.computes(application.operation());
    }

    private void once(Application term, Runnable load, Runnable store) {
        Label known = new Label();
        load.run();
        out.op(Opcodes.DUP);
        out.jump(Opcodes.IFNONNULL, known);
        out.op(Opcodes.POP);
        compute(term);
        out.op(Opcodes.DUP);
        store.run();
        out.place(known);
    }

    private void compute(Application term) {
        Operation operation = term.operation();
        if (isLazy(term)) {
            Label done = new Label();
            Runnable leave = () -> out.jump(Opcodes.GOTO, done);
            branch(
                    term,
                    taken -> {
                        push(taken);
                        leave.run();
                    },
                    leave);
            out.place(done);
        } else if (owner.covered().get(operation.index())) {
            term.arguments().forEach(this::push);
            owner.call(out, operation, 0);
        } else if (!owner.computes(operation) && !operation.isAssociative()) {
            owner.operations.push(out, operation);
            out.build(term.arity(), index -> push(term.argument(index)));
        } else {
            owner.pushHost(out);
            owner.operations.push(out, operation);
            if (term.arity() == 2) {
                term.arguments().forEach(this::push);
                out.call(Host.class, "apply", Operation.class, Term.class, Term.class);
            } else {
                out.array(term.arity(), index -> push(term.argument(index)));
                out.call(Host.class, "apply", Operation.class, Term[].class);
            }
        }
    }

    private static boolean isLazy(Application term) {
        return term.operation().builtin().filter(Builtin::isLazy).isPresent();
    }

    /**
     * @param taken writes what follows once the first argument has chosen a term; it does not fall through
     * @param leave writes what follows when the result is on the stack
     */
    private void branch(Application term, Consumer<Term> taken, Runnable leave) {
        Label onTrue = new Label();
        Label onFalse = new Label();
        push(term.first());
        for (boolean value : new boolean[] {true, false}) {
            out.op(Opcodes.DUP);
            owner.pushTruth(out, value);
            out.jump(Opcodes.IF_ACMPEQ, value ? onTrue : onFalse);
        }
        // The interpreter finishes a stuck one, so that no argument is written twice.
        List<Variable> variables = List.copyOf(Terms.variables(term));
        owner.pushHost(out);
        out.op(Opcodes.SWAP);
        owner.terms.push(out, term);
        out.array(variables.size(), index -> push(variables.get(index)));
        out.call(Host.class, "suspend", Term.class, Term.class, Term[].class);
        leave.run();
        for (boolean value : new boolean[] {true, false}) {
            out.place(value ? onTrue : onFalse);
            out.op(Opcodes.POP);
            taken.accept(owner.signature().chosen(term, value));
        }
    }
}

package org.tempi.rewriting.term;

import java.util.Arrays;
import java.util.List;

/** An operation with its arguments, made by {@link Operation#apply}. An associative one may have more than two. */
public final class Application extends Term {
    // Most terms have one or two arguments, and are spared an array.
    private final Term first;
    private final Term second;
    private final Term[] all;

    Application(Head head) {
        this(head, head.operation.hash, null, null, null);
    }

    Application(Head head, Term argument) {
        this(head, mix(head.operation.hash, argument.hash), argument, null, null);
    }

    Application(Head head, Term left, Term right) {
        this(head, mix(mix(head.operation.hash, left.hash), right.hash), left, right, null);
    }

    private Application(Head head, int hash, Term first, Term second, Term[] all) {
        super(head, hash);
        this.first = first;
        this.second = second;
        this.all = all;
    }

    static Application of(Head head, Term[] arguments) {
        if (arguments.length <= 2) {
            return arguments.length == 1
                    ? new Application(head, arguments[0])
                    : new Application(head, arguments[0], arguments[1]);
        }
        int hash = head.operation.hash;
        for (Term argument : arguments) {
            hash = mix(hash, argument.hash);
        }
        return new Application(head, hash, arguments[0], arguments[1], arguments);
    }

    public Operation operation() {
        return head.operation;
    }

    /** Whether a rank that fits its arguments is that of a constructor. */
    public boolean isConstructor() {
        return head.constructor;
    }

    public int arity() {
        return all != null ? all.length : second != null ? 2 : first != null ? 1 : 0;
    }

    public Term first() {
        return first;
    }

    public Term second() {
        return second;
    }

    public Term argument(int index) {
        return all != null ? all[index] : index == 0 ? first : second;
    }

    @Override
    public List<Term> arguments() {
        return Arrays.asList(toArray());
    }

    /** The arguments, in an array of the caller's own. */
    public Term[] toArray() {
        Term[] copy = new Term[arity()];
        copyArguments(copy, 0);
        return copy;
    }

    int copyArguments(Term[] target, int offset) {
        int arity = arity();
        if (all != null) {
            System.arraycopy(all, 0, target, offset, arity);
        } else {
            for (int i = 0; i < arity; i++) {
                target[offset + i] = argument(i);
            }
        }
        return arity;
    }

    /** The same operation with one argument replaced. */
    public Term with(int index, Term replacement) {
        Term[] arguments = toArray();
        arguments[index] = replacement;
        return operation().apply(arguments);
    }
}

package org.tempi.rewriting.term;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** An operation of one {@link Signature}, with all its ranks. It makes the terms that have it on top. */
public final class Operation {
    private final String name;
    private final String spelling;
    private final int index;
    private final List<Rank> ranks;
    private final boolean associative;
    private final boolean commutative;
    private final Term unit;
    private final Builtin builtin;
    private final int arity;
    private final boolean free;

    /** The argument sorts of each rank, or nothing if all ranks say the same of the result. */
    private final Sort[][] overloads;

    private final Head anyHead;
    private final Application constant;
    final int hash;

    /** The equations that are built into the terms of a binary operation. */
    public record Axioms(boolean associative, boolean commutative, Optional<Term> unit) {
        public static final Axioms NONE = new Axioms(false, false, Optional.empty());
    }

    Operation(String name, int index, List<Rank> ranks, Axioms axioms, Optional<Builtin> builtin) {
        this.name = name;
        spelling = builtin.isPresent() ? name : TermPrinter.spell(name);
        this.index = index;
        this.ranks = List.copyOf(ranks);
        associative = axioms.associative();
        commutative = axioms.commutative();
        unit = axioms.unit().orElse(null);
        this.builtin = builtin.orElse(null);
        arity = ranks.get(0).arguments().size();
        free = axioms.equals(Axioms.NONE);
        hash = Term.mix(name.hashCode(), arity);
        Rank first = ranks.get(0);
        overloads = ranks.stream()
                        .allMatch(rank -> rank.result() == first.result() && rank.constructor() == first.constructor())
                ? null
                : ranks.stream()
                        .map(rank -> rank.arguments().toArray(Sort[]::new))
                        .toArray(Sort[][]::new);
        anyHead = Head.of(this);
        constant = arity == 0 ? new Application(headFor(new Term[0])) : null;
    }

    public String name() {
        return name;
    }

    String spelling() {
        return spelling;
    }

    /** Its place in {@link Signature#operations}, and the {@link Term#tag} of its terms. */
    public int index() {
        return index;
    }

    public List<Rank> ranks() {
        return ranks;
    }

    public int arity() {
        return arity;
    }

    /** Some sort of the kind of its results. */
    public Sort kind() {
        return ranks.get(0).result();
    }

    public boolean isAssociative() {
        return associative;
    }

    public boolean isCommutative() {
        return commutative;
    }

    public Optional<Term> unit() {
        return Optional.ofNullable(unit);
    }

    public boolean hasAxioms() {
        return !free;
    }

    public Optional<Builtin> builtin() {
        return Optional.ofNullable(builtin);
    }

    public boolean is(Builtin wanted) {
        return builtin == wanted;
    }

    /** The one term of an operation without arguments. */
    public Application constant() {
        return Objects.requireNonNull(constant, name);
    }

    public Term apply(Term argument) {
        return overloads == null && free ? new Application(anyHead, argument) : apply(new Term[] {argument});
    }

    public Term apply(Term left, Term right) {
        return overloads == null && free ? new Application(anyHead, left, right) : apply(new Term[] {left, right});
    }

    public Term apply(List<? extends Term> arguments) {
        return apply(arguments.toArray(new Term[0]));
    }

    /**
     * The term with these arguments, in its one form modulo the axioms: flat, sorted and without units. So the result may have
     * another operation on top. An associative operation takes any number of arguments.
     *
     * @param arguments an array that nobody changes afterwards
     */
    public Term apply(Term[] arguments) {
        if (arity == 0) {
            return constant;
        }
        return free ? Application.of(headFor(arguments), arguments) : regroup(canonical(arguments));
    }

    /** The same for arguments that stand in this order in a term of this operation, and so are in their one form already. */
    public Term regroup(Term[] arguments) {
        if (arguments.length < 2) {
            return arguments.length == 0 ? Objects.requireNonNull(unit, name) : arguments[0];
        }
        return Application.of(headFor(arguments), arguments);
    }

    private Term[] canonical(Term[] arguments) {
        int most = 0;
        for (Term argument : arguments) {
            most += associative && argument.tag() == index ? ((Application) argument).arity() : 1;
        }
        Term[] parts = new Term[most];
        int count = 0;
        for (Term argument : arguments) {
            if (associative && argument.tag() == index) {
                count += ((Application) argument).copyArguments(parts, count);
            } else if (!argument.equals(unit)) {
                parts[count++] = argument;
            }
        }
        if (commutative) {
            TermOrder.sort(parts, count);
        }
        return count == most ? parts : Arrays.copyOf(parts, count);
    }

    private Head headFor(Term[] parts) {
        if (overloads == null) {
            return anyHead;
        }
        if (!free) {
            Head head = headFor(parts[0], null, parts[1]);
            for (int i = 2; i < parts.length; i++) {
                head = headFor(null, head, parts[i]);
            }
            return head;
        }
        Head head = anyHead;
        for (int rank = 0; rank < overloads.length; rank++) {
            int fitting = 0;
            while (fitting < arity && overloads[rank][fitting].holds(parts[fitting])) {
                fitting++;
            }
            head = fitting == arity ? head.with(rank) : head;
        }
        return head;
    }

    /** The head for two arguments, of which the left is given either as a term or by its head. */
    private Head headFor(Term left, Head leftHead, Term right) {
        Head head = anyHead;
        for (int rank = 0; rank < overloads.length; rank++) {
            for (int side = 0; side < (commutative ? 2 : 1); side++) {
                Sort wanted = overloads[rank][side];
                if ((left != null ? wanted.holds(left) : leftHead.sorts.get(wanted.index))
                        && overloads[rank][1 - side].holds(right)) {
                    head = head.with(rank);
                    break;
                }
            }
        }
        return head;
    }

    /** Operations of equal signatures are equal, so that a theory that is read again is the same theory. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Operation operation
                        && index == operation.index
                        && name.equals(operation.name)
                        && ranks.equals(operation.ranks)
                        && associative == operation.associative
                        && commutative == operation.commutative
                        && Objects.equals(unit, operation.unit)
                        && builtin == operation.builtin;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}

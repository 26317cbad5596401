package org.tempi.rewriting.theory;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** What a theory says of values: which sorts hold only what constructors build, and which terms surely differ. */
public final class Constructors {
    private final Signature signature;
    private final BitSet defined = new BitSet();
    private final BitSet hidden = new BitSet();
    private final BitSet ofGeneratedSort = new BitSet();
    private final Set<Sort> generated = new HashSet<>();

    private final Set<Variable> distinct;

    public Constructors(Theory theory) {
        this(theory, Set.of());
    }

    /** @param distinct variables that count as further free constants */
    public Constructors(Theory theory, Set<Variable> distinct) {
        this.distinct = distinct;
        signature = theory.signature();
        RuleIndex equations = new RuleIndex(signature, theory.equations());
        Set<Sort> built = signature.operations().stream()
                .filter(operation -> operation.builtin().isEmpty())
                .flatMap(operation -> operation.ranks().stream())
                .filter(Rank::constructor)
                .map(Rank::result)
                .collect(Collectors.toSet());
        signature.sorts().stream()
                .filter(sort -> sort == signature.bool()
                        || sort == signature.integer()
                        || built.stream().anyMatch(result -> result.isWithin(sort)))
                .forEach(generated::add);
        for (Operation operation : signature.operations()) {
            List<Sort> results = operation.ranks().stream().map(Rank::result).toList();
            defined.set(operation.index(), !equations.rulesFor(operation).isEmpty());
            hidden.set(operation.index(), results.stream().anyMatch(Sort::isHidden));
            ofGeneratedSort.set(operation.index(), results.stream().anyMatch(generated::contains));
        }
    }

    /** Whether it is {@code Bool} or {@code Int}, or a declared constructor builds it or a subsort. */
    public boolean isGenerated(Sort sort) {
        return generated.contains(sort);
    }

    /** Whether some equation may rewrite a term that has the operation on top. */
    public boolean isDefined(Operation operation) {
        return defined.get(operation.index());
    }

    /** Whether a term is a numeral, or has on top a constructor of a visible sort that no equation rewrites. */
    public boolean isFree(Term term) {
        return term instanceof Application application
                ? application.isConstructor() && !defined.get(term.tag()) && !hidden.get(term.tag())
                : term instanceof Numeral || distinct.contains(term);
    }

    /** Whether a normal form stands for a value that it does not show: a variable, or a stuck call where a constructor belongs. */
    public boolean isOpaque(Term term) {
        if (!(term instanceof Application application)) {
            return term instanceof Variable && !distinct.contains(term);
        }
        Operation operation = application.operation();
        return !application.isConstructor()
                && (operation.builtin().isPresent()
                        || ofGeneratedSort.get(term.tag())
                                && (!operation.hasAxioms() || !isAssociativeData(operation)));
    }

    /** Whether equations or built-in evaluation should have given a normal form a value, and did not. */
    public boolean isStuck(Term term) {
        return term instanceof Application call
                && isOpaque(call)
                && (call.operation().builtin().isPresent() || isDefined(call.operation()));
    }

    /** An associative operation that no equation defines can only be meant to collect things. */
    private boolean isAssociativeData(Operation operation) {
        return operation.isAssociative() && !isDefined(operation);
    }

    /** Whether two terms differ, whatever their other parts stand for, because free constructors or integers do. */
    public boolean clash(Term left, Term right) {
        if (!isFree(left) || !isFree(right)) {
            return false;
        }
        if (left instanceof Numeral && right instanceof Numeral) {
            return !left.equals(right);
        }
        return left.tag() != right.tag() && !hasAxioms(left) && !hasAxioms(right) || clashWithin(left, right);
    }

    private boolean clashWithin(Term left, Term right) {
        Deque<Term> pending = new ArrayDeque<>();
        Map<Term, Term> compared = new IdentityHashMap<>(4);
        Term one = left;
        Term other = right;
        while (one != null) {
            if (one != other && isFree(one) && isFree(other)) {
                if (hasAxioms(one) || hasAxioms(other)) {
                    if (clashModuloAxioms(one, other)) {
                        return true;
                    }
                } else if (one.tag() != other.tag() || !(one instanceof Application) && !one.equals(other)) {
                    return true;
                } else if (one instanceof Application these
                        && (these.arity() < 2 || compared.put(one, other) != other)) {
                    for (int i = these.arity() - 1; i >= 0; i--) {
                        pending.push(((Application) other).argument(i));
                        pending.push(these.argument(i));
                    }
                }
            }
            one = pending.poll();
            other = pending.poll();
        }
        return false;
    }

    private static boolean hasAxioms(Term term) {
        return term instanceof Application application
                && application.operation().hasAxioms();
    }

    private boolean clashModuloAxioms(Term one, Term other) {
        if (one.tag() != other.tag()
                && (keepsTop(one) && keepsTop(other) || excludes(one, other) || excludes(other, one))) {
            return true;
        }
        return !one.equals(other) && isValue(one) && isValue(other);
    }

    /** Whether no unit can take the operation off the top. */
    private boolean keepsTop(Term term) {
        return !(term instanceof Application application)
                || application.operation().unit().isEmpty()
                || solidParts(application) >= 2;
    }

    private boolean excludes(Term term, Term unit) {
        return term instanceof Application application
                && application.operation().unit().filter(unit::equals).isPresent()
                && solidParts(application) >= 1;
    }

    /** How many arguments surely are not the unit. */
    private long solidParts(Application term) {
        return isFree(term.operation().unit().orElseThrow())
                ? term.arguments().stream()
                        .filter(part -> isFree(part) && !hasAxioms(part))
                        .count()
                : 0;
    }

    /** Whether a term is made of free constructors and numerals alone. */
    public boolean isValue(Term term) {
        return !Terms.contains(term, part -> !isFree(part));
    }
}

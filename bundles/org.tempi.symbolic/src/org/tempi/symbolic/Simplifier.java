package org.tempi.symbolic;

import com.microsoft.z3.BoolExpr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.number.Order;

/**
 * Finds a short disjunction of conjunctions that is equivalent to a formula. The planes that the formula compares with cut
 * space into cells. Each uncovered cell is grown into a largest convex piece; pieces with a convex union are merged, and
 * covered ones dropped.
 */
final class Simplifier {
    /** For some planes, the signs that are allowed. */
    private record Piece(Map<Affine, Set<Integer>> signs) {
        Piece with(Affine plane, Set<Integer> allowed) {
            Map<Affine, Set<Integer>> changed = new LinkedHashMap<>(signs);
            changed.compute(plane, (same, before) -> allowed.size() == ANY_SIGN.size() ? null : allowed);
            return new Piece(changed);
        }

        Constraint constraint() {
            return new Constraint.Junction(
                    true,
                    signs.entrySet().stream()
                            .<Constraint>map(bound -> new Constraint.Atom(bound.getKey(), orderOf(bound.getValue())))
                            .toList());
        }
    }

    private static final Set<Integer> ANY_SIGN = Set.of(-1, 0, 1);
    private static final List<Set<Integer>> CONVEX =
            List.of(Set.of(0), Set.of(-1), Set.of(1), Set.of(-1, 0), Set.of(0, 1));

    /** Planes over many variables are given up first, so that the plain ones remain. */
    private static final Comparator<Affine> COMPLEX_FIRST = Comparator.<Affine>comparingInt(plane ->
                    -2 * plane.factors().size() - Math.abs(plane.constant().signum()))
            .thenComparing(Affine::toString);

    private final Z3 z3;
    private final BoolExpr formula;
    private final List<String> variables;
    private final List<Affine> planes;
    private final Map<Constraint, BoolExpr> atoms = new HashMap<>();

    private Simplifier(Z3 z3, BoolExpr formula, List<String> variables) {
        this.z3 = z3;
        this.formula = formula;
        this.variables = variables;
        planes = z3.comparisons(formula).stream()
                .filter(plane -> !plane.isConstant())
                .map(this::normalised)
                .distinct()
                .sorted(COMPLEX_FIRST)
                .toList();
    }

    /** A disjunction of conjunctions of atoms. */
    static List<List<Constraint.Atom>> simplify(Z3 z3, BoolExpr formula, List<String> variables) {
        return new Simplifier(z3, formula, variables)
                .pieces().stream()
                        .map(piece -> ((Constraint.Junction) piece.constraint())
                                .operands().stream()
                                        .map(Constraint.Atom.class::cast)
                                        .toList())
                        .toList();
    }

    private static Order orderOf(Set<Integer> signs) {
        return Arrays.stream(Order.values())
                .filter(order -> ANY_SIGN.stream().allMatch(sign -> order.accepts(sign) == signs.contains(sign)))
                .findFirst()
                .orElseThrow();
    }

    /** Scaled to the least whole factors, of which the first is positive. */
    private Affine normalised(Affine plane) {
        Rational first = variables.stream()
                .map(plane.factors()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Affine monic = plane.times(first.inverse());
        BigInteger multiple = monic.factors().values().stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)));
        return monic.times(new Rational(multiple, BigInteger.ONE));
    }

    private BoolExpr formulaOf(Piece piece) {
        return z3.and(((Constraint.Junction) piece.constraint())
                .operands().stream()
                        .map(atom -> atoms.computeIfAbsent(atom, z3::formula))
                        .toList());
    }

    private BoolExpr union(Stream<Piece> pieces) {
        return z3.or(pieces.map(this::formulaOf).toList());
    }

    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        Supplier<Optional<Map<String, Rational>>> uncovered =
                () -> z3.solution(z3.and(formula, z3.not(union(pieces.stream()))), variables);
        for (Optional<Map<String, Rational>> point = uncovered.get(); point.isPresent(); point = uncovered.get()) {
            Map<Affine, Set<Integer>> cell = new LinkedHashMap<>();
            Map<String, Rational> values = point.get();
            planes.forEach(
                    plane -> cell.put(plane, Set.of(plane.valueAt(values::get).signum())));
            pieces.add(merged(grow(new Piece(cell)), pieces));
        }
        for (Piece piece : List.copyOf(pieces)) {
            if (z3.implies(formulaOf(piece), union(pieces.stream().filter(other -> other != piece)))) {
                pieces.remove(piece);
            }
        }
        return pieces.stream().map(this::withEquations).toList();
    }

    private Piece grow(Piece start) {
        Piece piece = start;
        for (boolean dropping : List.of(true, false)) {
            for (Affine plane : planes) {
                Set<Integer> allowed = piece.signs().getOrDefault(plane, ANY_SIGN);
                Piece current = piece;
                piece = (dropping ? Stream.of(ANY_SIGN) : CONVEX.stream())
                        .filter(wider -> wider.size() > allowed.size() && wider.containsAll(allowed))
                        .map(wider -> current.with(plane, wider))
                        .filter(wider -> z3.implies(formulaOf(wider), formula))
                        .findFirst()
                        .orElse(piece);
            }
        }
        return piece;
    }

    /** The piece together with those that it can swallow, which are taken out of the list. */
    private Piece merged(Piece start, List<Piece> pieces) {
        Piece piece = start;
        for (Piece other : List.copyOf(pieces)) {
            Piece hull = hull(union(Stream.of(piece, other)), planes);
            if (z3.implies(formulaOf(hull), formula)) {
                pieces.remove(other);
                piece = grow(hull);
            }
        }
        return piece;
    }

    /** The least piece around a region. */
    private Piece hull(BoolExpr region, List<Affine> bounds) {
        Piece hull = new Piece(Map.of());
        for (Affine plane : bounds) {
            Set<Integer> signs = ANY_SIGN.stream()
                    .filter(sign -> z3.isSatisfiable(z3.and(region, formulaOf(new Piece(Map.of(plane, Set.of(sign)))))))
                    .collect(Collectors.toSet());
            hull = hull.with(plane, CONVEX.contains(signs) ? signs : ANY_SIGN);
        }
        return hull;
    }

    /** The same piece with as few bounds as possible, and {@code x == 1} for what several inequalities only imply. */
    private Piece withEquations(Piece grown) {
        BoolExpr region = formulaOf(grown);
        Map<String, Rational> point = z3.solution(region, variables).orElseThrow();
        Stream<Affine> pinned = variables.stream()
                .map(name -> Affine.of(name).minus(Affine.of(point.get(name))))
                .filter(plane -> z3.implies(region, formulaOf(new Piece(Map.of(plane, Set.of(0))))));
        List<Affine> bounds = Stream.concat(planes.stream(), pinned)
                .distinct()
                .sorted(COMPLEX_FIRST)
                .toList();
        Piece piece = hull(region, bounds);
        for (boolean equations : List.of(false, true)) {
            for (Affine plane : bounds) {
                Piece without = piece.with(plane, ANY_SIGN);
                if (piece.signs().containsKey(plane)
                        && piece.signs().get(plane).equals(Set.of(0)) == equations
                        && z3.implies(formulaOf(without), region)) {
                    piece = without;
                }
            }
        }
        return piece;
    }
}

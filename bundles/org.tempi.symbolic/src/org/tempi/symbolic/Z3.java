package org.tempi.symbolic;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Goal;
import com.microsoft.z3.Model;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealExpr;
import com.microsoft.z3.RealSort;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;

/** One session with Z3, under a budget. Z3 cannot poll the budget, so a second thread interrupts it. */
final class Z3 implements AutoCloseable {
    private static final long WATCH_MILLISECONDS = 50;

    /** Z3's plain {@code qe} tactic is known to give wrong results on such formulas, and is not among these. */
    private static final List<String> ELIMINATORS = List.of("qe2", "qe_rec");

    /** Examples read best with these values, where there is a choice. */
    private static final List<Rational> PLAIN_VALUES = Stream.of(
                    "0", "1", "2", "3", "4", "5", "-1", "10", "0.5", "1.5", "2.5")
            .map(Rational::parse)
            .toList();

    private final Context context = new Context();
    private final Solver solver = context.mkSimpleSolver();
    private final Budget budget;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    private boolean closed;

    Z3(Budget budget) {
        this.budget = budget;
        watch.scheduleWithFixedDelay(
                this::interruptIfDue, WATCH_MILLISECONDS, WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private synchronized void interruptIfDue() {
        if (!closed && (budget.isCancelled() || budget.remainingTime().isZero())) {
            context.interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        watch.shutdown();
        context.close();
    }

    /** Runs work with Z3. An interruption ends it as the budget says; Z3's giving up ends it as a limit. */
    static <T> T session(Budget budget, Function<Z3, T> work) {
        try (Z3 z3 = new Z3(budget)) {
            return work.apply(z3);
        } catch (Z3Exception failure) {
            budget.poll();
            throw new LimitReached(LimitReached.Kind.SHAPE, "Z3 gave up: " + failure.getMessage());
        }
    }

    RealExpr variable(String name) {
        return context.mkRealConst(name);
    }

    ArithExpr<RealSort> term(Affine affine) {
        ArithExpr<RealSort> sum = number(affine.constant());
        for (Map.Entry<String, Rational> term : affine.factors().entrySet()) {
            sum = context.mkAdd(new RealExpr[] {
                (RealExpr) sum,
                (RealExpr) context.mkMul(new RealExpr[] {number(term.getValue()), variable(term.getKey())})
            });
        }
        return sum;
    }

    private RatNum number(Rational value) {
        return context.mkReal(value.numerator() + "/" + value.denominator());
    }

    BoolExpr formula(Constraint constraint) {
        if (constraint instanceof Constraint.Junction junction) {
            return join(
                    junction.all(),
                    junction.operands().stream().map(this::formula).toList());
        }
        if (constraint instanceof Constraint.Negation negation) {
            return not(formula(negation.operand()));
        }
        Constraint.Atom atom = (Constraint.Atom) constraint;
        ArithExpr<RealSort> difference = term(atom.difference());
        RatNum zero = number(Rational.ZERO);
        return switch (atom.order()) {
            case LESS -> context.mkLt(difference, zero);
            case AT_MOST -> context.mkLe(difference, zero);
            case GREATER -> context.mkGt(difference, zero);
            case AT_LEAST -> context.mkGe(difference, zero);
            case EQUAL -> context.mkEq(difference, zero);
            case UNEQUAL -> not(context.mkEq(difference, zero));
        };
    }

    private BoolExpr join(boolean all, List<BoolExpr> operands) {
        return all ? context.mkAnd(operands.toArray(BoolExpr[]::new)) : context.mkOr(operands.toArray(BoolExpr[]::new));
    }

    BoolExpr and(List<BoolExpr> operands) {
        return join(true, operands);
    }

    BoolExpr and(BoolExpr... operands) {
        return and(List.of(operands));
    }

    BoolExpr or(List<BoolExpr> operands) {
        return join(false, operands);
    }

    BoolExpr not(BoolExpr operand) {
        return context.mkNot(operand);
    }

    BoolExpr simplify(BoolExpr formula) {
        return (BoolExpr) formula.simplify();
    }

    /** Replaces variables, all at once. */
    BoolExpr substitute(BoolExpr formula, Map<String, Affine> values) {
        List<String> names = List.copyOf(values.keySet());
        return (BoolExpr) formula.substitute(
                names.stream().map(this::variable).toArray(Expr<?>[]::new),
                names.stream().map(values::get).map(this::term).toArray(Expr<?>[]::new));
    }

    /** A formula without quantifiers that says: some value of the variable makes the body true. */
    BoolExpr exists(String variable, BoolExpr body) {
        BoolExpr simple = simplify(body);
        if (simple.isTrue() || simple.isFalse()) {
            return simple;
        }
        for (String tactic : ELIMINATORS) {
            budget.poll();
            Goal goal = context.mkGoal(false, false, false);
            goal.add(context.mkExists(new Expr<?>[] {variable(variable)}, simple, 1, null, null, null, null));
            Goal[] results = context.mkTactic(tactic).apply(goal).getSubgoals();
            // An interrupted tactic may return what it had so far.
            budget.poll();
            if (Arrays.stream(results)
                    .allMatch(result -> result.isPrecise()
                            && context.mkProbe("has-quantifiers").apply(result) == 0)) {
                return simplify(or(Arrays.stream(results).map(Goal::AsBoolExpr).toList()));
            }
        }
        throw new Z3Exception("a quantifier could not be eliminated");
    }

    private Optional<Model> model(BoolExpr formula) {
        budget.poll();
        solver.push();
        try {
            solver.add(new BoolExpr[] {formula});
            Status status = solver.check();
            if (status == Status.UNKNOWN) {
                throw new Z3Exception(solver.getReasonUnknown());
            }
            return status == Status.SATISFIABLE ? Optional.of(solver.getModel()) : Optional.empty();
        } finally {
            solver.pop();
        }
    }

    boolean isSatisfiable(BoolExpr formula) {
        return model(formula).isPresent();
    }

    boolean implies(BoolExpr premise, BoolExpr conclusion) {
        return !isSatisfiable(and(premise, not(conclusion)));
    }

    /** Any values of some variables that make a formula true. */
    Optional<Map<String, Rational>> solution(BoolExpr formula, List<String> variables) {
        return model(formula).map(model -> {
            Map<String, Rational> values = new LinkedHashMap<>();
            variables.forEach(name -> values.put(name, valueOf((RatNum) model.eval(variable(name), true))));
            return values;
        });
    }

    /** Like {@link #solution}, with values that are easy to read. */
    Optional<Map<String, Rational>> plainSolution(BoolExpr formula, List<String> variables) {
        BoolExpr narrowed = formula;
        for (String name : isSatisfiable(formula) ? variables : List.<String>of()) {
            BoolExpr wider = narrowed;
            narrowed = PLAIN_VALUES.stream()
                    .map(value -> and(wider, context.mkEq(variable(name), number(value))))
                    .filter(this::isSatisfiable)
                    .findFirst()
                    .orElse(wider);
        }
        return solution(narrowed, variables);
    }

    private static Rational valueOf(RatNum number) {
        return new Rational(number.getBigIntNumerator(), number.getBigIntDenominator());
    }

    /** The differences that the comparisons of a formula compare with 0. */
    Set<Affine> comparisons(BoolExpr formula) {
        Set<Affine> found = new LinkedHashSet<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Expr<?>> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Expr<?> next = pending.pop();
            Expr<?>[] operands = seen.add(next.getId()) ? next.getArgs() : new Expr<?>[0];
            if (operands.length == 2 && !operands[0].isBool()) {
                found.add(affine(operands[0]).minus(affine(operands[1])));
            } else {
                pending.addAll(List.of(operands));
            }
        }
        return found;
    }

    private static Affine affine(Expr<?> term) {
        if (term instanceof RatNum number) {
            return Affine.of(valueOf(number));
        }
        if (term.isConst()) {
            return Affine.of(term.getFuncDecl().getName().toString());
        }
        List<Affine> operands = Arrays.stream(term.getArgs()).map(Z3::affine).toList();
        if (term.isUMinus()) {
            return operands.get(0).times(Rational.ONE.negate());
        }
        if (term.isAdd() || term.isSub()) {
            return operands.stream()
                    .reduce(term.isAdd() ? Affine::plus : Affine::minus)
                    .orElseThrow();
        }
        if (!term.isMul()
                || operands.stream().filter(operand -> !operand.isConstant()).count() > 1) {
            throw new Z3Exception("a term is not linear: " + term);
        }
        return operands.stream()
                .reduce((one, other) -> one.isConstant() ? other.times(one.constant()) : one.times(other.constant()))
                .orElseThrow();
    }
}

package org.tempi.algebra.axiom;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.core.number.Order;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Condition;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Expr;
import org.tempi.process.term.LawVariable;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** What may be relied on while rewriting: the definitions, and assumptions about times and fresh channels. */
public final class Facts {
    private final Program program;
    private final boolean fixedConstants;

    private final List<Condition> assumptions;
    private final Budget budget;
    private final Map<Condition, Boolean> entailed = new HashMap<>();
    private final Map<NameUse.Role, NameUse> nameUses;
    private final Shapes shapes = new Shapes(this);

    private Facts(Facts base, List<Condition> assumptions) {
        program = base.program;
        fixedConstants = base.fixedConstants;
        budget = base.budget;
        nameUses = base.nameUses;

        this.assumptions = assumptions;
    }

    /** @param fixedConstants false if what is concluded must survive a change of the constants, as an edit of the text must */
    public Facts(Program program, boolean fixedConstants, Budget budget) {
        this.program = program;
        this.fixedConstants = fixedConstants;
        this.budget = budget;
        nameUses = new EnumMap<>(NameUse.Role.class);

        assumptions = List.of();
    }

    /** With the time variables and the condition of a law. */
    public Facts within(Claim.Law law) {
        Stream<Condition> natural = law.times().stream().map(time -> atLeast(time, Expr.of(0)));
        return new Facts(
                this, Stream.concat(natural, Stream.of(law.condition())).toList());
    }

    public Facts assuming(Condition condition) {
        return new Facts(
                this, Stream.concat(assumptions.stream(), Stream.of(condition)).toList());
    }

    public static Condition atLeast(Expr larger, Expr smaller) {
        return new Condition.Compare(Order.AT_LEAST, larger, smaller);
    }

    /**
     * That no delay is negative which is computed whenever the term is, since the model is in error otherwise. A guard, a range, a
     * {@code rec} or a timeout that has run out may keep a delay from being computed.
     */
    public static Condition hasValidDelays(Term term) {
        Set<String> rebound = term.subterms().stream()
                .flatMap(inner -> inner.boundNames().stream())
                .collect(Collectors.toSet());
        Set<Condition> conditions = new LinkedHashSet<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(term));
        while (!pending.isEmpty()) {
            Term next = pending.remove();
            if (next instanceof Term.Delay || next instanceof Term.Timeout) {
                Expr ticks = next.expressions().get(0);
                if (!(ticks instanceof Expr.Literal || ticks instanceof Expr.Name)
                        && ticks.variables().noneMatch(rebound::contains)) {
                    conditions.add(atLeast(ticks, Expr.of(0)));
                }
            }
            if (next instanceof Term.Timeout timeout
                    && !(timeout.ticks() instanceof Expr.Literal ticks && ticks.value() > 0)) {
                pending.add(timeout.fallback());
            } else if (!(next instanceof Term.If || next instanceof Term.Indexed || next instanceof Term.Rec)) {
                pending.addAll(next.children());
            }
        }
        return new Condition.All(List.copyOf(conditions));
    }

    public Program program() {
        return program;
    }

    public Calculus calculus() {
        return program.calculus();
    }

    public Budget budget() {
        return budget;
    }

    public Shapes shapes() {
        return shapes;
    }

    boolean hasAssumptions() {
        return !assumptions.isEmpty();
    }

    public boolean entails(Condition condition) {
        return entailed.computeIfAbsent(
                condition,
                unseen -> new Contradictions(fixedConstants, budget)
                        .among(Stream.concat(Stream.of(new Condition.Negated(condition)), assumptions.stream())
                                .toList()));
    }

    /** Whether a condition is true, if that follows. */
    public Optional<Boolean> decide(Condition condition) {
        return entails(condition)
                ? Optional.of(true)
                : entails(new Condition.Negated(condition)) ? Optional.of(false) : Optional.empty();
    }

    Linear linear(Expr expression) {
        return Linear.of(expression, fixedConstants);
    }

    /** An expression with its arithmetic carried out, as far as that goes without giving up the names of constants. */
    public Expr tidy(Expr expression) {
        return DataUse.isIn(expression)
                ? expression
                : Linear.of(expression, false).toExpr().orElse(expression);
    }

    public OptionalInt valueOf(Expr expression) {
        Linear linear = linear(expression);
        return linear.isConstant() && linear.constant().bitLength() < 32
                ? OptionalInt.of(linear.constant().intValue())
                : OptionalInt.empty();
    }

    /** False for a name of the π-calculus, which need not be a numeral. */
    boolean isNumber(Expr expression) {
        return expression.names().findAny().isEmpty();
    }

    /** Whether a CCS channel is in a range, if that follows. */
    public Optional<Boolean> isIn(Channel channel, ChannelSet.Range range) {
        if (!channel.name().equals(range.first().name())
                || channel.index().isPresent() != range.first().index().isPresent()) {
            return Optional.of(false);
        }
        if (channel.index().isEmpty()) {
            return Optional.of(true);
        }
        Expr first = range.first().index().get();
        return decide(new Condition.All(List.of(
                atLeast(channel.index().get(), first),
                atLeast(range.last().orElse(first), channel.index().get()))));
    }

    public Optional<Boolean> areSame(Channel one, Channel other) {
        return isIn(one, new ChannelSet.Range(other, Optional.empty()));
    }

    NameUse nameUse(NameUse.Role role) {
        return nameUses.computeIfAbsent(role, unseen -> new NameUse(program, role));
    }

    /** False only if no instance of the term uses a channel of the range. In the π-calculus, the range is one name. */
    public boolean mayUse(Term term, ChannelSet.Range range) {
        budget.spend(4);
        Predicate<LawVariable> harmless = variable -> variable instanceof Expr.TimeVariable
                || variable instanceof Term.ProcessVariable process
                        && range.last().isEmpty()
                        && entails(new Condition.Fresh(range.first(), process));
        if (!term.freeVariables().isEmpty() || !term.lawVariables().allMatch(harmless)) {
            return true;
        }
        if (calculus().passesNames()) {
            return nameUse(NameUse.Role.ANY).in(term).contains(range.first().name());
        }
        // An index within a call or a range may have any value, whatever a variable of the same name is here.
        return program.subtermsFrom(List.of(term))
                .flatMap(Term::usedChannels)
                .filter(channel -> channel.name().equals(range.first().name()))
                .anyMatch(channel ->
                        channel.index().filter(index -> !index.isClosed()).isPresent()
                                || isIn(channel, range).orElse(true));
    }

    public boolean mayUse(Term term, String name) {
        return mayUse(term, new ChannelSet.Range(Channel.of(name), Optional.empty()));
    }

    /** Whether no instance of a term can be inoperable, whatever its names stand for. Only such a term may be dropped. */
    boolean isOperable(Term term) {
        return calculus() != Calculus.TIMED_PI
                || term.lawVariables().noneMatch(Term.ProcessVariable.class::isInstance)
                        && nameUse(NameUse.Role.DELAY).in(term).stream().allMatch(NameUse::isNumeral);
    }

    /** Whether a CCS term has no variables of any kind, and so is one process. */
    boolean isGround(Term term) {
        boolean open = term.hasUnknownParts()
                || term.subterms().stream()
                        .anyMatch(inner -> !inner.expressions().stream().allMatch(Expr::isClosed));
        return !open
                && (fixedConstants
                        || program.subtermsFrom(List.of(term))
                                .flatMap(inner -> inner.expressions().stream())
                                .noneMatch(Expr::mentionsConstant));
    }
}

package org.tempi.process.pi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tempi.core.budget.Budget;
import org.tempi.lts.system.Numbering;
import org.tempi.lts.system.Tuple;
import org.tempi.process.term.Action;
import org.tempi.process.term.Expr;
import org.tempi.process.term.NameUse;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.process.term.Valuation;

/** Compiles π terms to {@link Code}. The free names of a definition become further parameters, which each call fills by spelling. */
final class Compiler {
    /** Code with the spelling of its slots at one occurrence. */
    record Compiled(Code code, List<String> slots, Term term, Set<String> delayNames) {}

    private final Program program;
    private final Budget budget;
    private final NameUse freeNames;
    private final NameUse delayNames;
    private final Map<Code.Shape, Code> codes = new HashMap<>();
    private final Map<String, Code.Link> bodies = new HashMap<>();
    private final Map<Code, Term> openIntervals = new HashMap<>();

    Compiler(Program program, Budget budget) {
        this.program = program;
        this.budget = budget;
        freeNames = new NameUse(program, NameUse.Role.ANY);
        delayNames = new NameUse(program, NameUse.Role.DELAY);
    }

    NameUse freeNames() {
        return freeNames;
    }

    /** The body of a definition, linked to the operands of its calls. */
    Code.Link body(String name) {
        return bodies.computeIfAbsent(name, unseen -> {
            Program.Procedure definition = program.definitions().get(name);
            Compiled body = compile(definition.body());
            Term call = new Term.Call(
                    name,
                    definition.parameters().stream().<Expr>map(Expr.Name::new).toList());
            body.code().calls().add(new Code.Source(call, body.slots()));
            Numbering<String> operands = new Numbering<>();
            freeNames.inDefinition(name).forEach(operands::number);
            return new Code.Link(
                    body.code(),
                    body.slots().stream()
                            .<Slot>map(slot -> new Slot.Free(operands.find(slot)))
                            .toList());
        });
    }

    Term writtenBody(String name) {
        return program.definitions().get(name).body();
    }

    Compiled compile(Term written) {
        List<Compiled> parts = new ArrayList<>();
        for (Term child : written.children()) {
            parts.add(compile(child));
        }
        if (written instanceof Term.Interval interval) {
            requireDurations(interval);
        }
        boolean fixedDelay =
                written instanceof Term.Delay delay && delay.ticks().isClosed();
        // Code is shared between numerals, so a constant loses its name.
        Term term = (fixedDelay ? written : written.mapExpressions(value -> NameUse.value(NameUse.symbol(value))))
                .withChildren(parts.stream().map(Compiled::term).toList());
        List<String> bound = term.boundNames();
        List<String> own = fixedDelay ? List.of() : operands(term);

        Numbering<String> slots = new Numbering<>();
        Tuple operands = new Tuple(own.stream().mapToInt(slots::number).toArray());
        Set<String> delays = new HashSet<>(
                term instanceof Term.Call call
                        ? delayNames.inCall(call)
                        : term instanceof Term.Delay || term instanceof Term.Interval ? own : List.of());
        for (Compiled part : parts) {
            budget.spend(1 + part.slots().size());
            part.slots().stream().filter(name -> !bound.contains(name)).forEach(slots::number);
            for (String name : part.delayNames()) {
                if (!bound.contains(name)) {
                    delays.add(name);
                } else if (term instanceof Term.New) {
                    delays.add(NameUse.PRIVATE_DELAY);
                }
            }
        }
        Function<String, Slot> slotOf =
                name -> bound.contains(name) ? new Slot.Bound(bound.indexOf(name)) : new Slot.Free(slots.find(name));
        List<Code.Link> links = parts.stream()
                .map(part -> new Code.Link(
                        part.code(), part.slots().stream().map(slotOf).toList()))
                .toList();
        int count = fixedDelay ? Valuation.EMPTY.duration(((Term.Delay) written).ticks()) : bound.size();
        Code.Shape shape =
                new Code.Shape(kind(term), operands, count, term instanceof Term.Call call ? call.name() : "", links);
        List<String> spelling =
                IntStream.range(0, slots.size()).mapToObj(slots::get).toList();
        Code code = codes.computeIfAbsent(
                shape, unseen -> new Code(codes.size(), shape, new Code.Source(term, spelling), delays));
        if (written instanceof Term.Interval interval
                && !(interval.from().isClosed() && interval.to().isClosed())) {
            openIntervals.putIfAbsent(code, interval);
        }
        return new Compiled(code, spelling, term, delays);
    }

    private static void requireDurations(Term.Interval interval) {
        interval.expressions().stream().filter(Expr::isClosed).forEach(Valuation.EMPTY::duration);
        if (interval.from().isClosed() && interval.to().isClosed()) {
            Valuation.EMPTY.least(interval);
        }
    }

    /** Where to report that the bounds which an interval was passed are in the wrong order. */
    Term writtenInterval(Code code) {
        return openIntervals.getOrDefault(code, code.source().term());
    }

    private List<String> operands(Term term) {
        if (term instanceof Term.Call call) {
            return freeNames.inCall(call);
        }
        List<String> names = new ArrayList<>();
        if (term instanceof Term.Prefix prefix) {
            prefix.action().subject().ifPresent(channel -> names.add(channel.name()));
        }
        term.expressions().forEach(value -> names.add(NameUse.symbol(value)));
        return names;
    }

    private static Code.Kind kind(Term term) {
        if (term instanceof Term.Prefix prefix) {
            return prefix.action() instanceof Action.Input
                    ? Code.Kind.INPUT
                    : prefix.action() instanceof Action.Output ? Code.Kind.OUTPUT : Code.Kind.TAU;
        }
        if (term instanceof Term.Match match) {
            return match.equal() ? Code.Kind.MATCH : Code.Kind.MISMATCH;
        }
        if (term instanceof Term.Delay) {
            return Code.Kind.DELAY;
        }
        if (term instanceof Term.Interval) {
            return Code.Kind.INTERVAL;
        }
        if (term instanceof Term.Sum) {
            return Code.Kind.SUM;
        }
        if (term instanceof Term.Parallel) {
            return Code.Kind.PARALLEL;
        }
        if (term instanceof Term.New) {
            return Code.Kind.NEW;
        }
        if (term instanceof Term.Replicate) {
            return Code.Kind.REPLICATE;
        }
        if (term instanceof Term.Call) {
            return Code.Kind.CALL;
        }
        if (term instanceof Term.Nil) {
            return Code.Kind.NIL;
        }
        throw new IllegalArgumentException("not a term of the π-calculus: " + TermPrinter.print(term));
    }
}

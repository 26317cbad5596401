package org.tempi.rewriting.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Rule;

/**
 * Writes the method for one group of an operation's equations. It is a backtracking automaton (Augustsson, "Compiling Pattern
 * Matching"): neighbouring equations share their tests, and the code stays linear in their size.
 */
final class MethodBuilder {
    private final ClassBuilder owner;
    private final Emitter out;
    private final Operation operation;
    private final List<List<Rule>> groups;
    private final int group;
    private final Locals locals;
    private final Label start = new Label();

    /** The local, after the arguments, that says whether a condition was stuck. */
    private final int stuck;

    MethodBuilder(ClassBuilder owner, Emitter out, Operation operation, List<List<Rule>> groups, int group) {
        this.owner = owner;
        this.out = out;
        this.operation = operation;
        this.groups = groups;
        this.group = group;
        stuck = operation.arity();
        locals = new Locals(stuck + 1, owner.signature().bool());
    }

    void build() {
        List<Row> rows =
                groups.get(group).stream().map(rule -> Row.of(rule, locals)).toList();
        shareCalls(rows);
        out.place(start);
        if (group == 0) {
            setStuck(Opcodes.ICONST_0);
        }
        for (int local : locals.shared().values()) {
            out.op(Opcodes.ACONST_NULL);
            out.store(local);
        }
        Label noMatch = new Label();
        writeRows(rows, Set.of(), noMatch);
        out.place(noMatch);
        writeFallback();
        out.end();
    }

    private void shareCalls(List<Row> rows) {
        Set<Term> seen = new HashSet<>();
        for (Row row : rows) {
            row.condition().ifPresent(condition -> noteCalls(condition, seen));
            // Only one right side is ever evaluated.
            noteCalls(row.right(), new HashSet<>(seen));
        }
    }

    private void noteCalls(Term term, Set<Term> seen) {
        if (term instanceof Application call && owner.computes(call.operation()) && !seen.add(call)) {
            locals.share(call);
        } else {
            term.arguments().forEach(argument -> noteCalls(argument, seen));
        }
    }

    /** @param tested the locals whose tags are known to be as all these rows need */
    private void writeRows(List<Row> rows, Set<Integer> tested, Label noMatch) {
        for (int from = 0, to = 1; from < rows.size(); from = to++) {
            Label next = new Label();
            Optional<Integer> untested = rows.get(from).shapes().keySet().stream()
                    .filter(local -> !tested.contains(local))
                    .findFirst();
            if (untested.isEmpty()) {
                writeEquation(rows.get(from), next);
            } else {
                while (to < rows.size() && rows.get(to).shapes().containsKey(untested.get())) {
                    to++;
                }
                writeChoice(rows.subList(from, to), untested.get(), tested, next);
            }
            out.place(next);
        }
        out.jump(Opcodes.GOTO, noMatch);
    }

    private void writeChoice(List<Row> rows, int local, Set<Integer> tested, Label noMatch) {
        Map<Integer, List<Row>> byTag =
                rows.stream().collect(Collectors.groupingBy(row -> row.shapes().get(local)));
        SortedMap<Integer, Label> cases = new TreeMap<>();
        byTag.keySet().forEach(tag -> cases.put(tag, new Label()));
        out.choose(local, cases, noMatch);
        Set<Integer> known = new HashSet<>(tested);
        known.add(local);
        cases.forEach((tag, label) -> {
            out.place(label);
            for (Row.Child child : byTag.get(tag).get(0).children()) {
                if (child.parent() == local) {
                    out.argument(local, child.index());
                    out.store(child.local());
                }
            }
            writeRows(byTag.get(tag), known, noMatch);
        });
    }

    private void writeEquation(Row row, Label noMatch) {
        Evaluation evaluation = new Evaluation(owner, out, locals, row.matched());
        for (Row.Guard guard : row.guards()) {
            if (guard instanceof Row.OfSort ofSort) {
                owner.sorts.push(out, ofSort.sort());
                out.load(ofSort.local());
                out.call(Sort.class, "holds", Term.class);
            } else if (guard instanceof Row.SameAs same) {
                evaluation.push(same.other());
                out.load(same.local());
                out.call(Term.class, "equals", Object.class);
            }
            out.jump(Opcodes.IFEQ, noMatch);
        }
        row.condition().ifPresent(condition -> {
            evaluation.push(condition);
            writeTest(noMatch);
        });
        owner.pushHost(out);
        out.push(owner.numberOf(row.rule()));
        out.call(Host.class, "step", int.class);
        evaluation.finish(
                row.right(), group == 0 ? Optional.of(new Evaluation.Loop(operation, start)) : Optional.empty());
    }

    /** Goes on only if the condition on the stack is true. */
    private void writeTest(Label noMatch) {
        Label holds = new Label();
        out.op(Opcodes.DUP);
        owner.pushTruth(out, true);
        out.jump(Opcodes.IF_ACMPEQ, holds);
        owner.pushTruth(out, false);
        out.jump(Opcodes.IF_ACMPEQ, noMatch);
        setStuck(Opcodes.ICONST_1);
        out.jump(Opcodes.GOTO, noMatch);
        out.place(holds);
        out.op(Opcodes.POP);
    }

    private void setStuck(int constant) {
        out.op(constant);
        out.code().visitVarInsn(Opcodes.ISTORE, stuck);
    }

    private void writeFallback() {
        Label irreducible = new Label();
        if (group + 1 < groups.size()) {
            if (isOtherwise(group + 1) && !isOtherwise(group)) {
                out.code().visitVarInsn(Opcodes.ILOAD, stuck);
                out.jump(Opcodes.IFNE, irreducible);
                askHost("isInDoubt");
                out.jump(Opcodes.IFNE, irreducible);
            }
            IntStream.range(0, operation.arity()).forEach(out::load);
            out.code().visitVarInsn(Opcodes.ILOAD, stuck);
            owner.call(out, operation, group + 1);
            out.op(Opcodes.ARETURN);
        }
        out.place(irreducible);
        askHost("irreducible");
        out.op(Opcodes.ARETURN);
    }

    private boolean isOtherwise(int index) {
        return groups.get(index).stream().anyMatch(Rule::otherwise);
    }

    private void askHost(String question) {
        owner.pushHost(out);
        owner.operations.push(out, operation);
        out.build(operation.arity(), out::load);
        out.call(Host.class, question, Term.class);
    }
}

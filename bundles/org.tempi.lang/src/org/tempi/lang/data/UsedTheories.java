package org.tempi.lang.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryBase;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.Use;
import org.tempi.lang.theories.Theories;
import org.tempi.process.term.Callee;
import org.tempi.process.term.Equations;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.theory.Constructors;
import org.tempi.rewriting.theory.Theory;

/** The theories that a file and its imports use, with one tag for each operation, whichever of them inherit it. */
final class UsedTheories {
    private final List<TheoryEquations.Part> parts = new ArrayList<>();
    private final Map<OperationHead, Callee.Operation> operations = new HashMap<>();
    private final Map<Callee.Operation, Operation> examples = new HashMap<>();
    private final Set<Callee.Operation> bound = new HashSet<>();
    private final Map<String, String> kinds = new HashMap<>();

    /** Also reports what cannot be used. */
    UsedTheories(Unit root, Theories theories, Set<Statement> broken) {
        for (Use use : root.used().statements()) {
            use.getBases().forEach(base -> Broken.attempt(use, broken, () -> requireUsable(base, theories, broken)));
        }
        List<TheoryDefinition> named = root.used().statements().stream()
                .filter(use -> !broken.contains(use))
                .flatMap(use -> use.getBases().stream())
                .map(TheoryBase::getTheory)
                .distinct()
                .toList();
        for (TheoryDefinition block : named) {
            if (named.stream().noneMatch(other -> theories.basesOf(other).contains(block)) && !add(block, theories)) {
                Use last = root.used().statements().get(root.used().statements().size() - 1);
                Unit.of(last)
                        .report(
                                last,
                                Code.BAD_DECLARATION,
                                "the theories in use disagree on their shared operations; use a theory that extends them all");
                broken.add(last);
            }
        }
    }

    private static TheoryBase requireUsable(TheoryBase base, Theories theories, Set<Statement> broken) {
        if (broken.contains(base.getTheory())) {
            throw new Broken();
        }
        if (theories.theoryOf(base.getTheory()).signature().isUnsorted()) {
            throw ValueTyping.mismatch(
                    base,
                    base.getTheory().getName()
                            + " declares no sort, type or operation, so a process has nothing to use");
        }
        return base;
    }

    /** Tells whether the theory groups the declarations that it shares with earlier ones as those do, and leaves the same constructors free. */
    private boolean add(TheoryDefinition block, Theories theories) {
        Theory whole = theories.theoryOf(block);
        Theory theory = new Theory(whole.signature(), whole.equations(), List.of());
        Constructors constructors = new Constructors(theory);
        Map<Integer, Operation> byTag = new HashMap<>();
        boolean agrees = true;
        for (Map.Entry<Operation, List<OperationHead>> entry :
                theories.operationsOf(block).entrySet()) {
            Operation operation = entry.getKey();
            Callee.Operation callee = operations.getOrDefault(
                    entry.getValue().get(0), new Callee.Operation(operation.name(), examples.size()));
            for (OperationHead head : entry.getValue()) {
                agrees &= operations.computeIfAbsent(head, unseen -> callee).equals(callee);
            }
            boolean shared = examples.putIfAbsent(callee, operation) != null;
            agrees &= byTag.put(callee.tag(), operation) == null;
            boolean free = !constructors.isDefined(operation)
                    && !operation.hasAxioms()
                    && operation.ranks().stream().anyMatch(Rank::constructor);
            agrees &= !shared || free == isFree(callee);
            if (!free) {
                bound.add(callee);
            }
        }
        List<Sort> sorts = theory.signature().sorts();
        for (Sort sort : sorts) {
            sorts.stream().filter(sort::hasKindOf).findFirst().ifPresent(first -> join(first.name(), sort.name()));
        }
        parts.add(new TheoryEquations.Part(theory, byTag));
        return agrees;
    }

    private void join(String one, String other) {
        boolean swaps = DataScopes.BUILT_IN_TYPES.contains(kindOf(other));
        if (!kindOf(one).equals(kindOf(other))) {
            kinds.put(kindOf(swaps ? one : other), kindOf(swaps ? other : one));
        }
    }

    /** The one name of all sorts that subsorts connect. */
    String kindOf(String sort) {
        return kinds.containsKey(sort) ? kindOf(kinds.get(sort)) : sort;
    }

    /** Nothing if its theory has an error. */
    Optional<Callee.Operation> operationOf(OperationHead head) {
        return Optional.ofNullable(operations.get(head));
    }

    /** Those of its arguments, and then of its result. */
    List<String> kindsOf(Callee.Operation operation) {
        Rank rank = examples.get(operation).ranks().get(0);
        return Stream.concat(rank.arguments().stream(), Stream.of(rank.result()))
                .map(sort -> kindOf(sort.name()))
                .toList();
    }

    /** Whether it is a constructor whose terms are equal only if their arguments are. */
    boolean isFree(Callee.Operation operation) {
        return !bound.contains(operation);
    }

    Optional<Equations> equations() {
        return parts.isEmpty() ? Optional.empty() : Optional.of(new TheoryEquations(List.copyOf(parts)));
    }
}

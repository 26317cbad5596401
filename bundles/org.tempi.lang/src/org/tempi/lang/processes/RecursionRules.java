package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.core.result.ModelError;
import org.tempi.lang.lowering.Origins;
import org.tempi.process.term.Countdown;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;

/** Finds recursion that is unguarded whatever the arguments are. The engine finds the rest when it gets there. */
final class RecursionRules {
    private final Program program;
    private final Origins origins;
    private final Set<String> finished = new HashSet<>();
    private final Set<String> path = new LinkedHashSet<>();

    RecursionRules(Program program, Origins origins) {
        this.program = program;
        this.origins = origins;
    }

    void checkDefinition(String name) {
        Program.Procedure definition = program.definitions().get(name);
        if (finished.contains(name) || Countdown.of(definition).isPresent()) {
            return;
        }
        path.add(name);
        for (Term head : heads(definition.body(), definition.parameters().isEmpty())) {
            if (head instanceof Term.Call call && path.contains(call.name())) {
                origins.report(ModelError.unguarded(
                        call,
                        Stream.concat(
                                        path.stream().dropWhile(earlier -> !earlier.equals(call.name())),
                                        Stream.of(call.name()))
                                .toList()));
            } else if (head instanceof Term.Call call) {
                checkDefinition(call.name());
            }
        }
        path.remove(name);
        finished.add(name);
    }

    void checkRecs(Term term) {
        for (Term inner : term.subterms()) {
            if (inner instanceof Term.Rec rec) {
                heads(rec.body(), true).stream()
                        .filter(new Term.Variable(rec.variable())::equals)
                        .findFirst()
                        .ifPresent(use ->
                                origins.report(ModelError.unguarded(use, List.of(rec.variable(), rec.variable()))));
            }
        }
    }

    /**
     * The calls and free variables that a term surely reaches before any prefix or tick.
     *
     * @param throughMatches false where a match on parameters could end the recursion
     */
    private static List<Term> heads(Term term, boolean throughMatches) {
        if (term instanceof Term.Call || term instanceof Term.Variable) {
            return List.of(term);
        }
        if (term instanceof Term.Prefix
                || term instanceof Term.Interval
                || term instanceof Term.Match match
                        && !throughMatches
                        && !match.left().equals(match.right())) {
            return List.of();
        }
        List<Term> heads = new ArrayList<>();
        Guards.activeChildren(term).forEach(child -> heads.addAll(heads(child, throughMatches)));
        if (term instanceof Term.Rec rec) {
            heads.removeIf(new Term.Variable(rec.variable())::equals);
        }
        return heads;
    }
}

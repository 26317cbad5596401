package org.tempi.process.ccs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.core.value.Value;
import org.tempi.process.term.DataUse;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.Valuation;

/** The definitions and the parts of terms that {@link Node.Call}s stand for. */
final class Templates {
    enum Kind {
        DEFINITION,
        REC,
        /** A subterm that waits for a value, or has none. */
        PART
    }

    /**
     * @param source the definition's call with its parameters as arguments, or the subterm itself
     * @param enclosing the nodes of the {@code rec} variables in scope around the source
     */
    record Template(Kind kind, Term source, List<String> parameters, Term body, Map<String, Integer> enclosing) {}

    private record Key(Kind kind, int occurrence, List<String> parameters, Map<String, Integer> enclosing) {}

    /** A subterm at its place, with the variables that it uses. */
    private record Occurrence(int number, List<String> values, Set<String> recs) {}

    private final Program program;
    private final Valuation empty;
    private final List<Template> templates = new ArrayList<>();
    private final Map<String, Integer> definitions = new HashMap<>();
    private final Map<Term, Occurrence> occurrences = new IdentityHashMap<>();
    private final Map<Key, Integer> subterms = new HashMap<>();

    Templates(Program program, Valuation empty) {
        this.program = program;
        this.empty = empty;
    }

    Template of(Node.Call call) {
        return templates.get(call.template());
    }

    Valuation valuation(Node.Call call) {
        return empty.only(of(call).parameters(), call.arguments());
    }

    /** The source with the values written in. */
    Term written(Node.Call call) {
        Valuation values = valuation(call);
        return values.applyTo(Aliases.spelledOut(of(call).source(), values));
    }

    Node.Call call(Term.Call call, Valuation values) {
        Program.Procedure definition = program.definitionOf(call);
        List<Value> arguments = definition.arguments(call, values);
        return new Node.Call(definitions.computeIfAbsent(call.name(), name -> define(definition)), arguments);
    }

    private int define(Program.Procedure definition) {
        Term source = new Term.Call(
                definition.name(),
                definition.parameters().stream().<Expr>map(Expr.Variable::new).toList());
        return add(new Template(Kind.DEFINITION, source, definition.parameters(), definition.body(), Map.of()));
    }

    private int add(Template template) {
        templates.add(template);
        return templates.size() - 1;
    }

    Node.Call recursion(Term.Rec rec, Valuation values, Map<String, Integer> variables) {
        return subterm(Kind.REC, rec, values.values().keySet().stream().sorted().toList(), values, variables);
    }

    /** Keeps only what the term uses, so that values which no longer matter make no further states. */
    Node.Call part(Term term, Valuation values, Map<String, Integer> variables) {
        Map<String, Integer> used = new HashMap<>(variables);
        used.keySet().retainAll(occurrence(term).recs());
        return subterm(Kind.PART, term, variablesOf(term), values, used);
    }

    /** The variables for values that a term uses and does not bind. */
    List<String> variablesOf(Term term) {
        return occurrence(term).values();
    }

    Set<String> recsOf(Term term) {
        return occurrence(term).recs();
    }

    private Occurrence occurrence(Term term) {
        return occurrences.computeIfAbsent(
                term,
                unseen -> new Occurrence(
                        occurrences.size(), List.copyOf(DataUse.variablesOf(term)), term.freeVariables()));
    }

    private Node.Call subterm(
            Kind kind, Term term, List<String> parameters, Valuation values, Map<String, Integer> variables) {
        Term body = kind == Kind.REC ? ((Term.Rec) term).body() : term;
        int template = subterms.computeIfAbsent(
                new Key(kind, occurrence(term).number(), parameters, variables),
                key -> add(new Template(kind, term, parameters, body, variables)));
        return new Node.Call(
                template, parameters.stream().map(values.values()::get).toList());
    }
}

package org.tempi.rewriting.law;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.core.text.Phrases;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.refute.Consistency;
import org.tempi.rewriting.refute.Findings;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;

/** Statements, instances and contradictions in words. */
final class Wording {
    static final int NAME_WIDTH = 80;
    private static final int LEMMA_WIDTH = 1000;

    private Wording() {}

    /** As it would stand after {@code law}, without the facts if they are to be said elsewhere. */
    static String claim(Statement statement, int width) {
        String left = TermPrinter.brief(statement.left(), width);
        return statement.right().is(Builtin.TRUE)
                ? left
                : left + " " + statement.relation().symbol() + " " + TermPrinter.brief(statement.right(), width);
    }

    static String law(Statement statement, int width) {
        return claim(statement, width)
                + (statement.facts().isEmpty() ? "" : " if ")
                + statement.facts().stream()
                        .map(fact -> statement.facts().size() > 1
                                        && (fact.is(Builtin.OR) || fact.is(Builtin.IMPLIES) || fact.is(Builtin.IF))
                                ? "(" + TermPrinter.brief(fact, width) + ")"
                                : TermPrinter.brief(fact, width))
                        .collect(Collectors.joining(" and "));
    }

    /** Members of a theory that state a goal, with declarations for the variables that are new. */
    static String lemma(Statement goal, Set<Variable> declared, Signature signature) {
        Statement shown = goal;
        List<Term> facts = goal.facts();
        if (goal.left().is(Builtin.FALSE) && goal.right().is(Builtin.TRUE) && !facts.isEmpty()) {
            Term last = facts.get(facts.size() - 1);
            shown = new Statement(
                    facts.subList(0, facts.size() - 1),
                    last.is(Builtin.NOT) ? last.arguments().get(0) : signature.not(last),
                    goal.right(),
                    Relation.EQUAL);
        }
        Map<Sort, List<String>> fresh = new LinkedHashMap<>();
        goal.variables().stream()
                .filter(variable -> !declared.contains(variable))
                .forEach(variable -> fresh.computeIfAbsent(variable.sort(), unused -> new ArrayList<>())
                        .add(TermPrinter.spell(variable.name())));
        StringBuilder text = new StringBuilder();
        fresh.forEach((sort, names) -> text.append("var ")
                .append(String.join(", ", names))
                .append(signature.isUnsorted() ? "" : ": " + TermPrinter.spell(sort.name()))
                .append("; "));
        return text + "law " + law(shown, LEMMA_WIDTH) + ";";
    }

    static String values(Map<Variable, Term> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** As in {@code for x = 0, }, or nothing. */
    static String given(Map<Variable, Term> values) {
        return values.isEmpty() ? "" : "for " + values(values) + ", ";
    }

    static String reductions(Findings.Instance instance) {
        String left = reduction(instance.left(), instance.leftValue());
        if (instance.right().is(Builtin.TRUE)) {
            return left;
        } else if (!instance.right().equals(instance.rightValue())) {
            return left + ", but " + reduction(instance.right(), instance.rightValue());
        }
        return instance.left().equals(instance.leftValue())
                ? "the sides are " + instance.left() + " and " + instance.right()
                : left + ", not " + instance.right();
    }

    private static String reduction(Term term, Term value) {
        return term + (term.equals(value) ? " stays as it is" : " is " + value);
    }

    static String contradiction(Consistency.Contradiction found) {
        return "the equations are inconsistent, so they make true equal false: " + twoValues(found);
    }

    static String twoValues(Consistency.Contradiction found) {
        String names = found.equations().stream().map(Rule::name).collect(Collectors.joining(" and by "));
        String shown;
        if (found.other().equals(found.term())) {
            shown = " equals " + found.one() + ", which cannot be";
        } else {
            shown = found.equations().size() > 1
                    ? " is both " + found.one() + " and " + found.other()
                    : " is " + found.one() + ", but it reduces to " + found.other();
        }
        return "by " + names + ", " + found.term() + shown;
    }

    /** How a proof goes, in a few words. */
    static String method(Proof proof, Set<Source> cited) {
        Set<String> methods = new LinkedHashSet<>();
        addMethods(proof, methods);
        List<String> lemmas = cited.stream()
                .filter(Source.Lemma.class::isInstance)
                .map(lemma -> ((Source.Lemma) lemma).name())
                .distinct()
                .toList();
        String text = "proved by " + (methods.isEmpty() ? "rewriting" : String.join(" and ", methods));
        return lemmas.isEmpty()
                ? text
                : text + ", with " + (lemmas.size() == 1 ? "the law " : "the laws ")
                        + String.join("; ", Phrases.elide(lemmas, 2, "law"));
    }

    private static void addMethods(Proof proof, Set<String> methods) {
        Inference inference = proof.inference();
        boolean nested = methods.stream().anyMatch(method -> method.contains("induction"));
        if (inference instanceof Inference.Induction induction) {
            methods.add(nested ? "an inner induction" : "induction on " + induction.variable());
        } else if (inference instanceof Inference.Measure measure) {
            methods.add(nested ? "an inner induction" : "induction on " + measure.integer());
        } else if (inference instanceof Inference.Coinduction) {
            methods.add("coinduction");
        } else if (inference instanceof Inference.Cases || inference instanceof Inference.Split) {
            methods.add("cases");
        }
        proof.premises().forEach(premise -> addMethods(premise, methods));
    }
}

package org.tempi.rewriting.law;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.proof.Chain;
import org.tempi.rewriting.proof.Inference;
import org.tempi.rewriting.proof.Names;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Reason;
import org.tempi.rewriting.proof.Relation;
import org.tempi.rewriting.proof.Source;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.TermPrinter;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.term.Variable;

/** A proof in words and chains of terms, for people to read. The proofs of lemmas stand at their own laws. */
public final class Transcript {
    private static final int TERM_WIDTH = 2_000;

    /** A sentence, or else a chain, within so many cases. */
    public record Passage(int depth, String sentence, List<Row> chain) {}

    /** The first row of a chain has no symbol and no reason. */
    public record Row(String symbol, String term, String reason) {}

    private final List<Passage> passages = new ArrayList<>();
    private final Budget budget;

    private Transcript(Budget budget) {
        this.budget = budget;
    }

    /** It recurses on the proof. */
    public static List<Passage> of(Proof proof, Budget budget) {
        Transcript transcript = new Transcript(budget);
        transcript.add(proof, 0);
        return transcript.passages;
    }

    private void say(int depth, String sentence) {
        passages.add(new Passage(depth, sentence, List.of()));
    }

    private void add(Proof proof, int depth) {
        budget.spend(1);
        Inference inference = proof.inference();
        Statement statement = proof.goal().statement();
        if (inference instanceof Inference.Evident) {
            say(
                    depth,
                    statement.left().equals(statement.right())
                            ? "this is evident"
                            : "the assumptions cannot all be true");
        } else if (inference instanceof Inference.Rewrite rewrite) {
            addRewriting(proof, rewrite, depth);
        } else if (inference instanceof Inference.Derive derive) {
            say(depth, "from an assumption:");
            addChain(derive.fact(), depth);
            add(proof.premises().get(0), depth);
        } else if (inference instanceof Inference.Restate restate) {
            addChain(restate.equality(), depth);
            if (!restate.equality().end().is(Builtin.TRUE)) {
                addRest(proof.premises().get(0), depth);
            }
        } else if (inference instanceof Inference.Use use) {
            Statement instance = use.source().statement().map(term -> Terms.substitute(term, use.values()));
            say(depth, "by " + name(use.source()) + ", " + Wording.law(instance, TERM_WIDTH));
            add(proof.premises().get(0), depth);
        } else if (inference instanceof Inference.Substitute known) {
            say(depth, "put " + print(known.value()) + " for " + known.variable());
            addRest(proof.premises().get(0), depth);
        } else if (inference instanceof Inference.Generalise general) {
            say(
                    depth,
                    "generalise: "
                            + general.values().entrySet().stream()
                                    .map(entry -> entry.getKey() + " stands for " + print(entry.getValue()))
                                    .sorted()
                                    .collect(Collectors.joining(", ")));
            addRest(proof.premises().get(0), depth);
        } else if (inference instanceof Inference.Unpack && proof.premises().size() == 1) {
            addRest(proof.premises().get(0), depth);
        } else {
            addBranches(proof, depth);
        }
    }

    private void addRest(Proof rest, int depth) {
        say(depth, "it remains to show " + Wording.law(rest.goal().statement(), TERM_WIDTH));
        add(rest, depth);
    }

    /** Sides that meet make one chain, which runs back up the right side. */
    private void addRewriting(Proof proof, Inference.Rewrite rewrite, int depth) {
        Relation relation = proof.goal().statement().relation();
        List<Row> left = rows(rewrite.left(), relation);
        List<Row> right = rows(rewrite.right(), relation);
        boolean met = rewrite.left().end().equals(rewrite.right().end());
        for (int i = right.size() - 1; met && i > 0; i--) {
            left.add(new Row(
                    right.get(i).symbol(), right.get(i - 1).term(), right.get(i).reason()));
        }
        for (List<Row> chain : met ? List.of(left) : List.of(left, right)) {
            if (chain.size() > 1) {
                passages.add(new Passage(depth, "", chain));
            }
        }
        addConditions(List.of(rewrite.left(), rewrite.right()), depth);
        if (!met) {
            addRest(proof.premises().get(0), depth);
        }
    }

    private void addChain(Chain chain, int depth) {
        passages.add(new Passage(depth, "", rows(chain, Relation.EQUAL)));
        addConditions(List.of(chain), depth);
    }

    /** A condition that is just assumed needs no chain. */
    private void addConditions(List<Chain> chains, int depth) {
        Set<Term> shown = new HashSet<>();
        chains.stream()
                .flatMap(chain -> chain.steps().stream())
                .flatMap(step -> step.reason() instanceof Reason.Instance use ? use.settled().stream() : Stream.empty())
                .filter(chain -> !chain.steps().stream().allMatch(step -> step.reason() instanceof Reason.Fact))
                .filter(chain -> shown.add(chain.start()))
                .forEach(chain -> {
                    say(depth + 1, "for a condition:");
                    addChain(chain, depth + 1);
                });
    }

    private List<Row> rows(Chain chain, Relation relation) {
        List<Row> rows = new ArrayList<>(List.of(new Row("", print(chain.start()), "")));
        for (Chain.Step step : chain.steps()) {
            budget.spend(1);
            Term hole = Terms.find(step.context(), Names::isHole).orElseThrow();
            boolean behavioural = step.reason() instanceof Reason.Instance use
                    && use.source().statement().relation().behavioural();
            rows.add(new Row(
                    behavioural ? relation.symbol() : "=",
                    print(Terms.substitute(step.context(), Map.of((Variable) hole, step.after()))),
                    reason(step.reason())));
        }
        return rows;
    }

    private static String reason(Reason reason) {
        if (reason instanceof Reason.Instance use) {
            return name(use.source());
        } else if (reason instanceof Reason.Fact assumed) {
            return "assumed: " + assumed.fact();
        }
        return reason instanceof Reason.Arithmetic ? "arithmetic" : "built in";
    }

    private static String name(Source source) {
        if (source instanceof Source.Equation equation) {
            return equation.rule().name();
        }
        return source instanceof Source.Lemma lemma ? "the law " + lemma.name() : "the hypothesis";
    }

    private void addBranches(Proof proof, int depth) {
        say(depth, method(proof.inference()));
        for (int i = 0; i < proof.premises().size(); i++) {
            Proof premise = proof.premises().get(i);
            say(
                    depth,
                    branch(proof.inference(), i) + "show "
                            + Wording.law(premise.goal().statement(), TERM_WIDTH));
            Set<Source> used = new HashSet<>();
            addSources(premise, used);
            premise.goal().hypotheses().stream()
                    .filter(hypothesis ->
                            !proof.goal().hypotheses().contains(hypothesis) && isNeeded(hypothesis, proof, used))
                    .forEach(hypothesis -> say(depth + 1, "hypothesis: " + quantified(hypothesis)));
            add(premise, depth + 1);
        }
    }

    /** A coinduction has many hypotheses, and uses few. */
    private static boolean isNeeded(Statement hypothesis, Proof proof, Set<Source> used) {
        return !(proof.inference() instanceof Inference.Coinduction)
                || used.contains(new Source.Hypothesis(hypothesis));
    }

    private void addSources(Proof proof, Set<Source> used) {
        budget.spend(1);
        Inference inference = proof.inference();
        if (inference instanceof Inference.Use use) {
            used.add(use.source());
        } else if (inference instanceof Inference.Rewrite rewrite) {
            addSources(rewrite.left(), used);
            addSources(rewrite.right(), used);
        } else if (inference instanceof Inference.Derive derive) {
            addSources(derive.fact(), used);
        } else if (inference instanceof Inference.Restate restate) {
            addSources(restate.equality(), used);
        }
        proof.premises().forEach(premise -> addSources(premise, used));
    }

    private static void addSources(Chain chain, Set<Source> used) {
        for (Chain.Step step : chain.steps()) {
            if (step.reason() instanceof Reason.Instance use) {
                used.add(use.source());
                use.settled().forEach(inner -> addSources(inner, used));
            }
        }
    }

    private static String method(Inference inference) {
        if (inference instanceof Inference.Induction induction) {
            return "by induction on " + induction.variable();
        } else if (inference instanceof Inference.Measure measure) {
            return "by induction on the integer " + print(measure.integer());
        } else if (inference instanceof Inference.Cases cases) {
            return "by cases on " + print(cases.subject());
        } else if (inference instanceof Inference.Split split) {
            return "by cases on " + print(split.condition());
        } else if (inference instanceof Inference.Coinduction coinduction) {
            String basis = coinduction.basis().stream()
                    .map(operation -> TermPrinter.spell(operation.name()))
                    .sorted()
                    .collect(Collectors.joining(", "));
            return basis.isEmpty()
                    ? "by coinduction: no observation tells any two states apart"
                    : "by coinduction: the sides are alike under " + basis
                            + ", and states that are alike stay so under the other operations";
        }
        return inference instanceof Inference.Congruence ? "argument by argument" : "part by part";
    }

    private static String branch(Inference inference, int index) {
        if (inference instanceof Inference.Induction induction) {
            return "case " + induction.variable() + " = "
                    + print(induction.patterns().get(index)) + ": ";
        } else if (inference instanceof Inference.Cases cases) {
            return "case " + print(cases.subject()) + " = "
                    + print(cases.patterns().get(index)) + ": ";
        }
        return inference instanceof Inference.Split ? index == 0 ? "if it is true: " : "if it is false: " : "";
    }

    /** A bound variable gets its plain name back, unless a free one has it. */
    private static String quantified(Statement hypothesis) {
        Set<Variable> variables = hypothesis.variables();
        Names names = new Names(variables);
        Map<Variable, Variable> plain = new LinkedHashMap<>();
        for (Variable variable : variables.stream().filter(Names::isBound).toList()) {
            Variable twin = Names.unbound(variable);
            plain.put(variable, variables.contains(twin) ? names.fresh(twin.name(), twin.sort()) : twin);
        }
        return (plain.isEmpty()
                        ? ""
                        : plain.values().stream()
                                .map(Variable::toString)
                                .collect(Collectors.joining(", ", "for all ", ": ")))
                + Wording.law(hypothesis.map(term -> Terms.substitute(term, plain)), TERM_WIDTH);
    }

    private static String print(Term term) {
        return TermPrinter.brief(term, TERM_WIDTH);
    }
}

package org.tempi.rewriting.tests;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/**
 * One signature for the tests, and the way from trees to its terms and back. The sorts are {@code Small < Any}, and integers are
 * {@code Any} too. Variables from {@code A} on are small, from {@code M} on integers, and from {@code U} on anything.
 */
final class Sample {
    /** For each constructor with axioms: whether it is associative, commutative, and has the unit {@code e}. */
    static final Map<String, String> AXIOMS = new TreeMap<>(
            Map.of("bag", "ACU", "heap", "AC", "list", "AU", "row", "A", "pair", "C", "option", "U", "duo", "CU"));

    final Signature signature;
    private final Sort small;
    private final Sort any;

    Sample() {
        SignatureBuilder builder = new SignatureBuilder();
        small = builder.sort("Small", false);
        any = builder.sort("Any", false);
        builder.subsort(small, any);
        builder.subsort(builder.integer(), any);
        List.of("a", "b", "c").forEach(name -> builder.declare(name, new Rank(List.of(), small, true)));
        SignatureBuilder.Draft unit = builder.declare("e", new Rank(List.of(), any, true));
        builder.declare("s", new Rank(List.of(any), any, true));
        builder.declare("s", new Rank(List.of(small), small, true));
        builder.declare("t", new Rank(List.of(any, any), any, true));
        builder.declare("w", new Rank(List.of(any, any, any), any, true));
        builder.declare("k", new Rank(List.of(), any, false));
        builder.declare("f", new Rank(List.of(any), any, false));
        builder.declare("g", new Rank(List.of(any, any), any, false));
        builder.declare("h", new Rank(List.of(any, any, any), any, false));
        builder.declare("p", new Rank(List.of(any), builder.bool(), false));
        AXIOMS.forEach((name, axioms) -> {
            SignatureBuilder.Draft draft = builder.declare(name, new Rank(List.of(any, any), any, true));
            if (axioms.contains("A")) {
                draft.associative();
            }
            if (axioms.contains("C")) {
                draft.commutative();
            }
            if (axioms.contains("U")) {
                draft.unit(unit);
            }
        });
        signature = builder.build();
    }

    Term term(String text) {
        return term(Tree.read(text));
    }

    Term term(Tree tree) {
        String name = tree.name();
        if (tree.isVariable()) {
            return new Variable(name, name.charAt(0) < 'M' ? small : name.charAt(0) < 'U' ? signature.integer() : any);
        }
        if (tree.isNumber()) {
            return Numeral.of(new BigInteger(name));
        }
        List<Term> parts = tree.parts().stream().map(this::term).toList();
        if (name.equals("if") || name.equals("==")) {
            return name.equals("if")
                    ? signature.conditional(parts.get(0), parts.get(1), parts.get(2))
                    : signature.equal(parts.get(0), parts.get(1));
        }
        return signature.operations().stream()
                .filter(operation -> operation.name().equals(name)
                        && (operation.arity() == parts.size() || operation.isAssociative()))
                .findFirst()
                .orElseThrow()
                .apply(parts);
    }

    static Tree tree(Term term) {
        return term instanceof Application application
                ? new Tree(
                        application.operation().name(),
                        term.arguments().stream().map(Sample::tree).toList())
                : Tree.of(term.toString());
    }

    Theory theory(String... equations) {
        return theory(Arrays.stream(equations).map(TreeRule::read).toList(), List.of());
    }

    Theory theory(List<TreeRule> equations, List<TreeRule> transitions) {
        return new Theory(signature, rules(Rule.Kind.EQUATION, equations), rules(Rule.Kind.TRANSITION, transitions));
    }

    private List<Rule> rules(Rule.Kind kind, List<TreeRule> rules) {
        return rules.stream()
                .map(rule -> new Rule(
                        kind,
                        "",
                        term(rule.left()),
                        term(rule.right()),
                        Optional.of(rule.condition())
                                .filter(condition -> !condition.equals(Tree.TRUE))
                                .map(this::term),
                        rule.otherwise()))
                .toList();
    }
}

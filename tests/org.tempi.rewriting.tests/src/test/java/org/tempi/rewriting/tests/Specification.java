package org.tempi.rewriting.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.engine.tests.Verdicts;
import org.tempi.rewriting.proof.Proof;
import org.tempi.rewriting.proof.Statement;
import org.tempi.rewriting.prove.Prover;
import org.tempi.rewriting.survey.Calls;
import org.tempi.rewriting.survey.Effort;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;
import org.tempi.rewriting.theory.Property;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.Theory;

/**
 * A many-sorted theory, as trees and as terms. A variable has the sort that begins with its first letter. A law is a {@link TreeRule},
 * which says {@code ~} if its sides are states.
 */
final class Specification {
    /** An operation, with the initials of its sorts. */
    record Symbol(String name, String arguments, char result, boolean constructor) {
        /** Reads {@code name:arguments>result}, with {@code !} after a constructor. */
        static Symbol read(String text) {
            String[] parts = text.split("[:>]", -1);
            return new Symbol(parts[0], parts[1], parts[2].charAt(0), text.endsWith("!"));
        }
    }

    private static final String DATA = "z:>N! s:N>N! nil:>L! cons:IL>L! ";

    final List<Symbol> symbols;
    final List<TreeRule> equations;
    final Theory theory;
    private final Signature signature;
    private final Map<Character, Sort> sorts = new HashMap<>();

    /** An equation between states whose right side is a variable is a {@code beq}. */
    Specification(String operations, List<TreeRule> equations) {
        this.equations = equations;
        symbols = Stream.of((DATA + operations).strip().split("\\s+"))
                .map(Symbol::read)
                .toList();
        SignatureBuilder builder = new SignatureBuilder();
        Stream.of(
                        builder.bool(),
                        builder.integer(),
                        builder.sort("Nat", false),
                        builder.sort("List", false),
                        builder.sort("State", true))
                .forEach(sort -> sorts.put(sort.name().charAt(0), sort));
        for (Symbol symbol : symbols) {
            List<Sort> arguments = symbol.arguments()
                    .chars()
                    .mapToObj(initial -> sorts.get((char) initial))
                    .toList();
            builder.declare(symbol.name(), new Rank(arguments, sorts.get(symbol.result()), symbol.constructor()));
        }
        signature = builder.build();
        theory = new Theory(signature, equations.stream().map(this::rule).toList(), List.of());
    }

    Specification(String operations, String equations) {
        this(operations, rules(equations));
    }

    /** Reads rules that end in semicolons. */
    static List<TreeRule> rules(String text) {
        return Stream.of(text.split(";"))
                .filter(rule -> !rule.isBlank())
                .map(rule -> TreeRule.read(rule.strip()))
                .toList();
    }

    private Rule rule(TreeRule rule) {
        return new Rule(
                sortOf(rule.left()) == 'S' && rule.right().isVariable() ? Rule.Kind.BEHAVIOURAL : Rule.Kind.EQUATION,
                "",
                term(rule.left()),
                term(rule.right()),
                condition(rule),
                rule.otherwise());
    }

    private Optional<Term> condition(TreeRule rule) {
        return Optional.of(rule.condition())
                .filter(condition -> !condition.equals(Tree.TRUE))
                .map(this::term);
    }

    Property property(TreeRule law) {
        return new Property("", term(law.left()), term(law.right()), condition(law), sortOf(law.left()) == 'S');
    }

    char sortOf(Tree tree) {
        return signature.sortOf(term(tree)).name().charAt(0);
    }

    Term term(String text) {
        return term(Tree.read(text));
    }

    Term term(Tree tree) {
        if (tree.isVariable()) {
            return new Variable(tree.name(), sorts.get(tree.name().charAt(0)));
        } else if (tree.isNumber()) {
            return Numeral.of(Long.parseLong(tree.name()));
        }
        List<Term> parts = tree.parts().stream().map(this::term).toList();
        return switch (tree.name()) {
            case "if" -> signature.conditional(parts.get(0), parts.get(1), parts.get(2));
            case "==" -> signature.equal(parts.get(0), parts.get(1));
            default ->
                signature.operations().stream()
                        .filter(operation -> operation.name().equals(tree.name()) && operation.arity() == parts.size())
                        .findFirst()
                        .orElseThrow()
                        .apply(parts);
        };
    }

    /** What the search alone finds, with no instance tried first. */
    Optional<Proof> search(TreeRule law, long work) {
        return new Prover(
                        theory,
                        new Calls(theory),
                        Statement.of(property(law)),
                        List.of(),
                        new Effort(Verdicts.budget()))
                .prove(work);
    }
}

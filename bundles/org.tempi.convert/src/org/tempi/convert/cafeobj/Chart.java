package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.tempi.convert.cafeobj.Operator.Trait;
import org.tempi.convert.output.Expression;
import org.tempi.convert.source.Token;

/**
 * Finds the readings of a mixfix term. It works from the last token to the first, and keeps for each stretch one
 * reading of each sort and precedence, so its time is polynomial however ambiguous the term is.
 */
final class Chart {
    private static final int LOOSEST = 127;
    private static final int MOST_STEPS = 3_000_000;

    /**
     * @param misfits how many operators have an argument of too large a sort
     * @param doubt where a part begins that has another reading as good, or -1
     */
    record Reading(Term term, Sort sort, int end, int precedence, int misfits, int depth, int doubt) {
        Reading doubted(int position) {
            return new Reading(term, sort, end, precedence, misfits, depth, doubt < 0 ? position : doubt);
        }
    }

    private record Slot(Sort sort, int precedence) {}

    /** A family of operators, with the loosest argument that may stand first or last without brackets. */
    private record Rule(Operator operator, List<String> pattern, int precedence, int first, int last) {}

    /** An application of which some arguments have been read; the latest is {@code argument}. */
    private record Partial(Partial before, Reading argument, int count) {}

    private final Module module;
    private final Signature signature;
    private final List<Token> tokens;
    private final Function<Token, List<Term>> atoms;
    private final Effort effort;
    private final List<List<Reading>> readings;
    private final Map<String, List<Rule>> byFirstWord = new HashMap<>();
    private final Map<String, List<Rule>> bySecondWord = new HashMap<>();
    private final TreeMap<Integer, Map<Slot, Reading>> found = new TreeMap<>();
    private int start;
    private int steps;

    /** @param atoms the variables, numerals and abbreviations that a token may be */
    Chart(Module module, List<Token> tokens, Function<Token, List<Term>> atoms, Effort effort) {
        this.module = module;
        this.tokens = tokens;
        this.atoms = atoms;
        this.effort = effort;
        signature = module.signature;
        readings = new ArrayList<>(Collections.nCopies(tokens.size() + 1, List.of()));
    }

    /** The readings that begin at the first token, the longest last. */
    List<Reading> readings() {
        Set<Form> forms = new LinkedHashSet<>(signature.formsWith(Form.PLACE));
        tokens.stream().map(Token::text).distinct().forEach(word -> forms.addAll(signature.formsWith(word)));
        forms.forEach(this::addRules);
        for (start = tokens.size() - 1; start >= 0; start--) {
            readings.set(start, readFromStart());
        }
        return readings.get(0);
    }

    private void addRules(Form form) {
        List<String> pattern = form.pattern();
        effort.spend(pattern.size());
        for (Operator operator : signature.operators(form)) {
            List<Operator> family = signature.family(operator);
            if (family.get(0) == operator) {
                boolean opensLeft = pattern.get(0).equals(Form.PLACE);
                (opensLeft ? bySecondWord : byFirstWord)
                        .computeIfAbsent(pattern.get(opensLeft ? 1 : 0), word -> new ArrayList<>())
                        .add(rule(family, pattern));
            }
        }
    }

    private static Rule rule(List<Operator> family, List<String> pattern) {
        Operator first = family.get(0);
        int precedence = family.stream()
                .flatMapToInt(operator -> operator.precedence.stream())
                .findFirst()
                .orElse(first.form.defaultPrecedence());
        boolean left = family.stream().anyMatch(operator -> operator.has(Trait.GROUPS_LEFT));
        boolean right = !left
                && family.stream()
                        .anyMatch(operator -> operator.has(Trait.GROUPS_RIGHT) || operator.has(Trait.ASSOCIATIVE));
        int tighter = precedence - 1;
        return new Rule(first, pattern, precedence, right ? tighter : precedence, left ? tighter : precedence);
    }

    private List<Reading> readFromStart() {
        Token token = tokens.get(start);
        for (Term atom : atoms.apply(token)) {
            offer(new Reading(atom, signature.sortOf(atom), start + 1, -1, 0, 0, -1));
        }
        if (token.is("(")) {
            readings.get(start + 1).forEach(this::bracket);
        }
        for (Rule rule : byFirstWord.getOrDefault(token.text(), List.of())) {
            match(rule, 0, start, null);
        }
        List<Reading> all = new ArrayList<>();
        while (!found.isEmpty()) {
            for (Reading left : found.pollFirstEntry().getValue().values()) {
                all.add(left);
                if (left.end() < tokens.size()) {
                    extend(left, tokens.get(left.end()).text());
                    extend(left, Form.PLACE);
                }
            }
        }
        return all;
    }

    private void extend(Reading left, String second) {
        for (Rule rule : bySecondWord.getOrDefault(second, List.of())) {
            step();
            if (left.precedence() <= rule.first() && takes(rule, 0, left)) {
                match(rule, 1, left.end(), new Partial(null, left, 1));
            }
        }
    }

    /** Brackets may be followed by a colon and the sort of what they hold. */
    private void bracket(Reading inner) {
        step();
        int end = inner.end() + 1;
        if (!isAt(inner.end(), ")")) {
            return;
        }
        offer(new Reading(inner.term(), inner.sort(), end, -1, inner.misfits(), inner.depth(), inner.doubt()));
        if (end < tokens.size() && tokens.get(end).text().startsWith(":")) {
            for (Sort sort : module.sortsNamed(tokens.get(end).text().substring(1))) {
                if (signature.isBelow(inner.sort(), sort)) {
                    offer(new Reading(
                            inner.term(), inner.sort(), end + 1, -1, inner.misfits(), inner.depth(), inner.doubt()));
                }
            }
        }
    }

    private boolean isAt(int position, String word) {
        return position < tokens.size() && tokens.get(position).is(word);
    }

    private boolean takes(Rule rule, int index, Reading argument) {
        Sort wanted = rule.operator().arguments.get(index);
        return wanted == Library.ANY || signature.ofOneKind(argument.sort(), wanted);
    }

    private void match(Rule rule, int part, int position, Partial partial) {
        step();
        List<String> pattern = rule.pattern();
        if (part == pattern.size()) {
            complete(rule, position, partial);
        } else if (!pattern.get(part).equals(Form.PLACE)) {
            if (isAt(position, pattern.get(part))) {
                match(rule, part + 1, position + 1, partial);
            }
        } else {
            int index = partial == null ? 0 : partial.count();
            int loosest = part == pattern.size() - 1 ? rule.last() : LOOSEST;
            for (Reading argument : readings.get(position)) {
                step();
                if (argument.precedence() <= loosest && takes(rule, index, argument)) {
                    match(rule, part + 1, argument.end(), new Partial(partial, argument, index + 1));
                }
            }
        }
    }

    private void complete(Rule rule, int end, Partial partial) {
        List<Term> terms = new ArrayList<>(rule.operator().arguments.size());
        List<Sort> sorts = new ArrayList<>();
        int misfits = 0;
        int depth = 0;
        int doubt = -1;
        for (Partial at = partial; at != null; at = at.before()) {
            Reading argument = at.argument();
            terms.add(argument.term());
            sorts.add(argument.sort());
            misfits += argument.misfits();
            depth = Math.max(depth, argument.depth() + 1);
            doubt = Math.max(doubt, argument.doubt());
        }
        Collections.reverse(terms);
        Collections.reverse(sorts);
        if (depth > Expression.DEEPEST) {
            throw tokens.get(start).refusal(Expression.TOO_DEEP);
        }
        Optional<Signature.Typing> typing = signature.typing(rule.operator(), sorts);
        if (typing.isPresent()) {
            Term term = new Term.Apply(typing.get().rank(), terms);
            misfits += typing.get().fits() ? 0 : 1;
            int precedence =
                    rule.precedence() == 0 && rule.operator().form.defaultPrecedence() == 0 ? -1 : rule.precedence();
            offer(new Reading(term, typing.get().sort(), end, precedence, misfits, depth, doubt));
        }
    }

    private void offer(Reading reading) {
        found.computeIfAbsent(reading.end(), end -> new LinkedHashMap<>())
                .merge(new Slot(reading.sort(), reading.precedence()), reading, (old, other) -> {
                    if (old.misfits() == other.misfits()) {
                        return old.doubted(start);
                    }
                    return old.misfits() < other.misfits() ? old : other;
                });
    }

    private void step() {
        effort.spend(1);
        if (++steps > MOST_STEPS) {
            throw tokens.get(0)
                    .refusal("reading this term takes more than the limit of 3,000,000 steps; put brackets in it");
        }
    }
}

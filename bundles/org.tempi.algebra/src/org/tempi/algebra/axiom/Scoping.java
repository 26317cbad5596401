package org.tempi.algebra.axiom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.number.Order;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Condition;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** The axioms of restriction, relabelling and matching that depend on which names are which. */
final class Scoping {
    private Scoping() {}

    /** Whether a restriction blocks an action, if that is known. */
    private static Optional<Boolean> blocks(Term.Restrict restrict, Action action, Facts facts) {
        if (action.subject().isEmpty()) {
            return action instanceof Action.Variable ? Optional.empty() : Optional.of(false);
        }
        List<Optional<Boolean>> answers = restrict.channels().ranges().stream()
                .map(range -> facts.isIn(action.subject().get(), range))
                .toList();
        return answers.contains(Optional.of(true))
                ? Optional.of(true)
                : answers.contains(Optional.empty()) ? Optional.empty() : Optional.of(false);
    }

    static List<Term> restrictPrefix(Term term, Facts facts) {
        if (term instanceof Term.Restrict restrict && restrict.body() instanceof Term.Prefix prefix) {
            return blocks(restrict, prefix.action(), facts).map(blocked -> blocked ? Term.NIL : swap(term)).stream()
                    .toList();
        }
        if (!(term instanceof Term.New scope && scope.body() instanceof Term.Prefix prefix)
                || prefix.action() instanceof Action.Variable) {
            return List.of();
        }
        if (prefix.usedChannels().anyMatch(channel -> scope.names().contains(channel.name()))) {
            return facts.isOperable(term) ? List.of(Term.NIL) : List.of();
        }
        boolean involved = Stream.concat(
                        prefix.boundNames().stream(),
                        prefix.expressions().stream().flatMap(Expr::names))
                .anyMatch(scope.names()::contains);
        return involved ? List.of() : List.of(swap(term));
    }

    /** The two outermost operators, which have one operand each, the other way round. */
    private static Term swap(Term term) {
        Term inner = term.children().get(0);
        return inner.withChildren(List.of(term.withChildren(inner.children())));
    }

    static List<Term> restrictionsUnderPrefix(Term term, Facts facts) {
        return term instanceof Term.Prefix prefix
                        && (prefix.body() instanceof Term.Restrict || prefix.body() instanceof Term.New)
                ? List.of(swap(term))
                : List.of();
    }

    private static Optional<Channel> image(Term.Relabel relabel, Channel channel, Facts facts) {
        for (Term.Renaming pair : relabel.pairs()) {
            Optional<Boolean> same = facts.areSame(channel, pair.original());
            if (same.orElse(true)) {
                return same.map(sure -> pair.replacement());
            }
        }
        return Optional.of(channel);
    }

    static List<Term> relabelPrefix(Term term, Facts facts) {
        if (!(term instanceof Term.Relabel relabel && relabel.body() instanceof Term.Prefix prefix)
                || prefix.action() instanceof Action.Variable) {
            return List.of();
        }
        Optional<Action> action = prefix.action().subject().isEmpty()
                ? Optional.of(prefix.action())
                : image(relabel, prefix.action().subject().get(), facts)
                        .map(image -> prefix.action().mapSubject(old -> image));
        return action.<Term>map(renamed -> new Term.Prefix(renamed, term.withChildren(prefix.children()))).stream()
                .toList();
    }

    /** Leaves out what a restriction or relabelling names in vain. */
    static List<Term> dropUnused(Term term, Facts facts) {
        if (term instanceof Term.New scope) {
            return keep(
                    scope.names(),
                    name -> facts.mayUse(scope.body(), name),
                    scope.body(),
                    names -> new Term.New(names, scope.body()));
        }
        if (term instanceof Term.Restrict restrict) {
            return keep(
                    restrict.channels().ranges(),
                    range -> facts.mayUse(restrict.body(), range),
                    restrict.body(),
                    ranges -> new Term.Restrict(restrict.body(), new ChannelSet(Optional.empty(), ranges)));
        }
        if (!(term instanceof Term.Relabel relabel)) {
            return List.of();
        }
        Predicate<Term.Renaming> matters = pair -> !pair.original().equals(pair.replacement())
                && facts.mayUse(relabel.body(), new ChannelSet.Range(pair.original(), Optional.empty()));
        return keep(relabel.pairs(), matters, relabel.body(), pairs -> new Term.Relabel(relabel.body(), pairs));
    }

    private static <T> List<Term> keep(
            List<T> entries, Predicate<T> needed, Term bare, Function<List<T>, Term> rebuild) {
        List<T> kept = entries.stream().filter(needed).toList();
        return kept.isEmpty() ? List.of(bare) : kept.size() < entries.size() ? List.of(rebuild.apply(kept)) : List.of();
    }

    /** Two restrictions, or two relabellings, as one. */
    static List<Term> merge(Term term, Facts facts) {
        if (term instanceof Term.New outer) {
            List<String> names = Stream.concat(
                            outer.names().stream(),
                            outer.body() instanceof Term.New inner ? inner.names().stream() : Stream.empty())
                    .distinct()
                    .sorted()
                    .toList();
            Term merged = new Term.New(names, outer.body() instanceof Term.New inner ? inner.body() : outer.body());
            return outer.body() instanceof Term.New || !names.equals(outer.names()) ? List.of(merged) : List.of();
        }
        if (term instanceof Term.Restrict outer && outer.body() instanceof Term.Restrict inner) {
            return List.of(new Term.Restrict(
                    inner.body(),
                    new ChannelSet(
                            Optional.empty(),
                            Stream.concat(inner.channels().ranges().stream(), outer.channels().ranges().stream())
                                    .distinct()
                                    .toList())));
        }
        if (!(term instanceof Term.Relabel outer && outer.body() instanceof Term.Relabel inner)) {
            return List.of();
        }
        List<Term.Renaming> pairs = new ArrayList<>();
        for (Channel original : Stream.concat(inner.pairs().stream(), outer.pairs().stream())
                .map(Term.Renaming::original)
                .distinct()
                .toList()) {
            Optional<Channel> replacement =
                    image(inner, original, facts).flatMap(between -> image(outer, between, facts));
            if (replacement.isEmpty()) {
                return List.of();
            }
            pairs.add(new Term.Renaming(replacement.get(), original));
        }
        return List.of(new Term.Relabel(inner.body(), pairs));
    }

    /** Each name of a restriction pulled inside the others. */
    static List<Term> splits(Term term, Facts facts) {
        if (!(term instanceof Term.New scope) || scope.names().size() < 2) {
            return List.of();
        }
        return scope.names().stream()
                .<Term>map(name -> new Term.New(
                        scope.names().stream()
                                .filter(other -> !other.equals(name))
                                .toList(),
                        new Term.New(List.of(name), scope.body())))
                .toList();
    }

    /** Whether a term surely uses nothing that a restriction hides. */
    static boolean avoids(Term term, Term restriction, Facts facts) {
        return restriction instanceof Term.Restrict restrict
                ? restrict.channels().ranges().stream().noneMatch(range -> facts.mayUse(term, range))
                : restriction.boundNames().stream().noneMatch(name -> facts.mayUse(term, name));
    }

    /** Whether two terms surely share no channel of a restriction. */
    static boolean shareNothing(Term one, Term other, Term.Restrict restrict, Facts facts) {
        return restrict.channels().ranges().stream()
                .noneMatch(range -> facts.mayUse(one, range) && facts.mayUse(other, range));
    }

    /** Whether a relabelling surely keeps the channels of a term apart. */
    static boolean isInjective(Term.Relabel relabel, Term term, Facts facts) {
        List<Channel> used = relabel.usedChannels()
                .distinct()
                .filter(channel -> facts.mayUse(term, new ChannelSet.Range(channel, Optional.empty())))
                .toList();
        List<Channel> images = used.stream()
                .flatMap(channel -> image(relabel, channel, facts).stream())
                .toList();
        return images.size() == used.size()
                && IntStream.range(0, images.size())
                        .allMatch(i -> images.subList(0, i).stream()
                                .noneMatch(other ->
                                        facts.areSame(images.get(i), other).orElse(true)));
    }

    /** A match or mismatch of a name with itself. */
    static List<Term> sameNames(Term term, boolean equal, Facts facts) {
        if (!(term instanceof Term.Match match)
                || match.equal() != equal
                || !facts.linear(match.left()).equals(facts.linear(match.right()))) {
            return List.of();
        }
        return equal ? List.of(match.body()) : facts.isOperable(match.body()) ? List.of(Term.NIL) : List.of();
    }

    /** A match or mismatch of two names that differ as they stand. */
    static List<Term> differentNames(Term term, Facts facts) {
        if (!(term instanceof Term.Match match) || facts.linear(match.left()).equals(facts.linear(match.right()))) {
            return List.of();
        }
        boolean differ = !facts.isNumber(match.left())
                || !facts.isNumber(match.right())
                || facts.entails(new Condition.Compare(Order.UNEQUAL, match.left(), match.right()));
        return !differ
                ? List.of()
                : !match.equal()
                        ? List.of(match.body())
                        : facts.isOperable(match.body()) ? List.of(Term.NIL) : List.of();
    }

    /** A restriction moved past a match; a private name is equal to no other. */
    static List<Term> restrictMatch(Term term, Facts facts) {
        if (!(term instanceof Term.New scope && scope.body() instanceof Term.Match match)) {
            return List.of();
        }
        boolean involved = match.expressions().stream().flatMap(Expr::names).anyMatch(scope.names()::contains);
        return involved
                ? differentNames(match, facts).stream()
                        .map(body -> term.withChildren(List.of(body)))
                        .toList()
                : List.of(swap(term));
    }
}

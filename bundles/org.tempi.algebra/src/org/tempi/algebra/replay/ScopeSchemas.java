package org.tempi.algebra.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.ChannelSet;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Term;

/** Checks the axioms of restriction, relabelling and matching. Each method tells whether the left term becomes the right one. */
record ScopeSchemas(Knowledge known, Term left, Term right) {
    private boolean gives(Term expected) {
        return known.forms().same(expected, right);
    }

    private boolean givesBodyWithin(Term inner) {
        return gives(inner.withChildren(List.of(left.withChildren(inner.children()))));
    }

    private Term operand() {
        return left.children().size() == 1 ? left.children().get(0) : Term.NIL;
    }

    boolean restrictsPrefix() {
        if (!(operand() instanceof Term.Prefix prefix) || prefix.action() instanceof Action.Variable) {
            return false;
        }
        if (left instanceof Term.New scope) {
            if (prefix.usedChannels().anyMatch(channel -> scope.names().contains(channel.name()))) {
                return known.isOperable(left) && gives(Term.NIL);
            }
            return !mentionsPrivateName(prefix)
                    && Collections.disjoint(prefix.boundNames(), scope.names())
                    && givesBodyWithin(prefix);
        }
        if (!(left instanceof Term.Restrict restrict)) {
            return false;
        }
        List<Optional<Boolean>> blocked = prefix.usedChannels()
                .flatMap(channel -> restrict.channels().ranges().stream().map(range -> known.contains(range, channel)))
                .toList();
        return blocked.contains(Optional.of(true))
                ? gives(Term.NIL)
                : blocked.stream().allMatch(Optional::isPresent) && givesBodyWithin(prefix);
    }

    private boolean mentionsPrivateName(Term operator) {
        return operator.expressions().stream().flatMap(Expr::names).anyMatch(left.boundNames()::contains);
    }

    boolean relabelsPrefix() {
        if (!(left instanceof Term.Relabel relabel && relabel.body() instanceof Term.Prefix prefix)) {
            return false;
        }
        return prefix.action() instanceof Action.Silent
                ? givesBodyWithin(prefix)
                : prefix.action()
                        .subject()
                        .flatMap(channel -> known.image(relabel, channel))
                        .filter(image -> givesBodyWithin(
                                new Term.Prefix(prefix.action().mapSubject(old -> image), prefix.body())))
                        .isPresent();
    }

    boolean dropsUnused() {
        Term body = operand();
        if (left instanceof Term.New) {
            return drops(Term::boundNames, name -> known.avoids(body, Channel.of(name)));
        }
        if (left instanceof Term.Restrict) {
            return drops(term -> ((Term.Restrict) term).channels().ranges(), range -> known.avoids(body, range));
        }
        return left instanceof Term.Relabel
                && drops(
                        term -> ((Term.Relabel) term).pairs(),
                        pair -> pair.original().equals(pair.replacement()) || known.avoids(body, pair.original()));
    }

    private <T> boolean drops(Function<Term, List<T>> entries, Predicate<T> unused) {
        List<T> before = entries.apply(left);
        return gives(operand()) && before.stream().allMatch(unused)
                || right.getClass() == left.getClass()
                        && known.forms().same(operand(), right.children().get(0))
                        && before.containsAll(entries.apply(right))
                        && before.stream().allMatch(unused.or(entries.apply(right)::contains));
    }

    boolean merges() {
        Term inner = operand();
        if (left instanceof Term.New) {
            Set<String> names = new HashSet<>(left.boundNames());
            names.addAll(inner instanceof Term.New ? inner.boundNames() : List.of());
            return right instanceof Term.New merged
                    && names.equals(new HashSet<>(merged.names()))
                    && known.forms().same(inner instanceof Term.New scope ? scope.body() : inner, merged.body());
        }
        if (left instanceof Term.Restrict second && inner instanceof Term.Restrict first) {
            List<ChannelSet.Range> ranges = new ArrayList<>(first.channels().ranges());
            ranges.addAll(second.channels().ranges());
            return gives(new Term.Restrict(first.body(), new ChannelSet(Optional.empty(), ranges)));
        }
        if (!(left instanceof Term.Relabel second && inner instanceof Term.Relabel first)) {
            return false;
        }
        List<Optional<Term.Renaming>> pairs = Stream.of(first, second)
                .flatMap(relabel -> relabel.pairs().stream())
                .map(pair -> known.image(first, pair.original())
                        .flatMap(between -> known.image(second, between))
                        .map(image -> new Term.Renaming(image, pair.original())))
                .toList();
        return pairs.stream().allMatch(Optional::isPresent)
                && gives(new Term.Relabel(
                        first.body(), pairs.stream().map(Optional::get).toList()));
    }

    /** @param equal whether the two operands of the match must be equal, or must differ */
    boolean decidesMatch(boolean equal) {
        return left instanceof Term.Match match
                && outcome(match, equal).filter(this::gives).isPresent();
    }

    private Optional<Term> outcome(Term.Match match, boolean equal) {
        if (!known.areEqual(match.left(), match.right()).equals(Optional.of(equal))) {
            return Optional.empty();
        }
        return match.equal() == equal
                ? Optional.of(match.body())
                : Optional.of(Term.NIL).filter(nil -> known.isOperable(match.body()));
    }

    boolean restrictsMatch() {
        if (!(left instanceof Term.New scope && scope.body() instanceof Term.Match match)) {
            return false;
        }
        return mentionsPrivateName(match)
                ? outcome(match, false)
                        .filter(body -> gives(new Term.New(scope.names(), body)))
                        .isPresent()
                : givesBodyWithin(match);
    }
}

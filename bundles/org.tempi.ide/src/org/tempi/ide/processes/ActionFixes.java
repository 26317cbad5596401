package org.tempi.ide.processes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Trial;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelList;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.MessagePattern;
import org.tempi.lang.tempi.New;
import org.tempi.lang.tempi.NewArgument;
import org.tempi.lang.tempi.Patterns;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Likeness;
import org.tempi.lang.text.Span;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Expr;
import org.tempi.process.term.FormulaPrinter;
import org.tempi.process.term.Message;
import org.tempi.process.term.PossibleActions;
import org.tempi.process.term.Term;
import org.tempi.process.term.Transfer;

/** The fixes for an action in a formula that the process can never have. */
public record ActionFixes(Analysis analysis, Span span) {
    private static final int MOST_TRIED = 300;
    private static final int MOST_OFFERED = 3;

    /** The members of a family that are tried where its index is computed. */
    private static final int SMALL_INDICES = 10;

    public List<Fix> fixes() {
        if (!(analysis.obligationAt(span.start())
                        .flatMap(ProcessFamily::claimOf)
                        .orElse(null)
                instanceof Claim.Satisfies claim)) {
            return List.of();
        }
        PossibleActions possible = PossibleActions.in(analysis.program()).apply(claim.process());
        List<Formula.Visible> actions = messages(claim.formula())
                .filter(message ->
                        Span.of(analysis.lowered().origins().elementOf(message)).equals(span))
                .limit(MOST_TRIED)
                .toList();
        EObject element =
                actions.isEmpty() ? null : analysis.lowered().origins().elementOf(actions.get(0));
        // In CCS it is the channel that can never be used, whatever it carries.
        List<Message> here = actions.stream()
                .map(action -> action instanceof Transfer transfer ? transfer.onChannel() : (Message) action)
                .toList();
        // A set, a range or a named formula stands for more than one action, so no other can take its place.
        if (!(element instanceof MessagePattern pattern) || pattern.getChannel().getLastIndex() != null) {
            return here.stream()
                    .filter(message -> possible.isWritten(message) && !possible.mayMatch(message, Set.of()))
                    .map(message -> message.channel().name())
                    .distinct()
                    .limit(MOST_OFFERED)
                    .flatMap(name -> exposures(name).stream())
                    .toList();
        }
        Message wrong = here.get(0);
        Set<String> bound = Scopes.enclosing(element, Binder.class)
                .filter(binder -> binder.eContainer() instanceof NewArgument)
                .map(Binder::getName)
                .collect(Collectors.toSet());
        String written = FormulaPrinter.print(wrong);
        List<Fix> fixes = new ArrayList<>(
                possible.isWritten(wrong) ? exposures(wrong.channel().name()) : List.of());
        candidates(claim.process(), wrong, bound)
                .sorted(Comparator.comparingInt((Message other) ->
                                other.channel().name().equals(wrong.channel().name()) ? 0 : 1)
                        .thenComparingInt(other -> Likeness.distance(FormulaPrinter.print(other), written)))
                .limit(MOST_TRIED)
                .filter(other -> possible.mayMatch(other, bound))
                .limit(MOST_OFFERED * MOST_OFFERED)
                .flatMap(other -> changeTo(other, pattern).stream())
                .limit(MOST_OFFERED)
                .forEach(fixes::add);
        if (element.eContainer() instanceof Patterns list && list.getPatterns().size() > 1) {
            fixes.add(Fix.of(
                    "Leave out "
                            + (actions.get(0) instanceof Transfer ? Fix.shortened(span.in(analysis.text())) : written),
                    removal(element, list.getPatterns())));
        } else if (fixes.isEmpty() || possible.isWritten(wrong)) {
            fixes.add(changeTo("tau"));
        }
        return fixes;
    }

    /** In CCS the values stay if the other channel can carry them. */
    private Optional<Fix> changeTo(Message other, MessagePattern pattern) {
        String action = FormulaPrinter.print(other);
        if (analysis.unit().calculus().passesNames()) {
            return Optional.of(changeTo(action));
        }
        String values = pattern.getArguments().stream()
                .map(argument -> Span.of(argument).in(analysis.text()))
                .collect(Collectors.joining(", ", other.output() ? "<" : "(", other.output() ? ">" : ")"));
        return (pattern.getArguments().isEmpty() ? Stream.of(action) : Stream.of(action + values, action))
                .map(this::changeTo)
                .filter(fix -> Trial.of(analysis, fix).addsNoError())
                .findFirst();
    }

    private Fix changeTo(String action) {
        return Fix.of("Change to " + action, new Edit(span, action));
    }

    private static Stream<Formula.Visible> messages(Formula formula) {
        List<Formula.Visible> found = new ArrayList<>();
        for (Deque<Formula> pending = new ArrayDeque<>(List.of(formula));
                !pending.isEmpty();
                pending.addAll(pending.remove().parts())) {
            if (pending.element() instanceof Formula.Modal modal) {
                modal.actions().stream()
                        .flatMap(pattern -> pattern instanceof Formula.Except except
                                ? except.excluded().stream()
                                : Stream.of(pattern))
                        .filter(Formula.Visible.class::isInstance)
                        .forEach(message -> found.add((Formula.Visible) message));
            }
        }
        return found.stream();
    }

    /** Each channel that the process mentions, with the direction and the number of values of each of its prefixes. */
    private Stream<Message> candidates(Term process, Message wrong, Set<String> bound) {
        Set<Channel> channels = new LinkedHashSet<>();
        Set<Message> shapes = new LinkedHashSet<>();
        bound.stream().sorted().map(Channel::of).forEach(channels::add);
        analysis.program().subtermsFrom(List.of(process)).forEach(term -> {
            term.usedChannels()
                    .filter(channel -> !channel.isGiven() && !channel.equals(Channel.SILENT))
                    .flatMap(channel -> members(channel, wrong))
                    .forEach(channels::add);
            term.expressions().stream().flatMap(Expr::names).map(Channel::of).forEach(channels::add);
            if (term instanceof Term.Prefix prefix && prefix.action().subject().isPresent()) {
                int arity = !analysis.unit().calculus().passesNames()
                        ? 0
                        : prefix.action() instanceof Action.Output output
                                ? output.values().size()
                                : term.boundNames().size();
                boolean output = prefix.action() instanceof Action.Output;
                if (arity == wrong.arguments().size()) {
                    shapes.add(new Message(output, wrong.channel(), wrong.arguments()));
                }
                shapes.add(new Message(output, wrong.channel(), Collections.nCopies(arity, new Message.AnyValue())));
            }
        });
        return channels.stream()
                .flatMap(channel ->
                        shapes.stream().map(shape -> new Message(shape.output(), channel, shape.arguments())));
    }

    private static Stream<Channel> members(Channel channel, Message wrong) {
        return channel.index().stream().allMatch(index -> index.isKnown() && !channel.isFamily())
                ? Stream.of(channel)
                : Stream.concat(
                                wrong.channel().index().stream(),
                                IntStream.range(0, SMALL_INDICES).mapToObj(Expr::of))
                        .map(index -> new Channel(channel.name(), Optional.of(index)));
    }

    /** Taking a channel out of each restriction that stands between it and the formula. */
    private List<Fix> exposures(String name) {
        List<Edit> edits = new ArrayList<>();
        analysis.document().model().eAllContents().forEachRemaining(element -> {
            if (element instanceof ChannelName channel
                    && channel.getName().equals(name)
                    && channel.eContainer() instanceof ChannelList list) {
                edits.add(removal(channel, list.getChannels()));
            } else if (element instanceof Binder binder
                    && binder.getName().equals(name)
                    && binder.eContainer() instanceof New scope) {
                edits.add(
                        scope.getNames().size() > 1
                                ? removal(binder, scope.getNames())
                                : new Edit(
                                        new Span(
                                                Span.of(scope).start(),
                                                Span.of(scope.getBody()).start()),
                                        ""));
            }
        });
        return edits.stream()
                .limit(MOST_OFFERED * MOST_OFFERED)
                .filter(this::removesTheWarning)
                .map(edit -> Fix.of(
                        "Stop restricting " + name + " on line "
                                + analysis.document().locate(edit.span()).line(),
                        edit))
                .toList();
    }

    private boolean removesTheWarning(Edit edit) {
        Analysis edited = analysis.withText(Edit.apply(analysis.text(), List.of(edit)));
        int start =
                span.start() - (edit.span().start() < span.start() ? edit.span().length() : 0);
        return !edited.hasErrors()
                && edited.ownProblems().stream()
                        .noneMatch(problem -> problem.location().span().start() == start);
    }

    /** Deletes a member of a list, with its comma. */
    private static Edit removal(EObject member, List<? extends EObject> list) {
        int index = list.indexOf(member);
        Span own = Span.of(member);
        return new Edit(
                index > 0
                        ? new Span(Span.of(list.get(index - 1)).end(), own.end())
                        : list.size() > 1
                                ? new Span(own.start(), Span.of(list.get(1)).start())
                                : own,
                "");
    }
}

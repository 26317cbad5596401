package org.tempi.lang.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.Operations;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.process.term.Callee;

/**
 * Infers the types of a file and its imports, after Milner, "A Theory of Type Polymorphism in Programming". The type of a definition
 * holds what its channels carry, and each call from outside its recursion takes a copy of it.
 */
public final class Inference {
    /** @param result that of a function or a constant */
    private record Scheme(List<Inferred> parameters, Inferred result, Ports ports) {}

    /** A call within a recursion, whose target may still get further channels. */
    private record Recursive(ChannelTyping.Link link, Map<String, Ports.Port> given) {}

    private final Unit root;
    private final Set<Statement> broken;
    private final Set<String> overridden;
    private final Map<Operations.Site, Callee.Operation> chosen = new HashMap<>();
    private final ValueTyping values;
    private final ChannelTyping channels;
    private final Map<Statement, Scheme> schemes = new HashMap<>();
    private final Map<ProcessTerm, Set<OpenListener>> open = new LinkedHashMap<>();
    private final List<Recursive> recursive = new ArrayList<>();
    private Set<Statement> group = Set.of();

    /** @param overridden the constants that are given integers from outside */
    Inference(Unit root, Set<Statement> broken, UsedTheories theories, Set<String> overridden) {
        this.root = root;
        this.broken = broken;
        this.overridden = overridden;
        values = new ValueTyping(theories, chosen, this::signatureOf);
        channels = new ChannelTyping(values, this::call);
    }

    /** The type of a variable or a constant as it is written, with {@code ?} for what may be anything. */
    public Optional<String> typeOf(ValueDeclaration declaration) {
        if (declaration instanceof Binder binder) {
            return values.inferredFor(binder).filter(any -> !binder.isChannel()).map(Inferred::toString);
        }
        return Optional.ofNullable(declaration instanceof Constant constant ? schemes.get(constant) : null)
                .map(scheme -> scheme.result().toString());
    }

    /** The type of a function's result. */
    public Optional<String> resultOf(FunctionDefinition function) {
        return Optional.ofNullable(schemes.get(function))
                .map(scheme -> scheme.result().toString());
    }

    Operations operations() {
        return new Operations(chosen);
    }

    /** For each process that a check or a law is about, the inputs that the environment can send to. */
    public Map<ProcessTerm, Set<OpenListener>> openInputs() {
        return open;
    }

    /** Infers the types of statements that need each other, and breaks them all if one has an error. */
    void infer(List<Statement> statements) {
        group = Set.copyOf(statements);
        recursive.clear();
        Optional<Boolean> sound = Broken.attempt(() -> {
            try {
                statements.forEach(statement -> schemes.put(statement, scheme(statement)));
                statements.forEach(this::infer);
                for (boolean growing = true; growing; ) {
                    growing = recursive.stream()
                                    .filter(call -> connect(call.link(), call.given(), UnaryOperator.identity()))
                                    .count()
                            > 0;
                }
                values.finish();
                return true;
            } catch (Inferred.TooDeep limit) {
                Unit.of(statements.get(0)).report(statements.get(0), Code.TOO_DEEP, limit.getMessage());
                throw new Broken();
            }
        });
        if (sound.isEmpty()) {
            values.forget();
            statements.forEach(schemes::remove);
            broken.addAll(statements);
        }
    }

    private Scheme scheme(Statement statement) {
        return new Scheme(
                Scopes.parametersOf(statement).stream().map(values::of).toList(),
                statement instanceof FunctionDefinition function && function.getResult() != null
                        ? values.of(function.getResult())
                        : Inferred.unknown(),
                new Ports(
                        name -> Optional.ofNullable(root.channels().get(name)),
                        channel -> broken.contains((Statement) channel.eContainer())
                                ? Inferred.unknown()
                                : Inferred.row(channel.getTypes().stream()
                                        .map(values::of)
                                        .toList())));
    }

    private void infer(Statement statement) {
        Scheme scheme = schemes.get(statement);
        if (statement instanceof Constant constant) {
            values.expect(constant.getValue(), scheme.result());
            if (overridden.contains(constant.getName()) && !scheme.result().unify(Inferred.INT)) {
                throw ValueTyping.mismatch(
                        constant.getValue(),
                        constant.getName() + " is " + scheme.result() + ", so it cannot be set to an integer");
            }
        } else if (statement instanceof FunctionDefinition function) {
            function.eContents().stream()
                    .filter(part -> part != function.getBody())
                    .forEach(part -> channels.visit(part, scheme.ports()));
            values.expect(function.getBody(), scheme.result());
        } else if (statement instanceof Check check) {
            claim(check, check.getLeft(), Optional.ofNullable(check.getComparison()), scheme.ports());
        } else if (statement instanceof Law law) {
            claim(law, law.getLeft(), Optional.of(law.getComparison()), scheme.ports());
        } else {
            channels.visit(statement, scheme.ports());
        }
    }

    private void claim(Statement claim, ProcessTerm left, Optional<Comparison> comparison, Ports ports) {
        Set<OpenListener> earlier = new HashSet<>();
        for (ProcessTerm side : Stream.concat(Stream.of(left), comparison.map(Comparison::getRight).stream())
                .toList()) {
            channels.visit(side, ports);
            open.put(
                    side,
                    ports.own().values().stream()
                            .flatMap(port -> port.listeners().stream())
                            .filter(earlier::add)
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
        claim.eContents().stream()
                .filter(part -> part != left && !(part instanceof Comparison))
                .forEach(part -> channels.visit(part, ports));
    }

    private Inferred signatureOf(Declaration declaration) {
        Scheme scheme = schemes.get((Statement) declaration);
        if (scheme == null) {
            throw new Broken();
        }
        return view((Statement) declaration).apply(ValueTyping.signature(scheme.parameters(), scheme.result()));
    }

    private UnaryOperator<Inferred> view(Statement target) {
        Map<Inferred, Inferred> unknowns = new IdentityHashMap<>();
        return group.contains(target) ? UnaryOperator.identity() : type -> type.copy(unknowns);
    }

    private void call(ChannelTyping.Link link) {
        if (!(link.target() instanceof Statement target)) {
            return;
        }
        // What has an error takes any arguments, so that the caller's own errors still show.
        List<Binder> parameters = Scopes.parametersOf(target);
        List<Inferred> types =
                schemes.containsKey(target) ? schemes.get(target).parameters() : Inferred.unknowns(parameters.size());
        UnaryOperator<Inferred> view = view(target);
        Map<String, Ports.Port> given = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).isChannel()) {
                given.put(
                        parameters.get(i).getName(),
                        channels.port(link.arguments().get(i), link.around()));
            }
        }
        if (group.contains(target)) {
            recursive.add(new Recursive(link, given));
        } else if (schemes.containsKey(target)) {
            connect(link, given, view);
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (!parameters.get(i).isChannel()) {
                values.expect(link.arguments().get(i), view.apply(types.get(i)));
            }
        }
    }

    /** Gives the place of a call the channels of its target. Tells whether any channel or input is new there. */
    private boolean connect(ChannelTyping.Link link, Map<String, Ports.Port> given, UnaryOperator<Inferred> view) {
        Map<Ports.Key, Ports.Port> caller = schemes.get(EcoreUtil2.getContainerOfType(link.call(), Statement.class))
                .ports()
                .own();
        int known = caller.size();
        boolean heard = false;
        for (Map.Entry<Ports.Key, Ports.Port> entry :
                List.copyOf(schemes.get((Statement) link.target()).ports().own().entrySet())) {
            Ports.Key key = entry.getKey();
            Ports.Port theirs = entry.getValue();
            Ports.Port ours = key.kind() == Ports.Kind.PARAMETER
                    ? given.get(key.name())
                    : link.around().get(key);
            agree(link, key.name() + " carries ", view.apply(theirs.message()), ours.message());
            if (key.kind() == Ports.Kind.FAMILY) {
                agree(link, key.name() + " is indexed by ", view.apply(theirs.indices()), ours.indices());
            }
            for (OpenListener listener : List.copyOf(theirs.listeners())) {
                heard |= ours.add(listener);
            }
        }
        return heard || caller.size() > known;
    }

    private static void agree(ChannelTyping.Link link, String subject, Inferred theirs, Inferred ours) {
        if (!theirs.unify(ours)) {
            throw ValueTyping.mismatch(
                    link.call(), subject + theirs + " in " + link.target().getName() + ", but " + ours + " here");
        }
    }
}

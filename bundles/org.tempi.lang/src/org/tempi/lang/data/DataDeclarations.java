package org.tempi.lang.data;

import com.google.common.collect.Iterators;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.Evaluation;
import org.tempi.lang.lowering.ExpressionLowering;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.scoping.Mention;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ChannelDeclaration;
import org.tempi.lang.tempi.ChannelDeclarations;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.FunctionDefinition;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.theories.Theories;
import org.tempi.process.term.Data;
import org.tempi.process.term.Type;

/** The data of a file and its imports: checks its types, and then lowers its declarations, each after those that it needs. */
public final class DataDeclarations {
    private final Unit root;
    private final Set<Statement> broken;
    private final Origins origins;
    private final Inference inference;
    private final ExpressionLowering expressions;
    private final Data data;

    /** Also reports the errors. */
    public DataDeclarations(
            Unit root, Set<Statement> broken, Theories theories, Origins origins, Map<String, Integer> overrides) {
        this.root = root;
        this.broken = broken;
        this.origins = origins;
        UsedTheories used = new UsedTheories(root, theories, broken);
        inference = new Inference(root, broken, used, overrides.keySet());
        data = new Data(new HashMap<>(), new HashMap<>(), new HashMap<>(), used.equations());
        expressions = new ExpressionLowering(
                origins, broken, overrides, new Evaluation(data, origins), inference.operations());
        if (hasData(root)) {
            Dependencies dependencies = new Dependencies(root);
            dependencies.groups().forEach(group -> checkValues(group, dependencies));
            // What channels carry is settled before any process is looked at.
            dependencies.groups().stream()
                    .filter(group -> !isOfValues(group.get(0)))
                    .forEach(this::checkProcesses);
        }
    }

    private static boolean hasData(Unit root) {
        return !root.calculus().passesNames()
                && root.closure().stream()
                        .anyMatch(unit -> Iterators.any(unit.document().model().eAllContents(), DataForms::needsTypes));
    }

    private static boolean isOfValues(Statement statement) {
        return statement instanceof Constant
                || statement instanceof DataType
                || statement instanceof FunctionDefinition
                || statement instanceof ChannelDeclarations;
    }

    private void checkValues(List<Statement> group, Dependencies dependencies) {
        if (!isOfValues(group.get(0))) {
            return;
        }
        group.stream()
                .filter(statement -> !broken.contains(statement))
                .forEach(new Cycles(dependencies, broken)::check);
        if (group.stream()
                .anyMatch(statement -> broken.contains(statement)
                        || dependencies.neededBy(statement).stream().anyMatch(broken::contains))) {
            broken.addAll(group);
            return;
        }
        inference.infer(group);
        if (!group.stream()
                .allMatch(statement -> Broken.attempt(statement, broken, () -> lower(statement))
                        .isPresent())) {
            broken.addAll(group);
        }
    }

    private void checkProcesses(List<Statement> group) {
        List<Statement> sound = group.stream()
                .filter(statement -> !broken.contains(statement)
                        && !(statement instanceof TheoryDefinition)
                        && !Scopes.isReal(statement))
                .toList();
        sound.stream().filter(this::needsBrokenValues).forEach(broken::add);
        inference.infer(
                sound.stream().filter(statement -> !broken.contains(statement)).toList());
    }

    private boolean needsBrokenValues(Statement statement) {
        return Mention.in(statement).stream()
                .anyMatch(mention -> mention instanceof Mention.Declared declared
                                && (isOfValues(declared.declaration())
                                        || declared.declaration() instanceof TheoryDefinition)
                                && broken.contains(declared.declaration())
                        || mention instanceof Mention.OfData
                                && root.used().statements().stream().anyMatch(broken::contains));
    }

    private Statement lower(Statement statement) {
        if (needsBrokenValues(statement)) {
            throw new Broken();
        }
        if (statement instanceof Constant constant) {
            expressions.constant(constant);
        } else if (statement instanceof DataType type && root.types().get(type.getName()) == type) {
            data.types()
                    .put(
                            type.getName(),
                            type.getAlias() == null
                                    ? new Type.Variants(type.getConstructors().stream()
                                            .map(expressions::constructor)
                                            .toList())
                                    : expressions.type(type.getAlias()));
        } else if (statement instanceof FunctionDefinition function
                && root.operators().get(function.getName()) == function) {
            data.functions()
                    .put(
                            function.getName(),
                            new Data.Routine(
                                    function.getParameters().stream()
                                            .map(Binder::getName)
                                            .toList(),
                                    expressions.types(function.getParameters()),
                                    Optional.ofNullable(function.getResult()).map(expressions::type),
                                    expressions.lower(function.getBody())));
        } else if (statement instanceof ChannelDeclarations list) {
            for (ChannelDeclaration channel : list.getChannels()) {
                Data.Carriage carriage = new Data.Carriage(
                        channel.getTypes().stream().map(expressions::type).toList());
                data.channels().putIfAbsent(channel.getName(), origins.record(carriage, channel));
            }
        } else {
            // Terms go by names, and this one means another declaration.
            throw new Broken();
        }
        return statement;
    }

    public ExpressionLowering expressions() {
        return expressions;
    }

    public Inference inference() {
        return inference;
    }
}

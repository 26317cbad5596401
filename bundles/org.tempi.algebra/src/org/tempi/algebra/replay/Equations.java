package org.tempi.algebra.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tempi.algebra.axiom.Axiom;
import org.tempi.algebra.axiom.Bindings;
import org.tempi.algebra.axiom.Catalogue;
import org.tempi.process.term.Action;
import org.tempi.process.term.Channel;
import org.tempi.process.term.LawVariable;
import org.tempi.process.term.Term;

/** Checks an instance of an axiom that is a pair of patterns. */
record Equations(Knowledge known, Bindings values) {
    boolean justify(Axiom axiom, Axiom.Equation equation, Term left, Term right) {
        return Stream.of(equation.left(), equation.right())
                        .flatMap(Term::lawVariables)
                        .allMatch(this::hasValue)
                && values.times().values().stream().allMatch(time -> known.isAtLeast(time, 0))
                && known.assumptions()
                        .imply(equation.condition().mapExpressions(time -> time.substitute(values.times())))
                && (equation.proviso() == Axiom.Proviso.NONE || meetsProviso(axiom))
                && known.forms().same(instance(equation.left()), left)
                && known.forms().same(instance(equation.right()), right);
    }

    private boolean hasValue(LawVariable variable) {
        return values.processes().containsKey(variable)
                || values.actions().containsKey(variable)
                || values.times().containsKey(variable);
    }

    private Term instance(Term pattern) {
        if (pattern instanceof Term.ProcessVariable variable) {
            return values.processes().get(variable);
        }
        List<Term> operands = pattern.children().stream().map(this::instance).toList();
        if (pattern instanceof Term.Prefix prefix && prefix.action() instanceof Action.Variable variable) {
            return new Term.Prefix(values.actions().get(variable), operands.get(0));
        }
        return values.operator()
                .filter(pattern.getClass()::isInstance)
                .orElseGet(() -> pattern.mapExpressions(time -> time.substitute(values.times())))
                .withChildren(operands);
    }

    private Term process(String name) {
        return values.processes().get(new Term.ProcessVariable(name));
    }

    private boolean meetsProviso(Axiom axiom) {
        if (List.of(Catalogue.TIMEOUT_SAME, Catalogue.TIMEOUT_JOIN, Catalogue.TIMEOUT_MERGE, Catalogue.TIMEOUT_PREFIX)
                .contains(axiom)) {
            return Knowledge.summands(process("S")).isPresent();
        }
        if (axiom == Catalogue.TAU_BESIDE_DELAY) {
            return known.isOperable(process("Q"));
        }
        if (axiom == Catalogue.TAU_SHORTCUT) {
            return known.isOperable(process("Q"))
                    || !Surroundings.mayBind(values.actions().get(new Action.Variable("x")));
        }
        Term operator = values.operator().orElse(Term.NIL);
        if (axiom == Catalogue.EXTRUDE && operator instanceof Term.New scope) {
            return scope.names().stream().allMatch(name -> known.avoids(process("P"), Channel.of(name)));
        }
        if (axiom == Catalogue.RESTRICT_PARALLEL && operator instanceof Term.Restrict restrict) {
            return restrict.channels().ranges().stream()
                    .allMatch(range -> known.avoids(process("P"), range) || known.avoids(process("Q"), range));
        }
        return axiom == Catalogue.RELABEL_PARALLEL
                && operator instanceof Term.Relabel relabel
                && mergesNothing(relabel);
    }

    private boolean mergesNothing(Term.Relabel relabel) {
        List<Channel> images = new ArrayList<>();
        for (Channel channel : relabel.usedChannels().distinct().toList()) {
            if (!known.avoids(process("P"), channel) || !known.avoids(process("Q"), channel)) {
                Optional<Channel> image = known.image(relabel, channel);
                if (image.isEmpty()
                        || images.stream()
                                .anyMatch(other ->
                                        known.areEqual(image.get(), other).orElse(true))) {
                    return false;
                }
                images.add(image.get());
            }
        }
        return true;
    }
}

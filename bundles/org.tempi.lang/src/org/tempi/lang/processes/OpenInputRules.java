package org.tempi.lang.processes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.data.OpenListener;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.Evaluation;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.Statement;
import org.tempi.process.data.OpenInput;
import org.tempi.process.term.Action;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.process.term.Type;

/** Finds the inputs to which the environment of a check could send infinitely many messages. The engine finds those that depend on values. */
record OpenInputRules(Evaluation evaluation, Set<Statement> broken) {
    void check(ProcessTerm process, Set<OpenListener> listeners) {
        Statement claim = EcoreUtil2.getContainerOfType(process, Statement.class);
        if (broken.contains(claim)) {
            return;
        }
        Broken.attempt(() -> listeners.stream()
                        .flatMap(listener -> fault(listener, process).stream())
                        .findFirst())
                .flatMap(fault -> fault)
                .ifPresent(message -> Unit.of(process).report(process, Code.INFINITE_TYPE, message));
    }

    private Optional<String> fault(OpenListener listener, ProcessTerm process) {
        Optional<Term> lowered = evaluation.origins().termOf(listener.input().eContainer());
        if (!(lowered.orElse(null) instanceof Term.Prefix prefix)
                || Unit.of(process).mayLack(listener.channel())
                || listener.declaration()
                        .filter(channel -> broken.contains((Statement) channel.eContainer()))
                        .isPresent()) {
            return Optional.empty();
        }
        Location place = evaluation.origins().locate(prefix).orElseThrow();
        String input = "the input " + TermPrinter.print(prefix.action())
                + (Unit.of(process) == Unit.of(listener.input())
                        ? " on line "
                        : " in " + place.file().getFileName() + ", line ")
                + place.line();
        if (listener.declaration().isEmpty()) {
            return Optional.of(OpenInput.undeclared(input, listener.channel()));
        }
        List<Type> types = evaluation
                .data()
                .channels()
                .get(listener.declaration().get().getName())
                .types();
        return evaluation
                .at(
                        process,
                        interpreter ->
                                interpreter.domains().unbounded(((Action.Receive) prefix.action()).patterns(), types))
                .map(type -> OpenInput.infinite(input, listener.channel(), type));
    }
}

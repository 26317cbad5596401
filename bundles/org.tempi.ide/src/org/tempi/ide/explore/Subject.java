package org.tempi.ide.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.budget.Budget;
import org.tempi.ide.automata.AutomatonGraph;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Check;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.process.explore.Graph;
import org.tempi.process.explore.LiveGraph;
import org.tempi.process.explore.StateSpace;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/** A process or an automaton of a file that is to be simulated or drawn. */
public sealed interface Subject {
    /** There is nothing to show; the message says why. */
    final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Unavailable(String message) {
            super(message, null, false, false);
        }
    }

    private static Subject of(Analysis analysis, Term term) {
        return new OfProcess(analysis.program(), term);
    }

    String name();

    /** The graph, unreduced and computed on demand. */
    Graph graph(Budget budget);

    /** The process, for what nothing else can do. */
    OfProcess process();

    record OfAutomaton(Automaton automaton) implements Subject {
        @Override
        public String name() {
            return automaton.getName();
        }

        @Override
        public Graph graph(Budget budget) {
            return new AutomatonGraph(automaton);
        }

        @Override
        public OfProcess process() {
            throw new Unavailable(
                    name()
                            + " is an automaton, whose values and times are real numbers; it can be drawn, but not run or reduced.");
        }
    }

    record OfProcess(Program program, Term term) implements Subject {
        @Override
        public String name() {
            return TermPrinter.abbreviate(term, 60);
        }

        @Override
        public Graph graph(Budget budget) {
            return new LiveGraph(program, term, true, budget);
        }

        @Override
        public OfProcess process() {
            return this;
        }

        /**
         * The whole state space, reduced if a bisimilarity is given.
         *
         * @param skipsStates whether states that reducing would merge need not be explored
         */
        public StateSpace space(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            return reduction.isEmpty()
                    ? StateSpace.shown(program, term, budget)
                    : comparable(reduction, skipsStates, budget);
        }

        /** Like {@link #space}, for a file that holds nothing but the steps and their labels. */
        public StateSpace export(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            StateSpace space = comparable(reduction, skipsStates, budget);
            if (!space.lts().inoperable().isEmpty()) {
                throw new Unavailable(
                        name()
                                + " is or can become inoperable, which an .aut file cannot tell from being stuck; draw it instead.");
            }
            return space;
        }

        private StateSpace comparable(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            try {
                StateSpace whole =
                        StateSpace.comparable(program, term, reduction.filter(wanted -> skipsStates), budget);
                return reduction
                        .map(bisimilarity -> whole.reduce(bisimilarity, budget))
                        .orElse(whole);
            } catch (StateSpace.Unfaithful unfaithful) {
                throw new Unavailable(name() + " " + unfaithful.getMessage()
                        + ". It can be checked and drawn, but not reduced or written as .aut.");
            }
        }
    }

    /** A process written in the scope of a file that has no errors, such as {@code Link(2)}. */
    static Subject written(Analysis analysis, String process) {
        if (analysis.unit().processes().get(process.strip()) instanceof Automaton automaton) {
            return new OfAutomaton(automaton);
        }
        if (Scanner.tokens(process).stream().anyMatch(token -> token.is(";"))) {
            throw new Unavailable("a process has no ; in it");
        }
        Analysis extended = analysis.withText(analysis.text() + "\ncheck " + process + "\n|= tt;");
        Optional<Problem> error =
                extended.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            throw new Unavailable("in the process " + process + ": "
                    + (error.get().code() == Code.SYNTAX
                            ? "this is not a process"
                            : error.get().message()));
        }
        List<Obligation> obligations = extended.lowered().obligations();
        // The extended file has a copy of the definitions, but only the originals have places.
        return of(
                analysis,
                ProcessFamily.claimOf(obligations.get(obligations.size() - 1))
                        .orElseThrow()
                        .terms()
                        .get(0));
    }

    /** The call under the caret if it has no variables; else the side of the check, or the definition, that the caret is in. */
    static Subject at(Analysis analysis, int offset) {
        if (analysis.hasErrors()) {
            throw new Unavailable("Mend the errors in this file first.");
        }
        for (EObject element = analysis.elementAt(new Span(offset, offset)).orElse(null);
                element != null;
                element = element.eContainer()) {
            EObject meant = element instanceof Check check ? check.getLeft() : element;
            if ((meant instanceof Call call ? call.getTarget() : meant) instanceof Automaton automaton) {
                return new OfAutomaton(automaton);
            }
            if (meant instanceof Definition definition) {
                return ofDefinition(analysis, definition);
            }
            boolean side = meant instanceof ProcessTerm
                    && !(meant.eContainer() instanceof ProcessTerm)
                    && EcoreUtil2.getContainerOfType(meant, Check.class) != null;
            Optional<Term> term = analysis.lowered()
                    .origins()
                    .termOf(meant)
                    .filter(found -> side || found instanceof Term.Call && isGround(found, analysis));
            if (term.isPresent()) {
                return of(analysis, term.get());
            }
        }
        throw new Unavailable("Put the cursor on a process or an automaton.");
    }

    private static boolean isGround(Term call, Analysis analysis) {
        return analysis.unit().calculus().passesNames()
                || call.expressions().stream().allMatch(Expr::isClosed);
    }

    /** In π the parameters serve as free names. In CCS, the arguments are those of the first call that has known ones. */
    private static Subject ofDefinition(Analysis analysis, Definition definition) {
        Term generic = new Term.Call(
                definition.getName(),
                definition.getParameters().stream()
                        .<Expr>map(parameter -> analysis.unit().calculus().passesNames()
                                ? new Expr.Name(parameter.getName())
                                : new Expr.Variable(parameter.getName()))
                        .toList());
        Stream<Term> calls = EcoreUtil2.getAllContentsOfType(analysis.document().model(), Call.class).stream()
                .filter(call -> call.getTarget() == definition)
                .flatMap(call -> analysis.lowered().origins().termOf(call).stream());
        return of(
                analysis,
                Stream.concat(Stream.of(generic), calls)
                        .filter(call -> isGround(call, analysis))
                        .findFirst()
                        .orElse(generic.mapExpressions(parameter -> Expr.of(0))));
    }
}

package org.tempi.ide.explore;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.text.Phrases;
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
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.process.explore.Graph;
import org.tempi.process.explore.LiveGraph;
import org.tempi.process.explore.Simulation;
import org.tempi.process.explore.StateSpace;
import org.tempi.process.term.Expr;
import org.tempi.process.term.Program;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/** A process, an automaton or a term of a theory that is to be simulated or drawn. */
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

    private static void requireExportable(String label) {
        if (label.contains("\"")) {
            throw new Unavailable("an .aut file cannot hold the quotation mark in the label " + label);
        }
    }

    String name();

    /** The graph, unreduced and computed on demand. */
    Graph graph(Budget budget);

    /**
     * The whole state space, reduced if a bisimilarity is given.
     *
     * @param skipsStates whether states that reducing would merge need not be explored
     */
    StateSpace space(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget);

    /** Like {@link #space}, for a file that holds nothing but the steps and their labels. */
    default StateSpace export(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
        return space(reduction, skipsStates, budget);
    }

    /** A graph whose states are all known. */
    record Whole(Graph graph, int states) {}

    /** Like {@link #space}, with its {@link Marks} if it has any. */
    default Whole whole(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
        StateSpace space = space(reduction, skipsStates, budget);
        return new Whole(space, space.lts().states());
    }

    Run run(Limits limits, Monitor monitor);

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
        public StateSpace space(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            throw onlyDrawn();
        }

        @Override
        public Run run(Limits limits, Monitor monitor) {
            throw onlyDrawn();
        }

        private Unavailable onlyDrawn() {
            return new Unavailable(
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
        public Run run(Limits limits, Monitor monitor) {
            return new ProcessRun(new Simulation(program, term, limits, monitor));
        }

        @Override
        public StateSpace space(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            return reduction.isEmpty()
                    ? StateSpace.shown(program, term, budget)
                    : comparable(reduction, skipsStates, budget);
        }

        @Override
        public StateSpace export(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            StateSpace space = comparable(reduction, skipsStates, budget);
            if (!space.lts().inoperable().isEmpty()) {
                throw new Unavailable(
                        name()
                                + " is or can become inoperable, which an .aut file cannot tell from being stuck; draw it instead.");
            }
            // A name between backticks, which a theory may give to a value, can hold anything.
            BitSet used = new BitSet();
            if (program.data().equations().isPresent()) {
                Arrays.stream(space.lts().labels()).forEach(used::set);
            }
            used.stream().mapToObj(space.labels()).forEach(Subject::requireExportable);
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

    /** @param search the check that starts from the term, if it is one of {@code ==>} */
    record OfTheory(Theory theory, org.tempi.rewriting.term.Term start, Optional<TheoryClaim.Reaches> search)
            implements Subject {
        /** A graph that is opened bit by bit may be infinite, and must not wait long for a path that it lacks. */
        private static final long EFFORT_FOR_PATH = 2_000_000;

        @Override
        public String name() {
            return Phrases.abbreviate(start.toString(), 60)
                    + search.map(claim ->
                                    " ==> " + Phrases.abbreviate(claim.pattern().toString(), 60))
                            .orElse("");
        }

        @Override
        public Graph graph(Budget budget) {
            return new TheoryGraph(this, budget).withPath(EFFORT_FOR_PATH);
        }

        @Override
        public StateSpace space(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            StateSpace whole = new TheoryGraph(this, budget).explore();
            return reduction
                    .map(bisimilarity -> whole.reduce(bisimilarity, budget))
                    .orElse(whole);
        }

        @Override
        public StateSpace export(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            RuleLabels labels = new RuleLabels(theory);
            theory.transitions().stream().map(labels::of).forEach(Subject::requireExportable);
            return space(reduction, skipsStates, budget);
        }

        @Override
        public Whole whole(Optional<Bisimilarity> reduction, boolean skipsStates, Budget budget) {
            if (reduction.isPresent()) {
                return Subject.super.whole(reduction, skipsStates, budget);
            }
            return new TheoryGraph(this, budget).whole();
        }

        @Override
        public Run run(Limits limits, Monitor monitor) {
            return DeepStack.call(() -> new TheoryRun(this, new Budget(limits, monitor)));
        }
    }

    /** A process written in the scope of a file that has no errors, such as {@code Link(2)}. */
    static Subject written(Analysis analysis, String process) {
        if (analysis.unit().processes().get(process.strip()) instanceof Automaton automaton) {
            return new OfAutomaton(automaton);
        }
        if (analysis.unit().theories().containsKey(process.strip())
                && !analysis.unit().processes().containsKey(process.strip())) {
            throw new Unavailable(process + " is a theory; give a term of it with --theory " + process
                    + " TERM, or one of its checks with --check");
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

    /** A term of a theory that a file without errors can see, or a search such as {@code dollar ==> cake}. */
    static Subject inTheory(Analysis analysis, String theory, String term) {
        return TheorySubjects.written(analysis, theory, term);
    }

    /** What the check with a label, or else on a line, starts from. The file has no errors. */
    static Subject ofCheck(Analysis analysis, String labelOrLine) {
        List<Obligation> all = analysis.lowered().obligations();
        List<Obligation> labelled = all.stream()
                .filter(check -> !labelOrLine.isEmpty() && check.label().equals(labelOrLine))
                .toList();
        int line = labelOrLine.matches("[0-9]{1,9}") ? Integer.parseInt(labelOrLine) : 0;
        List<Obligation> meant = !labelled.isEmpty()
                ? labelled
                : all.stream()
                        .filter(check -> check.location().line() <= line
                                && line <= check.location().endLine())
                        .toList();
        if (meant.isEmpty()) {
            throw new Unavailable(
                    line > 0 ? "there is no check on line " + line : "no check has the label \"" + labelOrLine + "\"");
        }
        if (meant.size() > 1) {
            throw new Unavailable(
                    labelled.isEmpty()
                            ? "line " + line + " has several checks; give one of them a label"
                            : "several checks have the label \"" + labelOrLine + "\"; give the line of one, such as "
                                    + meant.get(0).location().line());
        }
        if (meant.get(0).statement() instanceof Law) {
            throw new Unavailable("a law is about all processes, and has no state to start from");
        }
        return at(analysis, meant.get(0).location().span().start() + 1);
    }

    /** The call under the caret if it has no variables; else the side of the check, or the definition, that the caret is in. */
    static Subject at(Analysis analysis, int offset) {
        if (analysis.hasErrors()) {
            throw new Unavailable("Mend the errors in this file first.");
        }
        for (EObject element = analysis.elementAt(new Span(offset, offset)).orElse(null);
                element != null;
                element = element.eContainer()) {
            if (element instanceof TheoryMember || element instanceof TheoryDefinition) {
                return TheorySubjects.at(analysis, offset);
            }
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
        throw new Unavailable("Put the cursor on a process, an automaton or a term of a theory.");
    }

    private static boolean isGround(Term call, Analysis analysis) {
        return analysis.unit().calculus().passesNames()
                || call.expressions().stream().allMatch(Expr::isKnown);
    }

    /** In π the parameters serve as free names. In CCS, the arguments are those of the first call that has known ones, or else first values. */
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
        return Stream.concat(Stream.of(generic), calls)
                .filter(call -> isGround(call, analysis))
                .findFirst()
                .map(call -> of(analysis, call))
                .orElseGet(() -> of(analysis, new FirstValues(analysis).callOf(definition)));
    }
}

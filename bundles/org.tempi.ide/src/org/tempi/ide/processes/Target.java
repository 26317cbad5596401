package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.algebra.axiom.Facts;
import org.tempi.algebra.axiom.Site;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Choice;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Group;
import org.tempi.lang.tempi.Parallel;
import org.tempi.lang.tempi.Postfix;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.Timeout;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Term;
import org.tempi.process.term.TermPrinter;

/**
 * A subterm in the text.
 *
 * @param element the element of the model that it is, or whose operands it has some of
 * @param root the side of a check or law, or the body of a definition, that it is in
 * @param site its place within the term of the root
 */
record Target(Span span, EObject element, boolean partial, ProcessTerm root, Site site) {
    /** The subterm that a selection stands for; for a caret, those around it, innermost first. */
    static List<Target> around(Analysis analysis, Span selection, Facts facts) {
        List<Lexeme> selected = Scanner.tokens(selection.in(analysis.text()));
        Span span = selected.size() == 1
                ? new Span(selection.start(), selection.start())
                : new Span(
                        selection.start() + selected.get(0).start(),
                        selection.start() + selected.get(selected.size() - 2).end());
        List<Target> targets = new ArrayList<>();
        for (EObject element = analysis.elementAt(span).orElse(null);
                element != null && (targets.isEmpty() || span.length() == 0);
                element = element.eContainer()) {
            ProcessTerm process = element instanceof Definition definition && targets.isEmpty()
                    ? definition.getBody()
                    : element instanceof ProcessTerm term ? term : null;
            if (process != null) {
                of(analysis, process, facts)
                        .map(target -> span.length() == 0 ? target : target.narrowedTo(span, analysis, facts))
                        .ifPresent(targets::add);
            }
        }
        return targets;
    }

    static Optional<Target> of(Analysis analysis, ProcessTerm process, Facts facts) {
        ProcessTerm root = process;
        while (root.eContainer() instanceof ProcessTerm outer) {
            root = outer;
        }
        ProcessTerm outermost = process;
        while (outermost.eContainer() instanceof Group group) {
            outermost = group;
        }
        Origins origins = analysis.lowered().origins();
        ProcessTerm top = root;
        ProcessTerm bracketed = outermost;
        return origins.termOf(process)
                .flatMap(term -> find(Site.root(origins.termOf(top).orElseThrow(), false), term, facts))
                .map(site -> new Target(Span.of(bracketed), bracketed, false, top, site));
    }

    /** The site of one particular subterm. */
    static Optional<Site> find(Site from, Term wanted, Facts facts) {
        Optional<Site> found = Optional.of(from).filter(site -> site.term() == wanted);
        for (int i = 0; found.isEmpty() && i < from.term().children().size(); i++) {
            found = find(from.child(i, facts), wanted, facts);
        }
        return found;
    }

    /** Just the operands of a sum or parallel composition that are selected. */
    private Target narrowedTo(Span selection, Analysis analysis, Facts facts) {
        EObject list = analysis.elementAt(selection).orElseThrow();
        List<ProcessTerm> operands = list instanceof Choice choice
                ? choice.getOperands()
                : list instanceof Parallel parallel ? parallel.getOperands() : List.of();
        int[] chosen = IntStream.range(0, operands.size())
                .filter(i -> Span.of(operands.get(i)).end() > selection.start()
                        && Span.of(operands.get(i)).start() < selection.end())
                .toArray();
        if (chosen.length < 2 || chosen.length == operands.size()) {
            return this;
        }
        int first = chosen[0];
        int end = first + chosen.length;
        List<Term> regrouped = new ArrayList<>(site.term().children());
        regrouped.subList(first, end).clear();
        regrouped.add(first, site.term().withChildren(site.term().children().subList(first, end)));
        Span span = new Span(
                Span.of(operands.get(first)).start(),
                Span.of(operands.get(end - 1)).end());
        return new Target(
                span,
                list,
                true,
                root,
                site.with(site.term().withChildren(regrouped)).child(first, facts));
    }

    /** The same place, with its term written another way. */
    Target at(Term term) {
        return new Target(span, element, partial, root, site.with(term));
    }

    Statement statement() {
        return EcoreUtil2.getContainerOfType(root, Statement.class);
    }

    /** The edit that puts another term here. Comments within the old one are kept, after the new one. */
    Edit replacement(Term term, String text) {
        StringBuilder written = new StringBuilder(TermPrinter.print(term, binding(term, text)));
        for (Lexeme lexeme : Scanner.scan(span.in(text))) {
            if (lexeme.isComment()) {
                written.append(' ')
                        .append(lexeme.text())
                        .append(lexeme.kind() == Lexeme.Kind.LINE_COMMENT ? Lines.separatorOf(text) + "  " : "");
            }
        }
        String before = Character.isLetterOrDigit(text.charAt(span.start() - 1)) ? " " : "";
        return new Edit(span, before + written + (Character.isLetterOrDigit(text.charAt(span.end())) ? " " : ""));
    }

    private TermPrinter.Binding binding(Term term, String text) {
        EObject container = partial ? element : element.eContainer();
        if (container instanceof Postfix) {
            return TermPrinter.Binding.ATOM;
        }
        boolean joins = container instanceof Choice && term instanceof Term.Sum
                || container instanceof Parallel && term instanceof Term.Parallel;
        if (joins || container instanceof Timeout || !(container instanceof ProcessTerm)) {
            return TermPrinter.Binding.SUM;
        }
        return Scanner.tokens(text.substring(span.end(), Span.of(root).end()))
                        .get(0)
                        .is("else")
                ? TermPrinter.Binding.CLOSED_UNARY
                : TermPrinter.Binding.UNARY;
    }
}

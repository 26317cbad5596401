package org.tempi.ide.theories;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryCheck;
import org.tempi.lang.tempi.TheoryEquation;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.theory.Theory;

/**
 * A term in the text of a theory.
 *
 * @param element what it is, or else the chain of operators that it begins
 * @param span with any brackets that only group it
 */
record Place(Analysis analysis, TheoryTerm element, Span span, Term term) {

    /** Those that cover a selection, innermost first. There are none in a left side or a pattern, which is matched and not reduced. */
    static List<Place> around(Analysis analysis, Span selection) {
        List<TheoryTerm> elements = new ArrayList<>();
        EObject outer = analysis.elementAt(selection).orElse(null);
        for (; outer instanceof TheoryTerm element; outer = outer.eContainer()) {
            elements.add(element);
        }
        if (elements.isEmpty() || !isReduced(elements.get(elements.size() - 1))) {
            return List.of();
        }
        Span member = Span.of(outer);
        List<Lexeme> tokens = Scanner.tokens(member.in(analysis.text())).stream()
                .map(token -> new Lexeme(
                        token.kind(), token.text(), member.start() + token.start(), member.start() + token.end()))
                .toList();
        List<Place> places = new ArrayList<>();
        for (TheoryTerm element : elements) {
            analysis.theories().termOf(element).ifPresent(term -> {
                Place whole = new Place(analysis, element, withBrackets(element, tokens), term);
                whole.beginnings(tokens).stream()
                        .filter(part -> part.span.covers(selection))
                        .forEach(places::add);
                places.add(whole);
            });
        }
        return places;
    }

    private static boolean isReduced(TheoryTerm side) {
        EObject owner = side.eContainer();
        return owner instanceof TheoryRule rule
                ? side != rule.getLeft()
                : owner instanceof TheoryMember
                        && !(owner instanceof TheoryCheck check && check.isSearch() && side == check.getRight());
    }

    private static Span withBrackets(TheoryTerm element, List<Lexeme> tokens) {
        Span span = Span.of(element);
        int before = indexAt(span.start(), tokens) - 1;
        int after = indexAt(span.end(), tokens);
        // The bracket of a call comes right after the name that the call starts with.
        int callee = element.eContainer() instanceof org.tempi.lang.tempi.Application call
                ? Span.of(call).start()
                : -1;
        for (;
                tokens.get(before).is("(")
                        && tokens.get(after).is(")")
                        && tokens.get(before - 1).start() != callee;
                before--, after++) {
            span = new Span(tokens.get(before).start(), tokens.get(after).end());
        }
        return span;
    }

    /** The index of the first token that starts at or after an offset. */
    private static int indexAt(int offset, List<Lexeme> tokens) {
        int found = Collections.binarySearch(
                tokens, new Lexeme(Lexeme.Kind.END, "", offset, offset), Comparator.comparingInt(Lexeme::start));
        return found >= 0 ? found : -found - 1;
    }

    /** The terms that a chain groups to the left, shortest first: {@code a - b} of {@code a - b - c}. */
    private Deque<Place> beginnings(List<Lexeme> tokens) {
        Deque<Place> found = new ArrayDeque<>();
        if (element instanceof Infix chain && !chain.getOperators().contains("implies")) {
            List<INode> symbols = NodeModelUtils.findNodesForFeature(chain, TempiPackage.Literals.INFIX__OPERATORS);
            Term part = term;
            for (int i = symbols.size() - 1; i > 0; i--) {
                if (analysis.theories()
                        .operationOf(chain, i)
                        .filter(operation -> !operation.hasAxioms())
                        .isEmpty()) {
                    break;
                }
                part = ((Application) part).first();
                int end = tokens.get(indexAt(symbols.get(i).getOffset(), tokens) - 1)
                        .end();
                found.push(new Place(analysis, chain, new Span(Span.of(chain).start(), end), part));
            }
        }
        return found;
    }

    TheoryMember member() {
        return EcoreUtil2.getContainerOfType(element, TheoryMember.class);
    }

    Theory theory() {
        return analysis.theories().theoryOf(Theories.blockOf(element));
    }

    /** Whether nothing but behaviour matters here: the term is observed, or is a side of {@code ~} or {@code beq}. */
    boolean needsOnlyBehaviour() {
        EObject context = element;
        for (; context instanceof TheoryTerm part; context = context.eContainer()) {
            Optional<Term> meant = analysis.theories().termOf(part);
            boolean compares = part != element
                    && part instanceof Infix chain
                    && !Collections.disjoint(chain.getOperators(), List.of("==", "!="));
            if (meant.isEmpty() || compares) {
                return false;
            }
            if (!theory().signature().sortOf(meant.get()).isHidden()) {
                return true;
            }
        }
        return context instanceof TheoryLaw law && law.isBehavioural()
                || context instanceof TheoryEquation equation && equation.isBehavioural();
    }
}

package org.tempi.ide.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.theory.Theory;
import org.tempi.rewriting.theory.TheoryClaim;

/** Finds the term of a theory that the user means. */
final class TheorySubjects {

    private TheorySubjects() {}

    /** The search that the caret is in; else the largest term without variables around it; else the one that its claim starts with. */
    static Subject at(Analysis analysis, int offset) {
        EObject inner = analysis.elementAt(new Span(offset, offset)).orElseThrow();
        Theory theory = analysis.theories().theoryOf(Theories.blockOf(inner));
        Optional<Obligation> claim = analysis.obligationAt(offset);
        if (claim.isPresent()
                && claim.get().question() instanceof Question.OfTheory asked
                && asked.claim() instanceof TheoryClaim.Reaches search) {
            return new Subject.OfTheory(theory, search.start(), Optional.of(search));
        }
        Deque<EObject> candidates = new ArrayDeque<>();
        for (EObject element = inner; element instanceof TheoryTerm; element = element.eContainer()) {
            candidates.push(element);
        }
        if (candidates.isEmpty() && inner instanceof TheoryMember) {
            inner.eContents().stream()
                    .limit(1)
                    .filter(TheoryTerm.class::isInstance)
                    .forEach(candidates::add);
        }
        return candidates.stream()
                .flatMap(candidate -> analysis.theories().termOf((TheoryTerm) candidate).stream())
                .filter(Terms::isGround)
                .findFirst()
                .map(start -> new Subject.OfTheory(theory, start, Optional.empty()))
                .orElseThrow(() -> new Subject.Unavailable(
                        "A run in a theory starts from a ==> check, or from a term without variables."));
    }

    static Subject written(Analysis analysis, String name, String term) {
        Map<String, TheoryDefinition> known = analysis.unit().theories();
        TheoryDefinition block = known.getOrDefault(name, known.get(Scanner.name(name)));
        if (block == null) {
            throw new Subject.Unavailable("there is no theory " + name
                    + (known.isEmpty()
                            ? " in this file"
                            : "; this file has "
                                    + String.join(", ", Phrases.elide(List.copyOf(known.keySet()), 5, "name"))));
        }
        List<Lexeme> tokens = Scanner.tokens(term);
        if (tokens.stream().anyMatch(token -> token.is(";", "{", "}"))) {
            throw new Subject.Unavailable("a term has no ; and no braces in it");
        }
        // After a label, the text cannot bring one of its own.
        String member =
                (tokens.stream().anyMatch(token -> token.is("==>")) ? "check" : "reduce") + " \"\": " + term + "\n;";
        Analysis home = homeOf(block, analysis);
        int end = Span.of(home.unit().theories().get(block.getName())).end() - 1;
        Analysis extended = home.withText(Edit.apply(home.text(), List.of(Edit.insert(end, member))));
        Optional<Problem> error =
                extended.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            boolean unread = error.get().code() == Code.SYNTAX || error.get().code() == Code.MISSING_SEMICOLON;
            throw new Subject.Unavailable("in the term " + term + ": "
                    + (unread ? "this is not a term" : error.get().message()));
        }
        return at(extended, end + 1);
    }

    /** The file that has the theory. Only there are its variables in scope, which a pattern needs. */
    private static Analysis homeOf(TheoryDefinition block, Analysis analysis) {
        Document document = Unit.of(block).document();
        return document == analysis.document() ? analysis : Analysis.of(document.file(), document.text());
    }
}

package org.tempi.ide.navigation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.result.Verdict;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.process.term.FreeChannels;

/**
 * What is said of the text under the mouse.
 *
 * @param code a piece of a model, or empty
 * @param codeFirst whether that comes before the paragraphs
 */
public record Hover(Span span, String code, boolean codeFirst, List<String> paragraphs) {
    private static final int MOST_CODE = 600;
    private static final int MOST_CHANNELS = 40;
    private static final int MOVES_AT_EACH_END = 5;

    /** @param results what is known of the checks of this very text */
    public static Optional<Hover> at(Analysis analysis, int offset, List<CheckResult> results) {
        return DeepStack.call(() -> TheoryHover.at(analysis, offset)
                .or(() -> Occurrence.at(analysis, offset)
                        .filter(name -> name.span().end() > offset)
                        .flatMap(name -> name.declaration()
                                .filter(Statement.class::isInstance)
                                .map(declaration -> ofDeclaration(name.span(), declaration, analysis))
                                .or(() -> new DataHover(analysis).of(name))))
                .or(() -> results.stream()
                        .filter(result -> result.location().span().touches(offset))
                        .findFirst()
                        .map(Hover::ofResult)));
    }

    private static Hover ofDeclaration(Span span, Declaration declaration, Analysis analysis) {
        Document document = Unit.of(declaration).document();
        String code = Span.of(declaration).in(document.text());
        List<String> paragraphs = new ArrayList<>();
        commentAbove(declaration).ifPresent(paragraphs::add);
        paragraphs.addAll(new DataHover(analysis).remarksOn(declaration));
        if (declaration instanceof Definition definition && analysis.isSound(definition)) {
            List<String> channels = FreeChannels.of(
                    analysis.program(), analysis.program().definitions().get(declaration.getName()));
            paragraphs.add(
                    channels.isEmpty()
                            ? "No free channels."
                            : "Free channels: "
                                    + String.join(", ", Phrases.elide(channels, MOST_CHANNELS / 2, "channel")));
        }
        if (document != analysis.document()) {
            paragraphs.add("From " + document.file().getFileName() + ".");
        }
        return new Hover(
                span, code.length() > MOST_CODE ? code.substring(0, MOST_CODE) + " ..." : code, true, paragraphs);
    }

    /** The comments before an element, on lines of their own and with no blank line after them. */
    static Optional<String> commentAbove(EObject element) {
        List<Lexeme> lexemes = Scanner.scan(
                Unit.of(element).document().text().substring(0, Span.of(element).start()));
        Deque<String> lines = new ArrayDeque<>();
        for (int i = lexemes.size() - 1;
                i >= 0
                        && lexemes.get(i).isHidden()
                        && lexemes.get(i).lineBreaks() < (lexemes.get(i).isComment() ? Integer.MAX_VALUE : 2);
                i--) {
            boolean ownLine = i == 0
                    || lexemes.get(i - 1).kind() == Lexeme.Kind.SPACE
                            && (i == 1 || lexemes.get(i - 1).lineBreaks() > 0);
            if (lexemes.get(i).isComment() && ownLine) {
                lines.push(lexemes.get(i)
                        .text()
                        .replaceAll("(?m)^//+|^/\\*+|\\*+/$|^\\s*\\*(?!/)", "")
                        .replaceAll("\\s+", " ")
                        .strip());
            }
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", lines));
    }

    private static Hover ofResult(CheckResult result) {
        Verdict verdict = result.verdict();
        List<String> paragraphs = new ArrayList<>(List.of(result.note(), verdict.message()));
        if (verdict.play().size() > 1) {
            paragraphs.addAll(Phrases.elide(verdict.play(), MOVES_AT_EACH_END, "move"));
        }
        verdict.formula().ifPresent(formula -> paragraphs.add("Only the left side satisfies:"));
        verdict.condition().ifPresent(condition -> paragraphs.add("The weakest condition:"));
        return new Hover(
                result.location().span(),
                verdict.formula().or(verdict::condition).orElse(""),
                false,
                paragraphs);
    }

    /** The code and the paragraphs, in order. */
    public List<String> parts() {
        List<String> parts = new ArrayList<>(paragraphs);
        if (!code.isEmpty()) {
            parts.add(codeFirst ? 0 : parts.size(), code);
        }
        return parts;
    }
}

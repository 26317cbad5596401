package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;
import org.tempi.engine.tests.Verdicts;
import org.tempi.ide.Editing;
import org.tempi.ide.explore.Excerpt;
import org.tempi.ide.explore.Subject;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Link;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Outline;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Every service, at every place of a model with data, and near the damage in broken copies of it. */
class DataEverywhereTest {
    private static final String DATA = Texts.read("tests/conformance/data.tpi");

    /** Gives how many answers there were. Each must lie within the text. */
    private static int askAll(Analysis analysis, IntStream offsets) {
        Span whole = new Span(0, analysis.text().length());
        List<Span> answers = new ArrayList<>();
        Editing.highlights(analysis.text()).forEach(token -> answers.add(token.span()));
        Editing.formatting(analysis.document()).forEach(edit -> answers.add(edit.span()));
        answers.addAll(Outline.foldable(analysis));
        offsets.filter(whole::touches)
                .forEach(offset -> assertDoesNotThrow(
                        () -> {
                            Editing.proposals(analysis, offset).forEach(proposal -> answers.add(proposal.replaced()));
                            Hover.at(analysis, offset, List.of()).ifPresent(hover -> answers.add(hover.span()));
                            Link.at(analysis, offset)
                                    .ifPresent(link -> answers.add(link.target().span()));
                            Occurrence.like(analysis, offset).forEach(use -> answers.add(use.span()));
                            QuickFixes.at(analysis, new Span(offset, offset), List.of())
                                    .forEach(fix -> fix.edits().forEach(edit -> answers.add(edit.span())));
                            explore(analysis, offset);
                        },
                        () -> new StringBuilder(analysis.text())
                                .insert(offset, "§")
                                .toString()));
        assertTrue(answers.stream().allMatch(whole::covers));
        return answers.size();
    }

    private static void explore(Analysis analysis, int offset) {
        try {
            Subject subject = Subject.at(analysis, offset);
            subject.run(Limits.DEFAULT, Monitor.NONE).outlook();
            Excerpt.start(subject.graph(new Budget(Limits.DEFAULT, Monitor.NONE)), 3);
        } catch (Subject.Unavailable | ModelError explained) {
            assertFalse(explained.getMessage().isBlank());
        }
    }

    @Test
    void noPlaceFails() {
        int step = Math.max(1, 100 / Verdicts.scaled(25));
        assertTrue(askAll(
                        Texts.analyse(DATA),
                        IntStream.rangeClosed(0, DATA.length()).filter(offset -> offset % step == 0))
                > 1000);
    }

    @Test
    void noDamageFails() {
        Random random = new Random(3);
        List<Lexeme> tokens = Scanner.tokens(DATA);
        for (int round = 0; round < Verdicts.scaled(200); round++) {
            Lexeme token = tokens.get(3 + random.nextInt(tokens.size() - 3));
            List<Lexeme> alike = tokens.stream()
                    .filter(other -> other.kind() == token.kind())
                    .toList();
            String rest = DATA.substring(token.end());
            String damaged = DATA.substring(0, token.start())
                    + switch (round % 5) {
                        case 0 -> "";
                        case 1 -> rest;
                        case 2 -> tokens.get(random.nextInt(tokens.size())).text() + rest;
                        default -> alike.get(random.nextInt(alike.size())).text() + rest;
                    };
            Analysis analysis = Texts.analyse(damaged);
            IntStream problems = analysis.problems().stream()
                    .limit(2)
                    .mapToInt(problem -> problem.location().span().start());
            assertTrue(askAll(
                            analysis,
                            IntStream.concat(problems, IntStream.of(token.start() - 2, token.start(), token.end() + 1)))
                    > 0);
        }
    }
}

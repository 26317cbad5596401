package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tempi.core.budget.Limits;
import org.tempi.core.result.Options;
import org.tempi.core.result.Status;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.FileChecker;
import org.tempi.lang.run.Listener;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Sources;
import org.tempi.lang.text.Span;

/** A check that runs in a damaged file must be the very question that it is in the whole one, with the same verdict. */
class RandomDamageTest {
    private static final int DAMAGES_FOR_EACH_FILE = Verdicts.scaled(6);
    private static final Options BRIEF = Verdicts.BRIEF.withLimits(Limits.of(300, 600));
    private static final List<String> DEBRIS = List.of(
            ";",
            ";",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "/*",
            "*/",
            "/",
            "=",
            ".",
            "+",
            ",",
            "$",
            " ",
            "\n",
            "tau",
            " const ",
            " check ",
            " Nowhere ",
            " 1 % 0 ",
            "99999999999");

    private final List<String> wrong = new ArrayList<>();

    private int decided;
    private int stopped;

    @Test
    void everyVerdictOfADamagedFileIsThatOfTheWholeFile() {
        for (Path file :
                ModelFiles.expand(List.of(Texts.ROOT.resolve("examples"), Texts.ROOT.resolve("tests/conformance")))) {
            Analysis whole = Analysis.of(file, Sources.DISK, Map.of());
            FileChecker checker = new FileChecker();
            Map<Integer, CheckResult> expected = checker.check(whole, BRIEF, Listener.NONE).checks().stream()
                    .collect(Collectors.toMap(result -> result.location().span().start(), result -> result));
            List<Document> documents =
                    whole.unit().closure().stream().map(Unit::document).toList();
            Random random = new Random(file.getFileName().toString().hashCode());
            for (int i = 0; i < DAMAGES_FOR_EACH_FILE; i++) {
                Document victim = documents.get(random.nextInt(documents.size()));
                compare(whole, victim, damage(victim.text(), random), checker, expected);
            }
        }
        assertEquals(List.of(), wrong);
        Verdicts.assertVaried(decided > stopped && stopped > 0, decided + " decided, " + stopped + " stopped");
    }

    /** Statements are hit more often in their heads, where a slip hides most. */
    private static Edit damage(String text, Random random) {
        List<Lexeme> tokens = Scanner.tokens(text);
        int index = random.nextInt(tokens.size() - 1);
        if (random.nextInt(3) == 0) {
            while (index > 0 && !tokens.get(index - 1).is(";")) {
                index--;
            }
            index = Math.min(index + random.nextInt(3), tokens.size() - 2);
        }
        Span token = tokens.get(index).span();
        int inside = token.start() + random.nextInt(token.length());
        String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
        return switch (random.nextInt(6)) {
            case 0 -> new Edit(token, "");
            case 1 -> new Edit(token, debris);
            case 2 -> Edit.insert(inside, debris);
            case 3 -> new Edit(new Span(inside, Math.min(inside + 1 + random.nextInt(8), text.length())), "");
            case 4 -> new Edit(token, tokens.get(random.nextInt(tokens.size())).text());
            default -> Edit.insert(random.nextInt(text.length()), debris);
        };
    }

    private void compare(
            Analysis whole, Document victim, Edit edit, FileChecker checker, Map<Integer, CheckResult> expected) {
        Path file = whole.document().file();
        String text = Edit.apply(victim.text(), List.of(edit));
        Analysis damaged = Analysis.of(file, Sources.DISK.with(victim.file(), text), Map.of());
        if (!damaged.hasErrors()) {
            return;
        }

        int growth = victim == whole.document() ? text.length() - victim.text().length() : 0;
        String where = victim.locate(edit.span()) + " " + edit;
        List<Question> asked = whole.runnable().stream()
                .map(obligation -> obligation.question().essence())
                .toList();
        Set<Location> weakened = new HashSet<>();
        for (Obligation obligation : damaged.runnable()) {
            Question question = obligation.question().essence();
            if (asked.contains(question)) {
                continue;
            }
            if (asked.stream().anyMatch(other -> hasSameRules(question, other))) {
                weakened.add(obligation.location());
            } else {
                wrong.add(where + " changes " + obligation.text());
            }
        }
        for (CheckResult result : checker.check(damaged, BRIEF, Listener.NONE).checks()) {
            int start = result.location().span().start();
            CheckResult original = expected.get(start < edit.span().start() ? start : start - growth);
            if (result.stopped()) {
                stopped++;
            } else if (original != null && agrees(result, original, weakened.contains(result.location()))) {
                decided++;
            } else {
                wrong.add(where + " gives " + result.headline());
            }
        }
    }

    /** A claim in a theory runs without the lemma that a broken law would give, and the names that only a broken claim uses. */
    private static boolean hasSameRules(Question one, Question other) {
        return one instanceof Question.OfTheory mine
                && other instanceof Question.OfTheory theirs
                && mine.theory()
                        .equations()
                        .toString()
                        .equals(theirs.theory().equations().toString())
                && mine.theory()
                        .transitions()
                        .toString()
                        .equals(theirs.theory().transitions().toString());
    }

    private static boolean agrees(CheckResult result, CheckResult original, boolean weakened) {
        return weakened
                ? result.text().equals(original.text()) && result.status() != Status.FAILS
                : original.verdict().equals(result.verdict());
    }
}

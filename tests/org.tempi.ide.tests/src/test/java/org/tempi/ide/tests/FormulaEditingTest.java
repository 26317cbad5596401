package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tempi.ide.Editing;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.navigation.Hover;
import org.tempi.ide.navigation.Link;
import org.tempi.ide.navigation.Outline;
import org.tempi.lang.tests.Texts;

/** What the editor shows of named formulas and the operators about time. */
class FormulaEditingTest {
    @Test
    void coloursTellTimesArgumentsAndSets() {
        String text =
                "formula F(i) = forall(j = 1..N) within[i] <- except S, always>G(j, k); check a ~~ b using traces, untimed;";
        assertEquals(
                "formula:KEYWORD F:PROCESS i:BOUND_NAME forall:KEYWORD j:BOUND_NAME 1:NUMBER N:CONSTANT within:KEYWORD"
                        + " [:TIME i:TIME ]:TIME except:KEYWORD S:CONSTANT always:INPUT G:PROCESS j:BOUND_NAME k:CONSTANT"
                        + " check:KEYWORD a:INPUT ~~:KEYWORD b:INPUT using:KEYWORD traces:KEYWORD untimed:KEYWORD",
                Editing.highlights(text).stream()
                        .map(token -> token.span().in(text) + ":" + token.role())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void spacesAreRegular() {
        String regular = """
                P = t[1..2].a;
                formula F(i, j) = (always [a] within[i] <'c[-], 'S>G(j - 1)) implies [- except a, S][*] exists(k = 1..2) <tick[1..k]>tt;
                check P ~~ P using traces, untimed;
                """;
        for (String text : List.of(
                regular.replaceAll("([(\\[<,\\])>*]|\\.\\.)", " $1 "), regular.replaceAll(" ?([\\],)]) ", "$1"))) {
            assertEquals(
                    regular, Editing.formatted(Texts.analyse(text).document()).orElseThrow());
        }
    }

    @Test
    void aNamedFormulaHasAnOutlineEntryAHoverAndALink() {
        Marked marked = Marked.of("// Soon.\nformula F(n) = within[n] <a>tt;\nF = a;\ncheck F |= §F(2);");
        Outline entry = Outline.of(marked.analysis()).get(0);
        assertEquals("F(n) FORMULA", entry.name() + " " + entry.kind());
        assertEquals(
                List.of("formula F(n) = within[n] <a>tt;", "Soon."),
                Hover.at(marked.analysis(), marked.caret(), List.of())
                        .orElseThrow()
                        .parts());
        assertEquals(
                2,
                Link.at(marked.analysis(), marked.caret())
                        .orElseThrow()
                        .target()
                        .line());
    }

    @Test
    void aRewriteThatKeepsOnlyWeakBisimilarityNamesTheDeadlineThatItMayBreak() {
        String text = "calculus rtccs; P = a.§tau.b§; check P |= ";
        Stream.of("within[1] <<b>>tt;", "always <<b>>tt;").forEach(formula -> {
            Marked marked = Marked.of(text + formula);
            List<String> labels = QuickFixes.at(marked.analysis(), marked.selection(), List.of()).stream()
                    .map(Fix::label)
                    .filter(label -> label.startsWith("A first tau"))
                    .toList();
            assertTrue(
                    !labels.isEmpty() && labels.get(0).contains("may change") == formula.startsWith("within"),
                    labels::toString);
        });
    }
}

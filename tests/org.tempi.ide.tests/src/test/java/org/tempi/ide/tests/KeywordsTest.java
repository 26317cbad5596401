package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tempi.ide.Editing;
import org.tempi.ide.assist.Highlight;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.assist.Role;
import org.tempi.ide.format.Formatter;
import org.tempi.ide.format.Layout;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tests.Texts;
import org.tempi.lang.text.Span;

/** The grammar alone, without any block, is enough to colour, propose and space each of its words. */
class KeywordsTest {
    private static final Vocabulary VOCABULARY = Vocabulary.ofTempi();
    private static final List<Analysis> MODELS = new ArrayList<>();

    @BeforeAll
    static void readModels() throws IOException {
        MODELS.add(Texts.analyse("agent P(set) = check.t + min.fresh[1]; automaton A { delay -> for: delay?law; }"));
        for (Path file : Texts.allModels()) {
            MODELS.add(Analysis.of(file, Files.readString(file)));
        }
    }

    /** The words that the parser has read as keywords. */
    private static Map<Span, String> keywordsIn(Analysis model) {
        Map<Span, String> words = new HashMap<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(model.document().model()).getLeafNodes()) {
            if (leaf.getGrammarElement() instanceof Keyword keyword
                    && Vocabulary.isWord(keyword.getValue())
                    && !VOCABULARY.isName(keyword)) {
                words.put(Span.of(leaf), keyword.getValue());
            }
        }
        return words;
    }

    private static Set<Span> withRole(List<Highlight> highlights, Role... roles) {
        return highlights.stream()
                .filter(highlight -> List.of(roles).contains(highlight.role()))
                .map(Highlight::span)
                .collect(Collectors.toSet());
    }

    @Test
    void aWordIsColouredAsAKeywordExactlyWhereItIsOne() {
        for (Analysis model : MODELS) {
            Set<Span> keywords = keywordsIn(model).keySet();
            assertEquals(keywords, withRole(Highlight.of(model.text(), List.of()), Role.KEYWORD), model.text());
            assertTrue(
                    withRole(Editing.highlights(model.text()), Role.KEYWORD, Role.TIME)
                            .containsAll(keywords),
                    model.text());
        }
    }

    @Test
    void everyWordIsProposedWhereAModelUsesIt() {
        Set<String> unseen =
                VOCABULARY.keywords().stream().filter(Vocabulary::isWord).collect(Collectors.toSet());
        for (Analysis model : MODELS) {
            keywordsIn(model).forEach((span, word) -> {
                if (unseen.remove(word)) {
                    assertTrue(
                            Proposals.at(model, span.start(), List.of()).stream()
                                    .anyMatch(proposal -> proposal.label().equals(word)),
                            word);
                }
            });
        }
        assertEquals(Set.of(), unseen, "no example or conformance file uses these");
    }

    @Test
    void regularSpacingNeedsNoBlock() {
        String regular = "P(n) = 'a<n, -1>.!(b(x) | c[n - 1]) + sum(i = 0..n) P(i);\nautomaton A(p) {}\n";
        assertEquals(
                regular,
                Formatter.format(
                                Texts.analyse(
                                                "P (n)=' a < n,- 1 > . ! (b (x)|c [n-1])+sum (i=0 .. n)P (i);automaton A (p){ }")
                                        .document(),
                                new Layout())
                        .orElseThrow());
    }

    @Test
    void aLayoutCannotNameWhatARuleLacks() {
        Layout layout = new Layout();
        assertThrows(
                IllegalArgumentException.class,
                () -> layout.glueAfter(layout.grammar().getEdgeRule(), "+"));
    }
}

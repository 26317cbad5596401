package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

/** What is read off the grammar agrees with the generated parser. */
class GrammarTest {
    private static final Vocabulary VOCABULARY = Vocabulary.ofTempi();
    private static final Continuations START = Continuations.of(VOCABULARY);

    private static Continuations after(String text) {
        Continuations allowed = START;
        List<Lexeme> tokens = Scanner.tokens(text);
        for (Lexeme token : tokens.subList(0, tokens.size() - 1)) {
            allowed = allowed.after(token.type());
        }
        return allowed;
    }

    @Test
    void everyKeywordIsScannedAsOneToken() {
        assertEquals(GrammarUtil.getAllKeywords(VOCABULARY.grammar()), VOCABULARY.keywords());
        for (String keyword : VOCABULARY.keywords()) {
            assertEquals(
                    List.of(keyword),
                    Scanner.scan(keyword).stream().map(Lexeme::type).toList());
        }
    }

    @Test
    void noFurtherWordBecomesReserved() {
        assertEquals(
                Set.of("tau tick new rec if then else sum par not and or using when iff".split(" ")),
                VOCABULARY.reserved(),
                "list a new keyword in the rule FamilyName too");
    }

    @Test
    void everyStatementOfABlockIsOneOfTheGrammar() {
        Syntax syntax = Syntax.ofTempi();
        syntax.forms().stream()
                .flatMap(form -> syntax.blockOf(form).statements().stream())
                .forEach(rule ->
                        assertTrue(syntax.forms().stream().anyMatch(form -> form.rule() == rule), rule.getName()));
        assertThrows(IllegalArgumentException.class, () -> START.accepts("chekc"));
    }

    @Test
    void aTokenMayFollowExactlyIfTheParserTakesIt() {
        StrictParser parser = TempiStandaloneSetup.injector().getInstance(StrictParser.class);
        List<String> tokens = new ArrayList<>(VOCABULARY.keywords());
        tokens.addAll(List.of("x", "X", "1", "`q`", "\"a\""));
        Random random = new Random(1);
        int taken = 0;
        for (int round = 0; round < Verdicts.scaled(60); round++) {
            String text = "";
            Continuations allowed = START;
            for (int length = 0; length < 25; length++) {
                String other = tokens.get(random.nextInt(tokens.size()));
                boolean follows = allowed.accepts(typeOf(other));
                assertEquals(parser.canContinue(text + other), follows, text + other);
                taken += follows ? 1 : 0;
                // Half of the steps take a keyword as such, or names would crowd them out.
                Continuations here = allowed;
                List<String> choices = random.nextBoolean() && !here.keywords().isEmpty()
                        ? here.keywords().stream().map(Keyword::getValue).toList()
                        : tokens.stream()
                                .filter(token -> here.accepts(typeOf(token)))
                                .toList();
                String chosen = choices.get(random.nextInt(choices.size()));
                text += chosen + " ";
                allowed = allowed.after(typeOf(chosen));
            }
            assertTrue(parser.canContinue(text), text);
        }
        Verdicts.assertVaried(taken > 100);
    }

    private static String typeOf(String token) {
        return Scanner.scan(token).get(0).type();
    }

    static Stream<Arguments> unfinished() {
        return Texts.rows("""
                P = (a ==> )
                P = if 1 > 0 ==> then
                P = if x then if y then a else b else c ==> ;
                P = sum(i = 1 ==> ..
                P = <a ==> ,
                automaton A { s -> s: a ==> ? !
                """);
    }

    @ParameterizedTest
    @MethodSource("unfinished")
    void whatIsNeededLeadsToTheShortestEnd(String text, String needed) {
        assertEquals(
                List.of(needed.split(" ")),
                after(text).needed().stream().map(Keyword::getValue).distinct().toList());
    }
}

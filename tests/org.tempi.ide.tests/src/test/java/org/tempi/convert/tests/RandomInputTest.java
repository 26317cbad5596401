package org.tempi.convert.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tempi.convert.Format;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.SourceFile;
import org.tempi.engine.tests.Verdicts;
import org.tempi.lang.tests.Texts;

class RandomInputTest {
    private static final String MIXFIX = """
            mod A { [S] ops a b : -> S
              op _x_ : S S -> S {prec: 30 l-assoc}  op _y_ : S S -> S {prec: 40 r-assoc}  op _z_ : S S -> S {prec: 40}
              op f_ : S -> S  op _g : S -> S {prec: 35} }
            """;

    private record Tree(String text, int precedence) {}

    private static String convert(Format format, String text) {
        return format.convert(List.of(new SourceFile(Path.of("input"), text)), file -> {
                    throw new IOException("there is no such file");
                })
                .text();
    }

    static Stream<Arguments> samples() {
        return Stream.of(
                Arguments.of(Format.REC, RecTest.PARITY),
                Arguments.of(Format.CAFEOBJ, CafeObjTest.LIBRARY),
                Arguments.of(Format.CAFEOBJ, CafeObjTest.GENERIC),
                Arguments.of(Format.CAAL, Texts.read("examples/convert/lift-door.caal")),
                Arguments.of(Format.CWB, Texts.read("examples/convert/buffers.cwb")));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDamagedFileIsConvertedOrRefused(Format format, String sample) {
        Random random = new Random(1);
        int refused = 0;
        int rounds = Verdicts.scaled(150);
        for (int round = 0; round < rounds; round++) {
            String text = damage(sample, random);
            try {
                convert(format, text);
            } catch (Refusal refusal) {
                assertTrue(refusal.line().matches("(?s)input( \\(.*\\))?:\\d+:\\d+: error: .+"), refusal.line());
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        Verdicts.assertVaried(0 < refused && refused < rounds);
    }

    private static String damage(String text, Random random) {
        List<String> words = new ArrayList<>(List.of(text.split("(?<=[\\s(),])|(?=[(),])")));
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(words.size());
            String other = words.get(random.nextInt(words.size()));
            switch (random.nextInt(5)) {
                case 0 -> words.remove(at);
                case 1 -> words.add(at, other);
                case 2 -> words.set(at, other);
                case 3 -> words.add(at, String.valueOf("`\"_.:?#\0é{[".charAt(random.nextInt(11))));
                default ->
                    words.subList(at, Math.min(words.size(), at + random.nextInt(12)))
                            .clear();
            }
        }
        return String.join("", words);
    }

    @Test
    void aMixfixTermIsReadExactlyIfTryingEverySplitFindsOneTree() {
        Random random = new Random(2);
        Set<Integer> seen = new HashSet<>();
        for (int round = 0; round < Verdicts.scaled(200); round++) {
            List<String> words = List.of(term(random, 4).split(" "));
            List<Tree> trees = trees(words);
            String outcome;
            try {
                outcome = convert(Format.CAFEOBJ, MIXFIX + "red in A : " + String.join(" ", words) + " .");
            } catch (Refusal refusal) {
                outcome = refusal.getMessage();
            }
            String expected = trees.isEmpty()
                    ? "no operator takes"
                    : trees.size() == 1 ? "reduce " + trees.get(0).text() + ";" : "more than one way";
            assertTrue(outcome.contains(expected), words + " gave " + outcome);
            seen.add(Math.min(trees.size(), 2));
        }
        Verdicts.assertVaried(seen.equals(Set.of(0, 1, 2)), seen.toString());
    }

    private static String term(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(7)) {
            case 0, 1 -> random.nextBoolean() ? "a" : "b";
            case 2 -> "( " + term(random, depth - 1) + " )";
            case 3 -> random.nextBoolean() ? "f " + term(random, depth - 1) : term(random, depth - 1) + " g";
            default -> term(random, depth - 1) + " " + "xyz".charAt(random.nextInt(3)) + " " + term(random, depth / 2);
        };
    }

    private static List<Tree> trees(List<String> words) {
        List<Tree> trees = new ArrayList<>();
        int size = words.size();
        for (int at = 0; at < size; at++) {
            String word = words.get(at);
            List<String> before = words.subList(0, at);
            List<String> after = words.subList(at + 1, size);
            if (size == 1 && "ab".contains(word)) {
                trees.add(new Tree(word, 0));
            } else if (at == 0 && word.equals("(") && words.get(size - 1).equals(")")) {
                upTo(127, words.subList(1, size - 1)).forEach(inner -> trees.add(new Tree(inner, 0)));
            } else if (at == 0 && word.equals("f")) {
                upTo(15, after).forEach(inner -> trees.add(new Tree("f(" + inner + ")", 15)));
            } else if (at == size - 1 && word.equals("g")) {
                upTo(35, before).forEach(inner -> trees.add(new Tree("g(" + inner + ")", 35)));
            } else if ("xyz".contains(word)) {
                int precedence = word.equals("x") ? 30 : 40;
                upTo(word.equals("y") ? 39 : precedence, before)
                        .forEach(left -> upTo(word.equals("x") ? 29 : precedence, after)
                                .forEach(right ->
                                        trees.add(new Tree(word + "(" + left + ", " + right + ")", precedence))));
            }
        }
        return trees;
    }

    private static Stream<String> upTo(int loosest, List<String> words) {
        return trees(words).stream()
                .filter(tree -> tree.precedence() <= loosest)
                .map(Tree::text);
    }
}

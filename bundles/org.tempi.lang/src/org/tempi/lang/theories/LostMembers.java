package org.tempi.lang.theories;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.syntax.LostText;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Span;

/** What the text that syntax errors have cost may mean for a theory. Every answer errs on the side of "it may". */
public final class LostMembers {
    static final Set<String> DECLARING = Set.of("sort", "hidden", "type", "op", "var");
    static final Set<String> REWRITING = Set.of("eq", "beq", "trans");
    static final Set<String> CLAIMING = Set.of("check", "reduce", "law", "refute");

    private LostMembers() {}

    /** The lost texts that belong to each theory, or would if its closing brace stood further on. */
    public static Map<TheoryDefinition, List<LostText>> in(Document document) {
        Map<TheoryDefinition, List<LostText>> owned = new HashMap<>();
        Set<LostText> texts = document.lostTexts().keySet();
        if (!texts.isEmpty()) {
            NavigableMap<Integer, TheoryDefinition> byStart = new TreeMap<>();
            document.statements(TheoryDefinition.class)
                    .forEach(theory -> byStart.put(Span.of(theory).start(), theory));
            for (LostText text : texts) {
                Map.Entry<Integer, TheoryDefinition> before =
                        byStart.lowerEntry(text.span().start());
                if (before != null && (text.isPart() || isStray(text))) {
                    owned.computeIfAbsent(before.getValue(), unused -> new ArrayList<>())
                            .add(text);
                }
            }
        }
        return owned;
    }

    private static boolean isStray(LostText text) {
        return closesTooMuch(text) || text.tokens().stream().limit(1).anyMatch(LostMembers::opensDefinition);
    }

    /** Whether it has a closing brace without an opening one, so that an earlier brace may be a slip. */
    public static boolean closesTooMuch(LostText text) {
        return count(text, "}") > count(text, "{");
    }

    private static long count(LostText text, String... spellings) {
        return text.tokens().stream().filter(token -> token.is(spellings)).count();
    }

    private static boolean opensDefinition(Lexeme token) {
        return DECLARING.contains(token.text()) || REWRITING.contains(token.text());
    }

    static boolean opensMember(Lexeme token) {
        return opensDefinition(token) || CLAIMING.contains(token.text());
    }

    /** Whether it is one claim or a spare semicolon, with no trace of another member in it. */
    public static boolean isOnlyClaim(LostText text) {
        List<Lexeme> tokens = text.tokens();
        if (!text.isPart() || text.mayReachOutside()) {
            return false;
        }
        return tokens.size() == 1 && tokens.get(0).is(";")
                || isOneMember(text, CLAIMING)
                        && tokens.stream()
                                .noneMatch(token -> opensDefinition(token) || token.is("otherwise", "|", "[", "]"))
                        && count(text, "=", "=>", "==>", "~") <= 1
                        && count(text, ":")
                                <= (tokens.size() > 1 && tokens.get(1).text().matches("[\"＂“”„].*") ? 1 : 0);
    }

    private static boolean isOneMember(LostText text, Set<String> openers) {
        List<Lexeme> tokens = text.tokens();
        return openers.contains(tokens.get(0).text())
                && tokens.subList(0, tokens.size() - 1).stream().noneMatch(token -> token.is(";"));
    }

    /** Whether it may declare a sort, an operation or a variable. */
    static boolean mayDeclare(LostText text) {
        return !isOnlyClaim(text)
                && !(isOneMember(text, REWRITING)
                        && text.tokens().stream().noneMatch(token -> DECLARING.contains(token.text())));
    }
}

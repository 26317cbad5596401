package org.tempi.lang.syntax;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;

/** Feeds the {@link Scanner}'s lexemes to an ANTLR parser. */
public final class ScannedTokens implements TokenSource {
    private final Map<String, Integer> types = new HashMap<>();
    private final String text;
    private final Iterator<Lexeme> lexemes;

    /** @param tokenNames the parser's name for each type of token */
    public ScannedTokens(String text, Map<Integer, String> tokenNames) {
        this.text = text;
        lexemes = Scanner.scan(text).iterator();
        tokenNames.forEach((type, name) -> types.put(
                name.startsWith("'") ? name.substring(1, name.length() - 1) : name.substring("RULE_".length()), type));
    }

    @Override
    public Token nextToken() {
        if (!lexemes.hasNext()) {
            return Token.EOF_TOKEN;
        }
        Lexeme lexeme = lexemes.next();
        CommonToken token =
                new CommonToken(types.get(lexeme.type()), lexeme.span().in(text));
        token.setStartIndex(lexeme.start());
        token.setStopIndex(lexeme.end() - 1);
        return token;
    }

    @Override
    public String getSourceName() {
        return "tpi";
    }
}

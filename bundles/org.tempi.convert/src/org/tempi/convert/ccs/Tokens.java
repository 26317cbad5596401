package org.tempi.convert.ccs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tempi.convert.output.Expression;
import org.tempi.convert.source.Comments;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/** The tokens of a text, and a place among them. */
public final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "\\p{L}[\\p{L}0-9?!_'\u2019`#^-]*+|[0-9]++|\"[^\"\\n]*+\"|=>|\\+\\+|\\|\\||.", Pattern.DOTALL);

    private final List<Token> tokens = new ArrayList<>();
    private final Comments comments = new Comments();
    private int next;
    private int depth;

    public Tokens(SourceFile file) {
        String text = file.text();
        Matcher matcher = TOKEN.matcher(text);
        for (int offset = 0; offset < text.length(); ) {
            if (file.isSpace(offset)) {
                offset++;
            } else if (text.charAt(offset) == '*') {
                int end = file.endOfLine(offset);
                comments.add(file.token(offset, offset + 1), text.substring(offset + 1, end));
                offset = end;
            } else {
                matcher.find(offset);
                // A word processor curls the quote of an output.
                tokens.add(new Token(file, offset, matcher.group().replace('\u2019', '\'')));
                offset = matcher.end();
            }
        }
        tokens.add(file.token(text.length(), text.length()));
    }

    public static boolean isUpper(Token token) {
        return !token.isEnd() && Character.isUpperCase(token.text().codePointAt(0));
    }

    public static boolean isLower(Token token) {
        return !token.isEnd() && Character.isLetter(token.text().codePointAt(0)) && !isUpper(token);
    }

    public static boolean isNumber(Token token) {
        return !token.isEnd() && token.text().charAt(0) >= '0' && token.text().charAt(0) <= '9';
    }

    public Stream<Token> names() {
        return tokens.stream().filter(token -> isUpper(token) || isLower(token));
    }

    /** Those before the next token that have not been taken yet. */
    public List<Comments.Comment> takeComments() {
        return comments.takeBefore(peek());
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    public Token take() {
        Token token = peek();
        next++;
        return token;
    }

    public boolean accept(String word) {
        boolean found = peek().is(word);
        next += found ? 1 : 0;
        return found;
    }

    public Token expect(String word) {
        return expect(peek().is(word), "'" + word + "'");
    }

    public Token expect(boolean fits, String what) {
        if (!fits) {
            throw peek().refusal("expected " + what + ", but found " + peek().quoted());
        }
        return take();
    }

    public Token upperName() {
        return expect(isUpper(peek()), "a name that starts with a capital");
    }

    public int number() {
        Token number = expect(isNumber(peek()), "a number");
        try {
            return Integer.parseInt(number.text());
        } catch (NumberFormatException tooLarge) {
            throw number.refusal("this number is larger than the limit of 2147483647");
        }
    }

    public Action action() {
        boolean output = accept("'");
        Token name = expect(isLower(peek()), "an action");
        if (name.is("τ")) {
            throw name.refusal("neither tool takes τ for the silent step; write tau, or another name");
        }
        if (output && name.is(Action.TAU)) {
            throw name.refusal("tau has no complement");
        }
        return new Action(name, output);
    }

    public boolean isAtAction() {
        return isLower(peek()) || peek().is("'");
    }

    /** One or more, with a separator between them. */
    public <T> List<T> list(String separator, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(separator));
        return items;
    }

    /** Reads something one level further in. */
    public <T> T nested(Supplier<T> reader) {
        if (++depth > Expression.DEEPEST) {
            throw peek().refusal("this is nested deeper than the limit of 4,000 levels");
        }
        T result = reader.get();
        depth--;
        return result;
    }
}

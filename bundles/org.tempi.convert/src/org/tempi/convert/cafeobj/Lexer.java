package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tempi.convert.source.Comments;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/** The tokens of a CafeOBJ file, one by one. Only white space, brackets and commas end a token. */
final class Lexer {
    private static final String PUNCTUATION = "()[]{},";
    private static final Pattern COMMENT = Pattern.compile("(-{2,}+|\\*{2,}+)>?");

    private final SourceFile file;
    private final String text;
    private final Comments comments = new Comments();
    private int position;
    private Token next;

    Lexer(SourceFile file) {
        this.file = file;
        text = file.text();
    }

    static boolean isPunctuation(String word) {
        return word.length() == 1 && PUNCTUATION.contains(word);
    }

    Token peek() {
        while (next == null) {
            Token token = scan();
            if (COMMENT.matcher(token.text()).matches()) {
                lineComment(token);
            } else if (token.text().startsWith("#|")) {
                blockComment(token, "#|", "|#");
            } else {
                next = token;
            }
        }
        return next;
    }

    /** Between statements more is a comment than inside a term: a string, and marks with no space after them. */
    Token peekStatement() {
        while (true) {
            Token token = peek();
            if (token.text().startsWith("\"")) {
                blockComment(token, "\"", "\"");
            } else if (token.text().startsWith("--") || token.text().startsWith("**")) {
                lineComment(file.token(token.offset(), token.offset() + 2));
            } else {
                return token;
            }
            next = null;
        }
    }

    private Token scan() {
        while (position < text.length() && file.isSpace(position)) {
            position++;
        }
        int start = position;
        while (position < text.length() && !file.isSpace(position) && !atPunctuation()) {
            position++;
        }
        if (position == start && position < text.length()) {
            position++;
        }
        return file.token(start, position);
    }

    private boolean atPunctuation() {
        return PUNCTUATION.indexOf(text.charAt(position)) >= 0;
    }

    private void lineComment(Token mark) {
        position = file.endOfLine(mark.offset());
        int length = Math.min(mark.text().length(), mark.text().endsWith(">") ? 3 : 2);
        comments.add(mark, text.substring(mark.offset() + length, position));
    }

    private void blockComment(Token start, String opening, String closing) {
        int from = start.offset() + opening.length();
        int end = from;
        while (!text.startsWith(closing, end)) {
            if (end >= text.length()) {
                throw start.refusal("this comment has no closing " + closing);
            }
            end += text.charAt(end) == '\\' && closing.length() == 1 ? 2 : 1;
        }
        comments.add(start, (" " + text.substring(from, end).strip()).replace("\n", "\n "));
        position = end + closing.length();
    }

    Token take() {
        Token token = peek();
        if (token.isEnd()) {
            throw token.refusal("the file ends in the middle of a statement");
        }
        next = null;
        return token;
    }

    boolean at(String word) {
        return peek().is(word);
    }

    /** Whether the token after the next one is this word. */
    boolean isSecond(String word) {
        int resume = peek().end();
        boolean found = scan().is(word);
        position = resume;
        return found;
    }

    boolean accept(String word) {
        boolean found = at(word);
        if (found) {
            take();
        }
        return found;
    }

    Token expect(String word) {
        if (!at(word)) {
            throw peek().refusal("expected '" + word + "', but found " + peek().quoted());
        }
        return take();
    }

    boolean atName() {
        return !peek().isEnd() && !isPunctuation(peek().text()) && !at(".");
    }

    Token name() {
        if (!atName()) {
            throw peek().refusal("expected a name, but found " + peek().quoted());
        }
        return take();
    }

    /** The tokens before the next full stop that stands outside all brackets. It is taken too. */
    List<Token> sentence(Token start) {
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        while (depth > 0 || !accept(".")) {
            if (peek().isEnd()) {
                throw start.refusal("this " + start.quoted() + " has no end: "
                        + (depth > 0 ? "a bracket is not closed" : "a full stop after a space is missing"));
            }
            depth += Phrase.nesting(peek());
            tokens.add(take());
        }
        return tokens;
    }

    /** The text from the token just taken to the end of its line, which is then passed over. */
    String line(Token start) {
        position = file.endOfLine(start.offset());
        return text.substring(start.offset(), position);
    }

    /** The same, up to the end of the file. */
    String rest(Token start) {
        position = text.length();
        return text.substring(start.end());
    }

    /** The text from a token to the end of the one just taken. */
    String since(Token start) {
        return text.substring(start.offset(), position);
    }

    List<Comment> commentsBefore(Token token) {
        return comments.takeBefore(token);
    }
}

package org.tempi.lang.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.lang.grammar.Vocabulary;

/**
 * Splits text into {@link Lexeme}s. The words and symbols are the grammar's. It adds Unicode letters, and the symbols and spaces
 * that come with pasted text.
 */
public final class Scanner {
    public static final Set<String> RESERVED = Vocabulary.ofTempi().reserved();

    private static final Set<String> SYMBOLS = Vocabulary.ofTempi().symbols();
    private static final List<String> LONG_SYMBOLS = SYMBOLS.stream()
            .filter(symbol -> symbol.length() > 1)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    private static final Map<Character, String> PASTED = Map.of(
            '≈', "~~", '≡', "===", '≲', "<~", '⪅', "<~~", '⊨', "|=", '√', "tick", '≤', "<=", '≥', ">=", '≠', "!=", '⇒',
            "=>");
    private static final String LOOKALIKES = "∼〜˜⟨⟩〈〉\u2329\u232a∥‖∣’‘′´“”„−–¥∖";
    private static final String PLAIN = "~~~<><><>|||''''\"\"\"--\\\\";
    private static final int FULL_WIDTH_SHIFT = '！' - '!';

    private final String text;
    private int offset;

    private Scanner(String text) {
        this.text = text;
    }

    public static List<Lexeme> scan(String text) {
        Scanner scanner = new Scanner(text);
        List<Lexeme> lexemes = new ArrayList<>();
        while (scanner.offset < text.length()) {
            lexemes.add(scanner.next());
        }
        return lexemes;
    }

    /** The lexemes that the parser sees, followed by one of kind {@code END}. */
    public static List<Lexeme> tokens(String text) {
        return tokensOf(scan(text));
    }

    public static List<Lexeme> tokensOf(List<Lexeme> lexemes) {
        int end = lexemes.isEmpty() ? 0 : lexemes.get(lexemes.size() - 1).end();
        return Stream.concat(
                        lexemes.stream().filter(lexeme -> !lexeme.isHidden()),
                        Stream.of(new Lexeme(Lexeme.Kind.END, "", end, end)))
                .toList();
    }

    /** The plain spelling of some tokens, without what stands between them. */
    public static String plain(String written) {
        return tokens(written).stream().map(Lexeme::text).collect(Collectors.joining());
    }

    /** As {@link #plain}, and without the backticks of a name. */
    public static String name(String written) {
        return tokens(written).stream().map(Lexeme::name).collect(Collectors.joining());
    }

    /** The plain form of the character at an index, or 0 past the end. */
    private int at(int index) {
        if (index >= text.length()) {
            return 0;
        }
        int character = text.codePointAt(index);
        if (character < 0x80) {
            return character;
        }
        if (character >= '！' && character <= '～') {
            return character - FULL_WIDTH_SHIFT;
        }
        int lookalike = LOOKALIKES.indexOf(character);
        return lookalike >= 0 ? PLAIN.charAt(lookalike) : character;
    }

    private boolean startsWith(String symbol, int index) {
        for (int i = 0; i < symbol.length(); i++) {
            if (at(index + i) != symbol.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private void skip(IntPredicate wanted) {
        while (offset < text.length() && wanted.test(at(offset))) {
            offset += Character.charCount(text.codePointAt(offset));
        }
    }

    private static boolean isSpace(int character) {
        // Editors leave zero-width characters, byte-order marks and the DOS end-of-file mark behind.
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || character == 0x1A
                || character == 0x85;
    }

    private static boolean isNamePart(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || character == '_'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.OTHER_NUMBER;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private Lexeme next() {
        int start = offset;
        int first = at(start);
        if (isSpace(first)) {
            skip(Scanner::isSpace);
            return written(Lexeme.Kind.SPACE, start);
        }
        if (startsWith("//", start)) {
            skip(character -> character != '\n' && character != '\r');
            return written(Lexeme.Kind.LINE_COMMENT, start);
        }
        if (startsWith("/*", start)) {
            int end = text.indexOf("*/", start + 2);
            offset = end < 0 ? text.length() : end + 2;
            return written(end < 0 ? Lexeme.Kind.OPEN_COMMENT : Lexeme.Kind.BLOCK_COMMENT, start);
        }
        if (isDigit(first)) {
            skip(Scanner::isDigit);
            return new Lexeme(Lexeme.Kind.NUMBER, plainFrom(start), start, offset);
        }
        if (first == '`') {
            return quotedName(start);
        }
        return first == '"' ? string(start) : Character.isLetter(first) || first == '_' ? word(start) : symbol(start);
    }

    private Lexeme written(Lexeme.Kind kind, int start) {
        return new Lexeme(kind, text.substring(start, offset), start, offset);
    }

    private String plainFrom(int start) {
        StringBuilder plain = new StringBuilder();
        for (int i = start; i < offset; i += Character.charCount(text.codePointAt(i))) {
            plain.appendCodePoint(at(i));
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    private Lexeme string(int start) {
        // Curly quotes within straight ones are part of the text.
        boolean straight = text.charAt(start) == '"';
        for (offset++; offset < text.length() && at(offset) != '\n' && at(offset) != '\r'; offset++) {
            if (straight ? text.charAt(offset) == '"' : at(offset) == '"') {
                offset++;
                return written(Lexeme.Kind.STRING, start);
            }
            if (text.startsWith("\\\"", offset) || text.startsWith("\\\\", offset)) {
                offset++;
            }
        }
        return written(Lexeme.Kind.OPEN_STRING, start);
    }

    /** A backtick that no other closes on its line is a stray character, so that what follows is still read. */
    private Lexeme quotedName(int start) {
        offset++;
        skip(character -> character != '`' && character != '\n' && character != '\r');
        if (at(offset) != '`') {
            offset = start + 1;
            return new Lexeme(Lexeme.Kind.STRAY, "`", start, offset);
        }
        String name = Normalizer.normalize(text.substring(start + 1, offset++), Normalizer.Form.NFC);
        return new Lexeme(
                name.isEmpty() ? Lexeme.Kind.STRAY : Lexeme.Kind.QUOTED_NAME, "`" + name + "`", start, offset);
    }

    private Lexeme word(int start) {
        int first = at(start);
        // In "νx" the ν restricts x; in a Greek word it is a letter.
        if (first == 'ν'
                && Character.isLetter(at(start + 1))
                && Character.UnicodeScript.of(at(start + 1)) == Character.UnicodeScript.LATIN) {
            offset++;
        } else {
            skip(Scanner::isNamePart);
        }
        String word = plainFrom(start);
        String keyword = word.equals("τ") ? "tau" : word.equals("ν") ? "new" : word;
        if (RESERVED.contains(keyword)) {
            return new Lexeme(Lexeme.Kind.RESERVED, keyword, start, offset);
        }
        int stem = offset;
        skip(character -> character == '\'');
        if (isNamePart(at(offset))) {
            // As in check'a: a prime that a name follows begins an output.
            offset = Math.max(stem, offset - 1);
        }
        boolean upper = Character.isUpperCase(first) || Character.isTitleCase(first);
        return new Lexeme(
                upper ? Lexeme.Kind.UPPER_NAME : Lexeme.Kind.LOWER_NAME,
                offset == stem ? word : plainFrom(start),
                start,
                offset);
    }

    private Lexeme symbol(int start) {
        String pasted = PASTED.get(text.charAt(start));
        // In 'x<a>==P the > closes the output.
        String symbol = LONG_SYMBOLS.stream()
                .filter(candidate -> startsWith(candidate, start) && !startsWith(">==", start))
                .findFirst()
                .orElse(Character.toString(at(start)));
        offset += symbol.length();
        if (pasted != null) {
            return new Lexeme(
                    RESERVED.contains(pasted) ? Lexeme.Kind.RESERVED : Lexeme.Kind.SYMBOL, pasted, start, offset);
        }
        return new Lexeme(SYMBOLS.contains(symbol) ? Lexeme.Kind.SYMBOL : Lexeme.Kind.STRAY, symbol, start, offset);
    }
}

package org.tempi.ide.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.text.Lexeme;

/**
 * Follows the tokens of a file and tells the role of each, and which names are bound there. It needs no parse, so it is quick
 * enough for every keystroke and works in a statement that is half written.
 */
public final class RoleTracker {
    /** What the names within a pair of brackets are. */
    public enum Mode {
        PROCESS,
        VALUE,
        TIME,
        BINDERS,
        RANGE,
        CHANNELS,
        FORMULA,
        MODALITY,
        LAW_HEAD,
        AUTOMATON,
        WORDS
    }

    private static final Set<String> RELATIONS = Set.of("~", "~~", "==", "===", "<~", "<~~");
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}", "<", ">", "if", "then");

    /** @param outerNames how many names were bound when the frame opened */
    private record Frame(Mode mode, String closer, int outerNames) {}

    private final Statements tokens;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final List<String> bound = new ArrayList<>();
    private int index;
    private int start;
    private boolean declaring;

    public RoleTracker(List<Lexeme> tokens) {
        this.tokens = new Statements(tokens);
    }

    /** The names bound before the next token, outermost first. */
    public List<String> boundNames() {
        return frames.isEmpty() ? List.of() : List.copyOf(bound);
    }

    public Mode mode() {
        return frames.isEmpty() ? Mode.WORDS : frames.peek().mode();
    }

    /** The index of the first token of the statement that the next token continues or starts. */
    public int statementStart() {
        return frames.isEmpty() ? index : start;
    }

    public Role next() {
        Lexeme token = tokens.at(index);
        Role role = frames.isEmpty()
                        || index > start + 1 && tokens.looksLikeStart(index) && !inAutomaton() && frames.size() == 1
                ? begin(token)
                : within(token);
        if (token.is(tokens.formAt(start).terminator())) {
            frames.clear();
        }
        index++;
        return role;
    }

    private boolean inAutomaton() {
        return tokens.at(start).is("automaton");
    }

    private Role begin(Lexeme token) {
        start = index;
        declaring = false;
        bound.clear();
        frames.clear();
        open(
                switch (token.text()) {
                    case "calculus", "import" -> Mode.WORDS;
                    case "const", "set" -> Mode.VALUE;
                    case "law" -> Mode.LAW_HEAD;
                    default -> Mode.PROCESS;
                },
                ";");
        return token.kind() == Lexeme.Kind.UPPER_NAME
                ? Role.PROCESS
                : token.kind() == Lexeme.Kind.LOWER_NAME ? Role.KEYWORD : Role.PLAIN;
    }

    private void open(Mode mode, String closer) {
        frames.push(new Frame(mode, closer, bound.size()));
    }

    private void switchTo(Mode mode) {
        open(mode, frames.pop().closer());
    }

    private void unbind(Frame frame) {
        bound.subList(frame.outerNames(), bound.size()).clear();
    }

    private Lexeme previous() {
        return tokens.at(index - 1);
    }

    private Role within(Lexeme token) {
        Mode mode = mode();
        if (token.isName()) {
            return name(token);
        }
        if (frames.size() > 1 && token.is(frames.peek().closer())) {
            Frame closed = frames.pop();
            if (closed.mode() == Mode.PROCESS || closed.mode() == Mode.FORMULA) {
                unbind(closed);
            }
            if (closed.mode() == Mode.BINDERS && isHead()) {
                switchTo(mode());
            }
        } else if (token.is("(", "[", "{", "if")
                || token.is("<") && (mode == Mode.PROCESS || mode == Mode.FORMULA || mode == Mode.MODALITY)) {
            open(modeAfter(token), CLOSERS.get(token.text()));
        } else {
            follow(token, mode);
        }
        return switch (token.kind()) {
            case STRING, OPEN_STRING -> Role.STRING;
            case OPEN_COMMENT -> Role.COMMENT;
            case RESERVED -> token.is("tick") ? Role.TIME : Role.KEYWORD;
            case NUMBER -> mode == Mode.TIME ? Role.TIME : Role.NUMBER;
            default ->
                mode == Mode.TIME || mode() == Mode.TIME
                        ? Role.TIME
                        : token.is("'")
                                ? Role.OUTPUT
                                : RELATIONS.contains(token.text()) && mode == Mode.PROCESS || token.is("|=")
                                        ? Role.KEYWORD
                                        : Role.PLAIN;
        };
    }

    /** Whether the bracket that has just closed held the parameters of a definition, which stay bound to its end. */
    private boolean isHead() {
        return tokens.at(index + 1).is("=", "{");
    }

    private void follow(Lexeme token, Mode mode) {
        declaring = token.is("new", "rec") || declaring && token.is(",") && mode == Mode.PROCESS;
        if (mode == Mode.PROCESS && !declaring && (token.is("+", "|", ",", "|=") || RELATIONS.contains(token.text()))) {
            unbind(frames.peek());
        }
        if (token.is("|=", "when", "iff")) {
            switchTo(token.is("|=") ? Mode.FORMULA : Mode.VALUE);
        } else if (token.is(":") && tokens.at(start).is("law")) {
            switchTo(Mode.PROCESS);
        }
    }

    private Mode modeAfter(Lexeme opener) {
        Lexeme before = previous();
        boolean afterChannel = before.kind() == Lexeme.Kind.LOWER_NAME && index - 1 > start;
        if (opener.is("{")) {
            return inAutomaton() ? Mode.AUTOMATON : Mode.CHANNELS;
        }
        if (mode() == Mode.FORMULA) {
            return opener.is("(") ? Mode.FORMULA : Mode.MODALITY;
        }
        if (mode() == Mode.MODALITY) {
            return before.is("tick") ? Mode.TIME : afterChannel ? Mode.VALUE : Mode.MODALITY;
        }
        if (mode() != Mode.PROCESS || opener.is("if")) {
            return mode() == Mode.TIME ? Mode.TIME : Mode.VALUE;
        }
        if (opener.is("[")) {
            return before.is("t", ">") ? Mode.TIME : afterChannel ? Mode.VALUE : Mode.CHANNELS;
        }
        if (opener.is("<")) {
            return afterChannel ? Mode.VALUE : Mode.PROCESS;
        }
        if (before.kind() == Lexeme.Kind.UPPER_NAME) {
            return index - 1 == start || index - 2 == start && tokens.at(start).is("agent", "automaton")
                    ? Mode.BINDERS
                    : Mode.VALUE;
        }
        return afterChannel ? Mode.BINDERS : before.is("sum", "par") ? Mode.RANGE : Mode.PROCESS;
    }

    private Role name(Lexeme token) {
        Lexeme before = previous();
        Lexeme after = tokens.at(index + 1);
        Mode mode = mode();
        boolean upper = token.kind() == Lexeme.Kind.UPPER_NAME;
        if (isKeyword(token, before, after)) {
            return Role.KEYWORD;
        }
        if (declaring
                || mode == Mode.BINDERS
                || mode == Mode.LAW_HEAD
                || mode == Mode.RANGE && before.is("(")
                || mode == Mode.FORMULA && before.is("min", "max")
                || mode == Mode.AUTOMATON && before.is("?", "delay")) {
            bound.add(token.text());
            return upper ? Role.PROCESS : Role.BOUND_NAME;
        }
        if (mode == Mode.AUTOMATON && (after.is("?", "!") || after.is(":") || before.is("{", ";"))) {
            return after.is("?") ? Role.INPUT : after.is("!") ? Role.OUTPUT : Role.PROCESS;
        }
        if (mode == Mode.TIME || mode == Mode.PROCESS && token.is("t") && after.is("[")) {
            return Role.TIME;
        }
        if (!upper && bound.contains(token.text())) {
            return Role.BOUND_NAME;
        }
        if (mode == Mode.VALUE || mode == Mode.RANGE || mode == Mode.AUTOMATON || before.is("\\")) {
            return Role.CONSTANT;
        }
        return upper ? Role.PROCESS : before.is("'") ? Role.OUTPUT : Role.INPUT;
    }

    private boolean isKeyword(Lexeme token, Lexeme before, Lexeme after) {
        if (mode() == Mode.LAW_HEAD && token.is("where") && !before.is("action", "time")) {
            switchTo(Mode.VALUE);
            return true;
        }
        return switch (mode()) {
            case WORDS -> true;
            case LAW_HEAD -> token.is("for", "action", "time") && after.isName() && !before.is("action", "time");
            case FORMULA -> token.kind() == Lexeme.Kind.LOWER_NAME;
            case AUTOMATON -> token.is("delay") && after.isName();
            case VALUE -> token.is("true", "false") || token.is("fresh") && after.is("(");
            default -> before.is("using");
        };
    }
}

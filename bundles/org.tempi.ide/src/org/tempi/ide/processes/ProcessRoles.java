package org.tempi.ide.processes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.Keyword;
import org.tempi.ide.assist.Cursor;
import org.tempi.ide.assist.Role;
import org.tempi.ide.assist.Roles;
import org.tempi.lang.grammar.Elements;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;

/** Tells channels, processes, bound names and values apart by the brackets around them, which outlast an error. */
final class ProcessRoles implements Roles {
    /** What the names within a pair of brackets are. */
    enum Mode {
        PROCESS,
        VALUE,
        TIME,
        BINDERS,
        RANGE,
        CHANNELS,
        FORMULA,
        MODALITY,
        LAW_HEAD,
        WORDS
    }

    private static final TempiGrammarAccess GRAMMAR = Syntax.ofTempi().grammar();
    private static final Set<String> RELATIONS =
            Elements.keywordsReached(GRAMMAR.getRelationSymbolRule().getAlternatives()).stream()
                    .map(Keyword::getValue)
                    .collect(Collectors.toSet());
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}", "<", ">", "if", "then");

    /** @param outerNames how many names were bound when the frame opened */
    private record Frame(Mode mode, String closer, int outerNames) {}

    private final StatementForm form;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final List<String> bound = new ArrayList<>();
    private boolean declaring;

    ProcessRoles(StatementForm form) {
        this.form = form;
        Mode mode = Mode.PROCESS;
        if (form.rule() == GRAMMAR.getCalculusDeclarationRule()) {
            mode = Mode.WORDS;
        } else if (form.rule() == GRAMMAR.getConstantRule() || form.rule() == GRAMMAR.getSetDefinitionRule()) {
            mode = Mode.VALUE;
        } else if (form.rule() == GRAMMAR.getLawRule()) {
            mode = Mode.LAW_HEAD;
        }
        open(mode, form.terminator());
    }

    @Override
    public List<String> boundNames() {
        return List.copyOf(bound);
    }

    @Override
    public boolean isNested() {
        return frames.size() > 1;
    }

    Mode mode() {
        return frames.peek().mode();
    }

    @Override
    public Role next(Cursor cursor) {
        Lexeme token = cursor.token();
        if (cursor.position() == 0) {
            return token.kind() == Lexeme.Kind.UPPER_NAME ? Role.PROCESS : cursor.plainRole();
        }
        if (token.isName()) {
            return name(cursor);
        }
        Mode mode = mode();
        if (isNested() && token.is(frames.peek().closer())) {
            close(cursor);
        } else if (token.is("(", "[", "{", "if")
                || token.is("<") && (mode == Mode.PROCESS || mode == Mode.FORMULA || mode == Mode.MODALITY)) {
            open(modeAfter(cursor), CLOSERS.get(token.text()));
        } else {
            follow(token, mode);
        }
        Role plain = cursor.plainRole();
        if (token.is("tick")
                || plain == Role.NUMBER && mode == Mode.TIME
                || plain == Role.PLAIN && (mode == Mode.TIME || mode() == Mode.TIME)) {
            return Role.TIME;
        }
        if (token.is("'")) {
            return Role.OUTPUT;
        }
        return RELATIONS.contains(token.text()) && mode == Mode.PROCESS || token.is("|=") ? Role.KEYWORD : plain;
    }

    private void open(Mode mode, String closer) {
        frames.push(new Frame(mode, closer, bound.size()));
    }

    private void close(Cursor cursor) {
        Frame closed = frames.pop();
        if (closed.mode() == Mode.PROCESS || closed.mode() == Mode.FORMULA) {
            unbind(closed);
        }
        // The parameters of a definition stay bound to its end.
        if (closed.mode() == Mode.BINDERS && cursor.next().is("=", "{")) {
            switchTo(mode());
        }
    }

    private void switchTo(Mode mode) {
        open(mode, frames.pop().closer());
    }

    private void unbind(Frame frame) {
        bound.subList(frame.outerNames(), bound.size()).clear();
    }

    private void follow(Lexeme token, Mode mode) {
        declaring = token.is("new", "rec") || declaring && token.is(",") && mode == Mode.PROCESS;
        if (mode == Mode.PROCESS && !declaring && (token.is("+", "|", ",", "|=") || RELATIONS.contains(token.text()))) {
            unbind(frames.peek());
        }
        if (token.is("=") && !isNested() && form.rule() == GRAMMAR.getFormulaDefinitionRule()) {
            switchTo(Mode.FORMULA);
        } else if (token.is("using") && !isNested()) {
            switchTo(Mode.WORDS);
        } else if (token.is("|=", "when", "iff")) {
            switchTo(token.is("|=") ? Mode.FORMULA : Mode.VALUE);
        } else if (token.is(":") && form.rule() == GRAMMAR.getLawRule()) {
            switchTo(Mode.PROCESS);
        }
    }

    private Mode modeAfter(Cursor cursor) {
        Lexeme opener = cursor.token();
        Lexeme before = cursor.previous();
        boolean afterChannel = before.kind() == Lexeme.Kind.LOWER_NAME && cursor.position() > 1;
        if (opener.is("{")) {
            return Mode.CHANNELS;
        }
        if (mode() == Mode.FORMULA) {
            if (!opener.is("(")) {
                return before.is("within") ? Mode.TIME : Mode.MODALITY;
            }
            return before.is("forall", "exists")
                    ? Mode.RANGE
                    : before.kind() == Lexeme.Kind.UPPER_NAME ? Mode.VALUE : Mode.FORMULA;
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
            boolean opened = form.openers().contains(cursor.first().text());
            return form.isNamed() && cursor.position() == (opened ? 2 : 1) ? Mode.BINDERS : Mode.VALUE;
        }
        return afterChannel ? Mode.BINDERS : before.is("sum", "par") ? Mode.RANGE : Mode.PROCESS;
    }

    private Role name(Cursor cursor) {
        Lexeme token = cursor.token();
        Lexeme before = cursor.previous();
        Mode mode = mode();
        boolean upper = token.kind() == Lexeme.Kind.UPPER_NAME;
        boolean delay = mode == Mode.PROCESS && token.is("t") && cursor.next().is("[");
        if (mode == Mode.LAW_HEAD
                && token.is("where")
                && (!before.is("action", "time") || cursor.plainRole() == Role.KEYWORD)) {
            switchTo(Mode.VALUE);
            return Role.KEYWORD;
        }
        if (isKeywordHere(token, before, cursor.next()) || !delay && cursor.plainRole() == Role.KEYWORD) {
            return Role.KEYWORD;
        }
        if (declaring
                || mode == Mode.BINDERS
                || mode == Mode.LAW_HEAD
                || mode == Mode.RANGE && before.is("(")
                || mode == Mode.FORMULA && before.is("min", "max")) {
            bound.add(token.text());
            return upper ? Role.PROCESS : Role.BOUND_NAME;
        }
        if (mode == Mode.TIME || delay) {
            return Role.TIME;
        }
        if (!upper && bound.contains(token.text())) {
            return Role.BOUND_NAME;
        }
        if (mode == Mode.VALUE || mode == Mode.RANGE || before.is("\\") || mode == Mode.MODALITY && upper) {
            return Role.CONSTANT;
        }
        return upper ? Role.PROCESS : before.is("'") ? Role.OUTPUT : Role.INPUT;
    }

    /** The built-in names, and those keywords that keep their colour after an error, where the grammar cannot tell. */
    private boolean isKeywordHere(Lexeme token, Lexeme before, Lexeme after) {
        return switch (mode()) {
            case WORDS -> true;
            case LAW_HEAD -> token.is("for", "action", "time") && after.isName() && !before.is("action", "time");
            case FORMULA -> token.kind() == Lexeme.Kind.LOWER_NAME;
            case VALUE -> token.is("true", "false") || token.is("fresh") && after.is("(");
            default -> before.is("using");
        };
    }
}

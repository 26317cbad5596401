package org.tempi.ide.processes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        PATTERN,
        TYPE,
        DECLARED_CHANNELS,
        THEORIES,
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
    private static final String[] IN_RANGES = {"..", "+", "-", "*", "/", "%"};
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}", "<", ">", "if", "then");

    /** What a channel that has just been written is for. */
    private enum Subject {
        NONE,
        INPUT,
        OUTPUT
    }

    /**
     * @param outerNames how many names were bound when the frame opened
     * @param indexed the channel whose indices it holds
     */
    private record Frame(Mode mode, String closer, int outerNames, Subject indexed) {}

    /** @param channel whether it is a channel in CCS, where other bound names are values */
    private record Bound(String name, boolean channel) {}

    private final StatementForm form;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final DataNames names;
    private final List<Bound> bound = new ArrayList<>();
    private Subject subject = Subject.NONE;

    /** Whether a colon or an equals sign has made the rest of an item in a list a type or a value. */
    private boolean qualified;

    private boolean declaring;

    ProcessRoles(StatementForm form, DataNames names) {
        this.form = form;
        this.names = names;
        Mode mode = Mode.PROCESS;
        if (form.rule() == GRAMMAR.getCalculusDeclarationRule()) {
            mode = Mode.WORDS;
        } else if (form.rule() == GRAMMAR.getConstantRule()
                || form.rule() == GRAMMAR.getSetDefinitionRule()
                || isFunction()) {
            mode = Mode.VALUE;
        } else if (form.rule() == GRAMMAR.getLawRule()) {
            mode = Mode.LAW_HEAD;
        } else if (form.rule() == GRAMMAR.getDataTypeRule()) {
            mode = Mode.TYPE;
        } else if (form.rule() == GRAMMAR.getChannelDeclarationsRule()) {
            mode = Mode.DECLARED_CHANNELS;
        } else if (form.rule() == GRAMMAR.getUseRule()) {
            mode = Mode.THEORIES;
        }
        open(mode, form.terminator(), Subject.NONE);
    }

    private boolean isFunction() {
        return form.rule() == GRAMMAR.getFunctionDefinitionRule();
    }

    @Override
    public List<String> boundNames() {
        return bound.stream().map(Bound::name).toList();
    }

    /** Those of the bound names that are channels in CCS, or else the others. */
    List<String> boundNames(boolean channels) {
        return bound.stream()
                .filter(name -> name.channel() == channels)
                .map(Bound::name)
                .toList();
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
        Subject earlier = subject;
        subject = Subject.NONE;
        if (token.isName()) {
            Role role = name(cursor);
            if (token.kind() == Lexeme.Kind.LOWER_NAME && role != Role.KEYWORD && role != Role.TIME) {
                subject = cursor.previous().is("'") ? Subject.OUTPUT : Subject.INPUT;
            }
            return role;
        }
        Mode mode = mode();
        if (isNested() && token.is(frames.peek().closer())) {
            close(cursor);
        } else if (token.is("(", "[", "{", "if")
                || token.is("<") && (mode == Mode.PROCESS || mode == Mode.FORMULA || mode == Mode.MODALITY)) {
            open(modeAfter(cursor, earlier), CLOSERS.get(token.text()), token.is("[") ? earlier : Subject.NONE);
            qualified = false;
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

    private void open(Mode mode, String closer, Subject indexed) {
        frames.push(new Frame(mode, closer, bound.size(), indexed));
    }

    private void close(Cursor cursor) {
        Frame closed = frames.pop();
        subject = closed.indexed();
        qualified = mode() == Mode.PATTERN && closed.mode() == Mode.VALUE
                || mode() != Mode.TYPE && closed.mode() == Mode.TYPE;
        if (closed.mode() == Mode.PROCESS || closed.mode() == Mode.FORMULA) {
            unbind(closed);
        }
        // The parameters of a definition stay bound to its end.
        if (closed.mode() == Mode.BINDERS && cursor.next().is("=", "{")) {
            switchTo(mode());
        }
    }

    private void switchTo(Mode mode) {
        open(mode, frames.pop().closer(), Subject.NONE);
    }

    private void unbind(Frame frame) {
        bound.subList(frame.outerNames(), bound.size()).clear();
    }

    private void follow(Lexeme token, Mode mode) {
        qualified = !token.is(",") && (qualified || token.is(mode == Mode.PATTERN ? "=" : ":") && isNested());
        if (isFunction() && !isNested() && token.is(":", "=")) {
            switchTo(token.is(":") ? Mode.TYPE : Mode.VALUE);
        }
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

    private Mode modeAfter(Cursor cursor, Subject channel) {
        Lexeme opener = cursor.token();
        Lexeme before = cursor.previous();
        boolean afterChannel = channel != Subject.NONE && !(opener.is("[") && before.is("]"));
        if (isInType() || mode() == Mode.DECLARED_CHANNELS) {
            return Mode.TYPE;
        }
        if (isFunction() && cursor.position() == 2) {
            return Mode.BINDERS;
        }
        if (mode() == Mode.PATTERN && !qualified) {
            return Mode.PATTERN;
        }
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
        if (afterChannel) {
            return channel == Subject.OUTPUT ? Mode.VALUE : Mode.PATTERN;
        }
        return before.is("sum", "par") ? Mode.RANGE : Mode.PROCESS;
    }

    private boolean isInType() {
        return mode() == Mode.TYPE || qualified && (mode() == Mode.BINDERS || mode() == Mode.RANGE);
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
        Optional<Role> ofData = roleInData(cursor);
        if (ofData.isPresent()) {
            return ofData.get();
        }
        if (declaring
                || mode == Mode.BINDERS
                || mode == Mode.PATTERN
                || mode == Mode.LAW_HEAD
                || mode == Mode.RANGE && before.is("(")
                || mode == Mode.FORMULA && before.is("min", "max")) {
            bound.add(new Bound(token.text(), before.is("channel", "action")));
            return upper ? Role.PROCESS : Role.BOUND_NAME;
        }
        if (mode == Mode.TIME || delay) {
            return Role.TIME;
        }
        if (mode == Mode.VALUE || mode == Mode.RANGE) {
            return value(cursor);
        }
        if (!upper && (names.isCcs() ? boundNames(true) : boundNames()).contains(token.text())) {
            return Role.BOUND_NAME;
        }
        if (before.is("\\") || mode == Mode.MODALITY && upper) {
            return Role.CONSTANT;
        }
        return upper ? Role.PROCESS : before.is("'") ? Role.OUTPUT : Role.INPUT;
    }

    /** The role of a name in a declaration of data, a type or a pattern, unless it binds. */
    private Optional<Role> roleInData(Cursor cursor) {
        Lexeme token = cursor.token();
        boolean upper = token.kind() == Lexeme.Kind.UPPER_NAME;
        if (mode() == Mode.DECLARED_CHANNELS || mode() == Mode.THEORIES) {
            return Optional.of(mode() == Mode.THEORIES ? Role.PROCESS : Role.INPUT);
        }
        if (isFunction() && cursor.position() == 1) {
            return Optional.of(Role.OPERATION);
        }
        if (isInType()) {
            boolean inRange = cursor.previous().is(IN_RANGES) || cursor.next().is(IN_RANGES);
            return Optional.of(
                    names.declaresConstructor(token)
                            ? Role.CONSTRUCTOR
                            : upper && !inRange ? Role.SORT : value(cursor));
        }
        if (mode() != Mode.PATTERN) {
            return Optional.empty();
        }
        if (qualified || upper && !cursor.next().is("(") || names.isCcs() && token.is("true", "false")) {
            return Optional.of(value(cursor));
        }
        return cursor.next().is("(")
                ? Optional.of(Role.CONSTRUCTOR)
                : names.roleOf(token).filter(Role.CONSTRUCTOR::equals);
    }

    private Role value(Cursor cursor) {
        Lexeme token = cursor.token();
        if (cursor.next().is("(")) {
            return names.roleOf(token).filter(Role.CONSTRUCTOR::equals).orElse(Role.OPERATION);
        }
        if (token.kind() == Lexeme.Kind.LOWER_NAME && boundNames().contains(token.text())) {
            return Role.BOUND_NAME;
        }
        if (token.is("true", "false")) {
            return Role.KEYWORD;
        }
        // Only a channel takes an index.
        return names.isCcs() && cursor.next().is("[")
                ? Role.INPUT
                : names.roleOf(token).orElse(Role.CONSTANT);
    }

    /** The built-in names, and those keywords that keep their colour after an error, where the grammar cannot tell. */
    private boolean isKeywordHere(Lexeme token, Lexeme before, Lexeme after) {
        return switch (mode()) {
            case WORDS -> true;
            case LAW_HEAD -> token.is("for", "action", "time") && after.isName() && !before.is("action", "time");
            case FORMULA -> token.kind() == Lexeme.Kind.LOWER_NAME;
            case VALUE ->
                token.is("true", "false")
                        || token.is("fresh")
                                && after.is("(")
                                && names.roleOf(token).isEmpty();
            default -> before.is("using");
        };
    }
}

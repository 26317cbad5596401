package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.result.Code;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Fault;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.syntax.SyntaxError;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** What other tools and papers write where Tempi has another form. The error covers just the text that its pattern matches. */
public enum ForeignForm {
    COMMENT("\\*", "a comment starts with //, not with * as in CAAL and the Concurrency Workbench"),
    DELAY("[0-9]++(?=\\s*+\\.)", "a numeral cannot be a channel; CAAL's delay 2.P is t[2].P here"),
    INTERVAL("[0-9]++(\\s*+,\\s*+[0-9]++)?", "CAAL's delays <3> and <2,6> are <tick[3]> and <tick[2..6]> here"),
    EQUATION("\\p{Lu}[\\p{L}0-9_']*+\\s++(?i:max|min)\\s*+=", "CAAL's X max= F is formula X = max X. F here"),
    COMMAND(
            "(prop|relabel)(?=\\s++\\p{Lu})|(checkprop|cp|eq|strongeq|cong|branchingeq|mayeq|maypre)(?=\\s*+\\()",
            "this is a command of the Concurrency Workbench; tpi convert translates a whole script"),
    HYPHEN(
            "\\p{L}[\\p{L}0-9_']*+(-[\\p{L}0-9][\\p{L}0-9_']*+)++",
            "a name cannot have a hyphen, as it can in CAAL and the Concurrency Workbench; write _"),
    RESTRICTION(
            "\\(\\s*+(new(?![\\p{L}0-9_'])|[ν^])\\s*+[\\p{L}_][\\p{L}0-9_',\\s]*+\\)(\\s*+\\.)?",
            "the restriction (new m)P, (νm)P or (^m)P is new m.P here"),
    OUTPUT(
            "[\\p{L}_][\\p{L}0-9_']*+\\s*+[<⟨](?![~<=])(?=[^;>⟩]*+[>⟩])",
            "an output begins with a quote: a<b> is 'a<b> here");

    /** How many tokens before the one at fault a form may begin. */
    private static final int REACH = 40;

    private final Pattern pattern;
    private final String message;

    ForeignForm(String pattern, String message) {
        this.pattern = Pattern.compile(pattern);
        this.message = message;
    }

    /** The form that an error is about. */
    public static Optional<ForeignForm> withMessage(String message) {
        return Arrays.stream(values())
                .filter(form -> form.message.equals(message))
                .findFirst();
    }

    /** @param start the first token of the statement */
    static Optional<SyntaxError> at(
            Fault fault, String text, Statements tokens, int start, TempiGrammarAccess grammar) {
        int index = tokens.tokens().indexOf(fault.found());
        for (int first = Math.max(start, index - REACH); first <= index; first++) {
            for (ForeignForm form : values()) {
                Matcher match =
                        form.pattern.matcher(text).region(tokens.at(first).start(), text.length());
                if (form.fits(fault, index - first, first == start, grammar)
                        && match.lookingAt()
                        && match.end() > fault.found().start()) {
                    Code code = form == DELAY ? Code.NUMERAL_AS_CHANNEL : Code.SYNTAX;
                    return Optional.of(new SyntaxError(new Span(match.start(), match.end()), code, form.message));
                }
            }
        }
        return Optional.empty();
    }

    /** As in {@code [a*]ff}, which is no comment in any tool. */
    private static boolean isRepetition(Fault fault) {
        return fault.previous().end() == fault.found().start()
                && fault.next().start() == fault.found().end()
                && fault.next().is("]", ">", ")", ";", ".");
    }

    /** Where a text has a name with hyphens. Where the grammar takes a minus sign, as in {@code t[n-1]}, that is what it is. */
    public static List<Span> hyphenated(String name, String text) {
        Statements tokens = new Statements(Scanner.tokens(text));
        Matcher match = HYPHEN.pattern.matcher(text);
        List<Span> uses = new ArrayList<>();
        for (int start = 0, end; start < tokens.tokens().size(); start = end + 1) {
            end = tokens.endOf(start);
            Continuations allowed = Syntax.ofTempi().start();
            int read = tokens.formAt(start).terminator().equals(";") ? 0 : text.length();
            for (Lexeme token : tokens.tokens().subList(start, end)) {
                if (token.start() < read) {
                    continue;
                }
                allowed = allowed.after(token.type());
                if (match.region(token.start(), text.length()).lookingAt() && !allowed.accepts("-")) {
                    read = match.end();
                    if (match.group().equals(name)) {
                        uses.add(new Span(match.start(), match.end()));
                    }
                }
            }
        }
        return uses;
    }

    /** @param back how many tokens before the one at fault the form would begin */
    private boolean fits(Fault fault, int back, boolean opensStatement, TempiGrammarAccess grammar) {
        return switch (this) {
            case COMMENT -> back == 0 && !fault.allowed().accepts(Vocabulary.INT) && !isRepetition(fault);
            case DELAY -> back == 0 && fault.allowed().expects(grammar.getUnaryRule());
            case INTERVAL -> back == 0 && fault.allowed().expects(grammar.getActionPatternRule());
            case EQUATION, COMMAND -> opensStatement;
            case HYPHEN -> back == 1 && fault.found().is("-");
            case RESTRICTION -> back > 0;
            case OUTPUT ->
                back == 1
                        && fault.previous().kind() == Lexeme.Kind.LOWER_NAME
                        && fault.allowed().accepts("(");
        };
    }
}

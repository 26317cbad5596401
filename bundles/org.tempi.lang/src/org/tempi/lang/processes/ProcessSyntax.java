package org.tempi.lang.processes;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.result.Code;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.BlockSyntax;
import org.tempi.lang.syntax.Fault;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.syntax.SyntaxError;
import org.tempi.lang.text.Lexeme;
import org.tempi.lts.logic.Formula;

/** The wording of syntax errors in processes, checks, laws and formulas. */
public final class ProcessSyntax implements BlockSyntax {
    private final TempiGrammarAccess grammar;

    public ProcessSyntax(TempiGrammarAccess grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<AbstractRule> statements() {
        return List.of(
                grammar.getDefinitionRule(),
                grammar.getFormulaDefinitionRule(),
                grammar.getCheckRule(),
                grammar.getLawRule(),
                grammar.getConstantRule(),
                grammar.getSetDefinitionRule(),
                grammar.getDataTypeRule(),
                grammar.getFunctionDefinitionRule(),
                grammar.getChannelDeclarationsRule(),
                grammar.getUseRule(),
                grammar.getCalculusDeclarationRule());
    }

    @Override
    public String describe(StatementForm form, String name) {
        if (form.rule() == grammar.getDefinitionRule()) {
            return name.isEmpty() ? "the definition" : "the definition of " + name;
        }
        if (form.rule() == grammar.getFormulaDefinitionRule()) {
            return ("the formula " + name).strip();
        }
        if (form.rule() == grammar.getDataTypeRule() || form.rule() == grammar.getFunctionDefinitionRule()) {
            return ((form.rule() == grammar.getDataTypeRule() ? "the type " : "the function ") + name).strip();
        }
        return form.rule() == grammar.getConstantRule()
                ? ("the constant " + name).strip()
                : BlockSyntax.super.describe(form, name);
    }

    /** A match may compare a constant, and a channel may be called check. */
    @Override
    public boolean continuesAt(Statements tokens, int index) {
        Lexeme token = tokens.at(index);
        return index > 0
                && (token.kind() == Lexeme.Kind.UPPER_NAME
                                && tokens.at(index - 1).is("[")
                        || token.is("check")
                                && tokens.at(index + 1).kind() == Lexeme.Kind.SYMBOL
                                && tokens.at(index - 1).is(".", "+", "|", "'"));
    }

    @Override
    public boolean isMeantAsName(Fault fault) {
        return !hidesPrefix(fault) && (!expectsProcess(fault) || fault.next().is(".", ";"));
    }

    private static boolean hidesPrefix(Fault fault) {
        return fault.previous().is("[")
                && fault.found().is("tau")
                && fault.next().is("/");
    }

    private boolean expectsProcess(Fault fault) {
        return fault.allowed().expects(grammar.getUnaryRule());
    }

    private static boolean followsProcess(Fault fault) {
        return fault.allowed().accepts("|");
    }

    @Override
    public Optional<SyntaxError> foreignForm(Fault fault, String text, Statements tokens, int start) {
        return ForeignForm.at(fault, text, tokens, start, grammar);
    }

    @Override
    public Optional<SyntaxError> diagnose(Fault fault) {
        Lexeme previous = fault.previous();
        Lexeme found = fault.found();
        if (fault.isAtStart()) {
            return found.kind() == Lexeme.Kind.LOWER_NAME && fault.next().is("=", "(")
                    ? Optional.of(fault.error(
                            "the name of a process starts with a capital, and " + found.text() + " does not"))
                    : Optional.empty();
        }
        if (previous.is("0") && found.is(".", "(") && followsProcess(fault)) {
            return Optional.of(numeralAsChannel(previous));
        }
        if (found.kind() == Lexeme.Kind.NUMBER
                && (previous.is("'") || expectsProcess(fault) && fault.next().is(".", "("))) {
            return Optional.of(numeralAsChannel(found));
        }
        if (previous.kind() == Lexeme.Kind.UPPER_NAME && found.is(".") && followsProcess(fault)) {
            return Optional.of(fault.error("only an action can come before a dot; " + previous.text()
                    + " starts with a capital, so it is a process"));
        }
        if (hidesPrefix(fault)) {
            return Optional.of(fault.error("this is an index; to hide a prefix, put it in brackets, as in (a)[tau/a]"));
        }
        if (endsPattern(fault) && found.is(":", "+", "-", "*", "/", "%", "++")) {
            return Optional.of(fault.error(
                    found.is(":")
                            ? "an input takes no type; in CCS, declare its channel, as in `channel a(0..3);`"
                            : "an input binds a name; in CCS, to match the value of an expression, put = before it"));
        }
        if (previous.is("new", "rec", "sum", "par", "if") && found.is(".", ";")) {
            return Optional.of(fault.reserved(previous));
        }
        if (previous.kind() == Lexeme.Kind.LOWER_NAME
                && fault.allowed().accepts("implies")
                && fault.allowed().accepts("or")
                && !fault.allowed().accepts("+")
                && Formula.Atom.named(previous.text()).isEmpty()
                && found.is("(", "[", "<", "not")) {
            return Optional.of(new SyntaxError(
                    previous.span(),
                    Code.SYNTAX,
                    previous.text()
                            + " is not an operator of formulas, as always, possibly, eventually and within[n] are;"
                            + " the name of a formula starts with a capital"));
        }
        return found.is("else")
                ? Optional.of(fault.error("this else belongs to no if; a + or | after then needs brackets"))
                : Optional.empty();
    }

    private boolean endsPattern(Fault fault) {
        return fault.previous().kind() == Lexeme.Kind.LOWER_NAME
                && fault.needs(")")
                && !fault.allowed().accepts("+")
                && GrammarUtil.containingRule(fault.allowed().needed().get(0)) == grammar.getPrefixActionRule();
    }

    private static SyntaxError numeralAsChannel(Lexeme numeral) {
        return new SyntaxError(
                numeral.span(), Code.NUMERAL_AS_CHANNEL, "the numeral " + numeral.text() + " cannot be a channel");
    }

    @Override
    public Optional<String> operand(Fault fault) {
        Continuations allowed = fault.allowed();
        if (expectsProcess(fault)) {
            return Optional.of("a process");
        }
        if (allowed.expects(grammar.getInputPatternRule())) {
            return Optional.of("a name or a pattern");
        }
        if (allowed.expects(grammar.getTypeFormRule())) {
            return Optional.of("a type, such as Int or 0..3");
        }
        if (allowed.expects(grammar.getActionPatternRule())) {
            return Optional.of("an action");
        }
        if (allowed.expects(grammar.getFormulaUnaryRule())) {
            return Optional.of("a formula");
        }
        return allowed.expects(grammar.getChannelListRule())
                ? Optional.of("a set of channels, such as {a, b}")
                : Optional.empty();
    }

    @Override
    public Optional<String> punctuation(Fault fault) {
        if (followsProcess(fault) && (fault.found().isName() || fault.found().is("(", "'", "tau", "0"))) {
            return Optional.of("an operator such as . + or |");
        }
        if (fault.needs("~")) {
            return Optional.of("a relation such as ~, ~~ or |=");
        }
        if (fault.needs("[")
                && GrammarUtil.containingRule(fault.allowed().needed().get(0)) == grammar.getAtomRule()) {
            return Optional.of("a number of ticks, as in <P, Q>[3],");
        }
        return fault.needs(">") && fault.allowed().accepts(",") ? Optional.of("> or a comma") : Optional.empty();
    }
}

package org.tempi.lang.theories;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.xtext.AbstractRule;
import org.tempi.core.text.Phrases;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.BlockSyntax;
import org.tempi.lang.syntax.Fault;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.syntax.SyntaxError;
import org.tempi.lang.text.Lexeme;

/** The wording of syntax errors in theories. */
public final class TheorySyntax implements BlockSyntax {
    private static final Map<String, String> NOUNS = Map.of(
            "eq",
            "equation",
            "beq",
            "equation",
            "trans",
            "transition",
            "check",
            "check",
            "law",
            "law",
            "refute",
            "refute",
            "reduce",
            "reduce");

    /** Words of CafeOBJ and Maude, and what stands for them here. */
    private static final Map<String, String> FOREIGN = Map.of(
            "ceq", "eq", "cq", "eq", "bceq", "beq", "ctrans", "trans", "rl", "trans", "ops", "op", "bop", "op", "vars",
            "var", "sorts", "sort", "red", "reduce");

    private final TempiGrammarAccess grammar;

    public TheorySyntax(TempiGrammarAccess grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<AbstractRule> statements() {
        return List.of(grammar.getTheoryDefinitionRule());
    }

    @Override
    public Optional<AbstractRule> members() {
        return Optional.of(grammar.getTheoryMemberRule());
    }

    @Override
    public String describeMember(Lexeme first) {
        return "this " + NOUNS.getOrDefault(first.text(), "declaration");
    }

    /** They end in a semicolon and a brace, and one of the first two opens as a member does. */
    @Override
    public OptionalInt endOfStrayMembers(Statements tokens, int start) {
        boolean hasMember = LostMembers.opensMember(tokens.at(start));
        int pieces = 1;
        int index = start;
        for (; !tokens.at(index).is("}"); index++) {
            Lexeme token = tokens.at(index);
            if (token.kind() == Lexeme.Kind.END || pieces > 1 && (token.is("{") || !hasMember)) {
                return OptionalInt.empty();
            }
            if (token.is(";", "{") && pieces++ == 1) {
                hasMember |= LostMembers.opensMember(tokens.at(index + 1));
            }
        }
        return hasMember
                        && !tokens.at(start).is("automaton")
                        && tokens.at(index - 1).is(";")
                ? OptionalInt.of(index)
                : OptionalInt.empty();
    }

    @Override
    public boolean isMeantAsName(Fault fault) {
        return !expectsTerm(fault)
                || fault.next().is("(") && fault.next().start() == fault.found().end();
    }

    private boolean expectsTerm(Fault fault) {
        return fault.allowed().expects(grammar.getTermFactorRule());
    }

    private static boolean followsTerm(Fault fault) {
        return fault.allowed().accepts("or");
    }

    @Override
    public Optional<SyntaxError> diagnose(Fault fault) {
        Lexeme found = fault.found();
        if (fault.allowed().expects(grammar.getTheoryMemberRule())) {
            return Optional.of(fault.error(badMember(found)));
        }
        if (found.is(".") && fault.allowed().accepts(";")) {
            return Optional.of(fault.error(
                    fault.next().kind() == Lexeme.Kind.NUMBER && fault.next().start() == found.end()
                            ? "the numbers of a theory are integers"
                            : "in a theory a statement ends in ; and not in a dot"));
        }
        if (found.is(")") && fault.previous().is("(") && !fault.allowed().expects(grammar.getTheoryBaseRule())) {
            return Optional.of(fault.error("the brackets are empty; a constant is written without them"));
        }
        if (fault.allowed().expects(grammar.getOperationAttributeRule())) {
            return Optional.of(fault.error("expected an attribute: ctor, assoc, comm, or id: with a unit"));
        }
        if (found.is("-") && fault.next().is(">") && fault.allowed().accepts(";")) {
            return Optional.of(fault.error("the sorts of the arguments go in brackets, as in op f(Nat, Nat): Nat;"));
        }
        return followsTerm(fault) || expectsTerm(fault) ? inTerm(fault).map(fault::error) : Optional.empty();
    }

    private static String badMember(Lexeme found) {
        if (found.is(";")) {
            return "this ; ends no statement";
        }
        String shown = found.kind() == Lexeme.Kind.STRING
                ? "a text in quotes"
                : '"' + Phrases.abbreviate(found.text(), 40) + '"';
        return FOREIGN.containsKey(found.text())
                ? "a theory has no " + found.text() + "; write " + FOREIGN.get(found.text())
                : "expected sort, type, op, var, eq, beq, trans, check, reduce, law, refute or }, but found " + shown;
    }

    private Optional<String> inTerm(Fault fault) {
        Lexeme found = fault.found();
        if (expectsTerm(fault)) {
            if (found.is(">") && fault.previous().is("-")) {
                return Optional.of("there is no -> in a theory; an equation has =, and a transition =>");
            }
            return Optional.of("not binds more loosely than " + fault.previous().text() + ", so here it needs brackets")
                    .filter(any -> found.is("not"));
        }
        if (found.is("=", "=>", "==>", "~") && (fault.needs("=") || fault.needs("=>"))) {
            return Optional.of(
                    fault.needs("=") ? "an equation has = between its sides" : "a transition has => between its sides");
        }
        if (found.is("=>") && fault.allowed().accepts("==>")) {
            return Optional.of("a search is written with ==>");
        }
        if (found.is("=")) {
            return Optional.of(
                    "= stands only between the two sides of an equation, a check or a law; within a term, write ==");
        }
        if (found.is("~") && fault.allowed().accepts("==>")) {
            return Optional.of("~ can stand only in a law or a refute");
        }
        if (found.is("if") && fault.allowed().accepts(";")) {
            return Optional.of(
                    "there can be no condition here; an equation, a transition, a law and a search each take one");
        }
        return found.is(";") && fault.needs("else") ? Optional.of("an if in a term needs an else") : Optional.empty();
    }

    @Override
    public Optional<String> operand(Fault fault) {
        Continuations allowed = fault.allowed();
        if (expectsTerm(fault)) {
            return Optional.of("a term");
        }
        if (allowed.expects(grammar.getOperationHeadRule())) {
            return Optional.of("an operation");
        }
        if (allowed.expects(grammar.getSortReferenceRule()) || allowed.expects(grammar.getSortNameRule())) {
            return Optional.of("a sort");
        }
        return allowed.expects(grammar.getTheoryNameRule()) ? Optional.of("a name") : Optional.empty();
    }

    @Override
    public Optional<String> punctuation(Fault fault) {
        if (followsTerm(fault)
                && (fault.found().isWord() || fault.found().kind() == Lexeme.Kind.NUMBER)
                && !fault.found().is("if", "then", "else")) {
            return Optional.of("an operator, or arguments in brackets,");
        }
        return fault.needs(":") && fault.allowed().accepts(",")
                ? Optional.of(": and the sort of the result")
                : Optional.empty();
    }
}

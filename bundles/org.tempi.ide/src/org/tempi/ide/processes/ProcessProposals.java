package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.processes.ProcessRoles.Mode;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.processes.Using;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Relation;

/** Offers what the calculus and the names in scope allow at one place. */
final class ProcessProposals {
    private final TempiGrammarAccess grammar = Syntax.ofTempi().grammar();
    private final Proposals proposals;
    private final Unit unit;
    private final Calculus calculus;
    private final List<Lexeme> statement;
    private final Continuations allowed;
    private final DataProposals data;

    ProcessProposals(Proposals proposals) {
        this.proposals = proposals;
        unit = proposals.analysis().unit();
        calculus = unit.calculus();
        statement = proposals.statement();
        allowed = proposals.allowed();
        data = new DataProposals(proposals);
    }

    void addAll() {
        // A definition needs no keyword, and templates stand for the other two.
        proposals.withhold("agent", "t", "fresh");
        if (allowed.expects(grammar.getNegationRule())) {
            proposals.withhold("not");
        }
        if (statement.isEmpty()) {
            addStatements();
        }
        proposals.roles(ProcessRoles.class).ifPresent(this::addWithin);
    }

    private void addStatements() {
        if (proposals.isAtStartOfFile()) {
            proposals.addKeywords(List.of("calculus"));
        } else {
            proposals.withhold("calculus");
        }
        if (calculus.passesNames()) {
            proposals.withhold("set", "type", "function", "channel", "use");
        } else {
            data.addStatements();
        }
        proposals.addTemplate("check two processes", "check \"${label}\": ${P} ~ ${Q};");
        proposals.addTemplate("check a formula", "check \"${label}\": ${P} |= ${deadlock_free};");
        proposals.addTemplate("name a formula", "formula ${Name} = ${tt};");
        proposals.addTemplate("law for all processes", "law \"${label}\" for P, Q: ${P} ~ ${Q};");
    }

    private void withholdOtherCalculi() {
        if (calculus.passesNames()) {
            proposals.withhold("rec", "if", "sum", "par", "channel");
        } else {
            proposals.withhold("new");
        }
        if (!calculus.isTimed()) {
            proposals.withhold("tick", "time", "within");
        }
    }

    private void addWithin(ProcessRoles roles) {
        Mode mode = roles.mode();
        withholdOtherCalculi();
        if (proposals.isIn(grammar.getFunctionDefinitionRule())) {
            proposals.withhold("channel");
        }
        if (!calculus.passesNames() && addData(roles)) {
            return;
        }
        if (proposals.isIn(grammar.getCalculusDeclarationRule())) {
            proposals.addKeywords(
                    statement.size() == 1
                            ? Arrays.stream(Calculus.values())
                                    .map(Calculus::toString)
                                    .toList()
                            : proposals.follows("timed") ? List.of("pi") : List.of());
        } else if (proposals.follows("using") || mode == Mode.WORDS && proposals.follows(",")) {
            statement.stream()
                    .filter(token -> Relation.of(token.text(), "").isPresent())
                    .reduce((first, last) -> last)
                    .ifPresent(symbol -> proposals.addKeywords(wordsLeft(symbol.text())));
        } else if (proposals.follows("\\")) {
            proposals.addNames(unit.sets().keySet(), Proposal.Kind.SET, "set");
        } else if (allowed.expects(grammar.getUnaryRule())) {
            addProcesses();
        } else if (allowed.expects(grammar.getFormulaUnaryRule())) {
            addFormulas();
        } else if (proposals.follows("'")
                || allowed.expects(grammar.getChannelNameRule())
                || allowed.accepts(Vocabulary.LOWER_ID) && mode == Mode.CHANNELS) {
            addChannels();
            if (mode == Mode.MODALITY) {
                proposals.addNames(
                        unit.sets().keySet().stream()
                                .filter(name -> Scanner.scan(name).get(0).kind() == Lexeme.Kind.UPPER_NAME)
                                .toList(),
                        Proposal.Kind.SET,
                        "set");
            }
        } else if (allowed.expects(grammar.getFactorRule())) {
            addValues(roles);
        } else if (allowed.expects(grammar.getRelationSymbolRule())) {
            addRelations();
        }
    }

    /** Tells whether the place is one that only data has. */
    private boolean addData(ProcessRoles roles) {
        if (allowed.expects(grammar.getTheoryBaseRule())) {
            data.addTheories();
        } else if (allowed.expects(grammar.getTypeFormRule())) {
            data.addTypes();
        } else if (allowed.expects(grammar.getInputPatternRule())) {
            data.addPatterns(roles);
        } else if (allowed.expects(grammar.getChannelDeclarationRule())) {
            addChannels();
        } else if (allowed.expects(grammar.getFactorRule()) && data.isAtChannelArgument(roles)) {
            proposals.withhold("if");
            addChannels();
        } else {
            return false;
        }
        return true;
    }

    /** After a variant only {@code untimed} may follow, and after that only a variant. */
    private List<String> wordsLeft(String symbol) {
        List<Lexeme> written = statement.stream()
                .dropWhile(token -> !token.is("using"))
                .filter(Lexeme::isName)
                .toList();
        return Using.wordsAfter(symbol, calculus).stream()
                .filter(word -> written.stream()
                        .noneMatch(token -> token.text().equals(Using.UNTIMED) == word.equals(Using.UNTIMED)))
                .toList();
    }

    private void addProcesses() {
        proposals.addBoundNames(Lexeme.Kind.UPPER_NAME, "process variable");
        for (ProcessDeclaration declaration : unit.processes().values()) {
            if (declaration instanceof Definition definition) {
                addCall(
                        definition.getName(),
                        definition.getParameters().stream().map(Binder::getName).toList());
            }
        }
        // The definition that is being written is not in the model while it is unfinished.
        List<Lexeme> head = statement.stream()
                .dropWhile(token -> token.is("agent"))
                .takeWhile(token -> !token.is("="))
                .toList();
        if (!head.isEmpty() && head.get(0).kind() == Lexeme.Kind.UPPER_NAME) {
            addCall(head.get(0).text(), parametersIn(head));
        }
        addChannels();
        if (calculus.isTimed()) {
            proposals.addTemplate("t[n] delay", "t[${1}].${P}");
            proposals.addTemplate("t[l..u] interval", "t[${1}..${2}].${P}");
        }
        if (calculus == Calculus.RTCCS) {
            proposals.addTemplate("timeout", "<${P}, ${Q}>[${1}]");
        }
    }

    /** The names of the parameters, without their types and the word {@code channel}. */
    private static List<String> parametersIn(List<Lexeme> head) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        boolean inType = false;
        for (int i = 1; i < head.size() - 1; i++) {
            Lexeme token = head.get(i);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            inType = token.is(":") || inType && !(depth == 1 && token.is(","));
            if (!inType && token.isName() && !head.get(i + 1).isName()) {
                names.add(token.text());
            }
        }
        return names;
    }

    private void addCall(String name, List<String> parameters) {
        proposals.addCall(name, parameters, Proposal.Kind.PROCESS, "process");
    }

    private void addChannels() {
        if (calculus.passesNames()) {
            proposals.addBoundNames(Lexeme.Kind.LOWER_NAME, "bound name");
        } else {
            proposals
                    .roles(ProcessRoles.class)
                    .ifPresent(roles ->
                            proposals.addNames(roles.boundNames(true), Proposal.Kind.BOUND_NAME, "bound name"));
            proposals.addNames(unit.channels().keySet(), Proposal.Kind.CHANNEL, "declared channel");
        }
        proposals.addChannels();
    }

    private void addValues(ProcessRoles roles) {
        if (calculus.passesNames()) {
            proposals.addValues();
        } else {
            data.addValues(roles);
        }
        if (calculus.passesNames() && roles.mode() != Mode.TIME && !proposals.isIn(grammar.getConstantRule())) {
            addChannels();
        }
        if (proposals.isIn(grammar.getLawRule()) && allowed.expects(grammar.getNegationRule())) {
            proposals.addTemplate("fresh", "fresh(${a}, ${P})");
        }
    }

    private void addFormulas() {
        proposals.addBoundNames(Lexeme.Kind.UPPER_NAME, "fixed-point variable");
        proposals.addKeywords(Arrays.stream(Formula.Atom.values())
                .filter(atom -> (atom != Formula.Atom.TIMELOCK_FREE || calculus.isTimed())
                        && (atom != Formula.Atom.INOPERABLE || calculus == Calculus.TIMED_PI))
                .map(Formula.Atom::toString)
                .toList());
        unit.formulas()
                .forEach((name, formula) -> proposals.addCall(
                        name,
                        formula.getParameters().stream().map(Binder::getName).toList(),
                        Proposal.Kind.FORMULA,
                        "formula"));
        proposals.addTemplate("never", "always [${a}]ff");
        if (calculus.isTimed()) {
            proposals.addTemplate("response in time", "always [${a}] within[${1}] <${b}>tt");
        }
    }

    private void addRelations() {
        Arrays.stream(Relation.values())
                .filter(relation -> relation.variant().isEmpty())
                .forEach(relation -> proposals.add(
                        relation.symbol(), Proposal.Kind.KEYWORD, relation.adjective(), relation.symbol()));
        proposals.addKeywords(allowed.accepts("|=") ? List.of("|=") : List.of());
    }
}

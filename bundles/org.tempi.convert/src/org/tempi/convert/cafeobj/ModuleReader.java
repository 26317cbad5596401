package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.convert.source.Token;

/** Reads the declarations of one module, or of one that has been opened. */
final class ModuleReader {
    static final Set<String> IMPORTS = Set.of("pr", "protecting", "ex", "extending", "us", "using", "inc", "including");

    private static final Set<String> OPERATORS =
            Set.of("op", "ops", "bop", "bops", "pred", "preds", "pd", "pds", "bpred", "bpreds", "bpd", "bpds");
    private static final Set<String> BLOCKS = Set.of("imports", "signature", "axioms", "axiom");
    private static final Set<String> OTHERS = Set.of("[", "*", "var", "vars", "let");
    private static final Set<String> COMMANDS = Set.of("red", "reduce", "close", "eof");

    final Module module;

    private final ModuleExpressions expressions;
    private final Effort effort;
    private final OperatorReader operators;
    private final Set<String> variableNames = new HashSet<>();

    ModuleReader(Module module, ModuleExpressions expressions, Effort effort) {
        this.module = module;
        this.expressions = expressions;
        this.effort = effort;
        operators = new OperatorReader(module, effort);
    }

    static boolean isDeclaration(Token token) {
        String word = token.text();
        return IMPORTS.contains(word)
                || OPERATORS.contains(word)
                || OTHERS.contains(word)
                || AxiomReader.KEYWORDS.containsKey(word);
    }

    /** Whether a statement begins here, which ends one that has no full stop. */
    static boolean begins(Token token) {
        return isDeclaration(token) || BLOCKS.contains(token.text()) || COMMANDS.contains(token.text());
    }

    /** From the opening brace to the closing one. */
    void body(Lexer lexer) {
        Token opening = lexer.expect("{");
        int depth = 1;
        while (depth > 0) {
            Token token = lexer.peekStatement();
            lexer.commentsBefore(token).forEach(comment -> module.add(new Member.Remark(comment)));
            if (token.isEnd()) {
                throw opening.refusal("this '{' is not closed");
            }
            lexer.take();
            if (token.is("}")) {
                depth--;
            } else if (BLOCKS.contains(token.text())) {
                lexer.expect("{");
                depth++;
            } else if (isDeclaration(token)) {
                declaration(token, lexer);
            } else if (!token.is(".")) {
                throw token.refusal("cannot translate " + token.quoted() + " in a module");
            }
        }
        finish();
    }

    void finish() {
        operators.finish();
    }

    void declaration(Token keyword, Lexer lexer) {
        effort.at(keyword);
        String word = keyword.text();
        if (IMPORTS.contains(word)) {
            lexer.expect("(");
            module.include(expressions.read(lexer, module));
            lexer.expect(")");
        } else if (OPERATORS.contains(word)) {
            operators.read(keyword, lexer);
        } else if (word.equals("[")) {
            sorts(keyword, lexer, false);
        } else if (word.equals("*")) {
            lexer.expect("[");
            sorts(keyword, lexer, true);
            lexer.expect("*");
        } else if (word.equals("let")) {
            Token name = lexer.name();
            lexer.expect("=");
            module.abbreviations.put(
                    name.text(), new TermReader(module, keyword, effort).term(lexer.sentence(keyword)));
        } else if (word.startsWith("var")) {
            variables(keyword, lexer);
        } else {
            module.add(AxiomReader.read(keyword, lexer, module, effort));
        }
    }

    private void sorts(Token keyword, Lexer lexer, boolean hidden) {
        do {
            Map<String, Sort> added = new LinkedHashMap<>();
            List<List<Sort>> order = new ArrayList<>();
            do {
                List<Sort> group = new ArrayList<>();
                do {
                    Token name = lexer.name();
                    boolean known = name.text().contains(".")
                            || name.text().startsWith("?")
                            || !module.sortsNamed(name.text()).isEmpty();
                    group.add(
                            known
                                    ? module.sort(name)
                                    : added.computeIfAbsent(name.text(), text -> new Sort(text, hidden, 0)));
                } while (lexer.atName() && !lexer.at("<"));
                order.add(group);
            } while (lexer.accept("<"));
            module.add(new Member.Sorts(keyword, List.copyOf(added.values()), order));
        } while (lexer.accept(","));
        lexer.expect("]");
    }

    private void variables(Token keyword, Lexer lexer) {
        List<Token> names = new ArrayList<>();
        do {
            names.add(lexer.name());
        } while (!lexer.accept(":"));
        Sort sort = module.sort(lexer.name());
        // CafeOBJ ignores a second declaration of a variable, whatever its sort.
        List<Term.Variable> variables = names.stream()
                .map(Token::text)
                .filter(variableNames::add)
                .map(name -> new Term.Variable(name, sort))
                .toList();
        variables.forEach(variable -> module.variables.put(variable.name(), variable));
        module.add(new Member.Variables(keyword, variables));
    }
}

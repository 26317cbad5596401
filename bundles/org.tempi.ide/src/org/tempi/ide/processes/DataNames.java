package org.tempi.ide.processes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.ide.assist.Role;
import org.tempi.ide.sketch.TheoryEditing;
import org.tempi.lang.syntax.Statements;
import org.tempi.lang.text.Lexeme;
import org.tempi.process.term.Calculus;

/** The constructors, functions and constants that a file declares or uses, read from its tokens alone. */
final class DataNames {
    private final Map<String, Role> roles = new HashMap<>();
    private final Set<Integer> declaredConstructors = new HashSet<>();
    private final List<String> used = new ArrayList<>();
    private boolean ccs;

    DataNames(List<Lexeme> tokens) {
        Statements statements = new Statements(tokens);
        for (int start = 0; start < tokens.size() - 1; ) {
            int end = statements.endOf(start);
            read(tokens.subList(start, end));
            start = end + 1;
        }
        if (!used.isEmpty()) {
            TheoryEditing.operationsOf(used, tokens).forEach(roles::putIfAbsent);
        }
    }

    private void read(List<Lexeme> statement) {
        if (statement.size() < 2) {
            return;
        }
        String second = statement.get(1).text();
        switch (statement.get(0).text()) {
            case "calculus" ->
                ccs = Calculus.named(second)
                        .filter(calculus -> !calculus.passesNames())
                        .isPresent();
            case "const" -> roles.put(second, Role.CONSTANT);
            case "function" -> roles.put(second, Role.OPERATION);
            case "use" -> statement.stream().skip(1).filter(Lexeme::isWord).forEach(name -> used.add(name.name()));
            case "type" -> readType(statement);
            default -> {}
        }
    }

    private void readType(List<Lexeme> statement) {
        List<Lexeme> outer = new ArrayList<>();
        int depth = 0;
        for (Lexeme token : statement.subList(Math.min(3, statement.size()), statement.size())) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 0 && !token.is(")")) {
                outer.add(token);
            }
        }
        boolean alias = outer.stream().anyMatch(token -> token.is(".."))
                || outer.size() == 1 && outer.get(0).kind() == Lexeme.Kind.UPPER_NAME;
        outer.stream().filter(token -> !alias && token.isName()).forEach(name -> {
            roles.put(name.text(), Role.CONSTRUCTOR);
            declaredConstructors.add(name.start());
        });
    }

    /** Whether the text says that it is CCS or RtCCS. A piece of a file does not. */
    boolean isCcs() {
        return ccs;
    }

    boolean declaresConstructor(Lexeme name) {
        return declaredConstructors.contains(name.start());
    }

    Optional<Role> roleOf(Lexeme name) {
        return Optional.ofNullable(roles.get(name.text()));
    }
}

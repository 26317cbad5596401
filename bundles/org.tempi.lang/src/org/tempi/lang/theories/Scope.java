package org.tempi.lang.theories;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.SortReference;
import org.tempi.lang.tempi.VariableDeclaration;
import org.tempi.lang.tempi.VariableName;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/** What the names in the text of one theory mean: its signature, with the declarations behind it, and its variables. */
final class Scope {
    /** The symbols that a theory may declare. */
    static final Set<String> INFIX = Set.of("+", "-", "*", "/", "%", "++", "<", "<=", ">", ">=");

    private static final int MOST_DIGITS = 10_000;

    private final Findings findings;
    private final SortTable sorts;
    private final Signature signature;
    private final Map<Operation, List<OperationHead>> operations = new LinkedHashMap<>();
    private final Map<String, VariableName> variableNames = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    Scope(Lineage lineage, Findings findings) {
        this.findings = findings;
        SignatureBuilder builder = new SignatureBuilder();
        sorts = new SortTable(lineage, builder, findings);
        OperationTable table = new OperationTable(lineage, builder, sorts, findings);
        if (lineage.isUnsorted()) {
            UsedOperations.declare(lineage, builder);
        }
        signature = builder.build();
        Map<Operation, List<OperationHead>> heads = table.declarations();
        signature.operations().stream()
                .filter(operation -> operation.builtin().isEmpty())
                .forEach(operation -> operations.put(operation, heads.getOrDefault(operation, List.of())));
        operations.forEach(this::checkBracketing);
        for (VariableDeclaration declaration : Lineage.membersOf(lineage.theory(), VariableDeclaration.class)) {
            Optional<Sort> sort =
                    signature.isUnsorted() ? unsorted(declaration, builder.universal()) : sortOf(declaration);
            declaration.getVariables().forEach(name -> declare(name, sort));
        }
    }

    private void checkBracketing(Operation operation, List<OperationHead> heads) {
        if (operation.isAssociative() && heads.size() > 1 && findings.isSignatureKnown()) {
            new Bracketing(operation, signature, sorts)
                    .fault()
                    .ifPresent(fault -> findings.inDeclaration(heads.get(heads.size() - 1), Code.BAD_ATTRIBUTE, fault));
        }
    }

    static boolean isNumeral(String name) {
        return name.chars().allMatch(character -> character >= '0' && character <= '9');
    }

    static Numeral numeral(Application digits) {
        if (digits.getName().length() > MOST_DIGITS) {
            throw new Mistake(
                    digits, Code.OVERFLOW, "a numeral may have at most " + Phrases.count(MOST_DIGITS, "digit"));
        }
        return Numeral.of(new BigInteger(digits.getName()));
    }

    static Optional<Builtin> truthValue(String name) {
        return Stream.of(Builtin.TRUE, Builtin.FALSE)
                .filter(value -> value.spelling().equals(name))
                .findFirst();
    }

    /** The built-in operation on two integers that a symbol stands for. */
    static Optional<Builtin> arithmetic(String symbol) {
        return Stream.of(Builtin.values())
                .filter(builtin -> builtin.isArithmetic()
                        && builtin != Builtin.NEGATE
                        && builtin.spelling().equals(symbol))
                .findFirst();
    }

    private Optional<Sort> unsorted(VariableDeclaration declaration, Sort universal) {
        SortReference stated = declaration.getSort();
        if (stated == null || stated.getName().equals(universal.name())) {
            return Optional.of(universal);
        }
        findings.inDeclaration(
                stated,
                new Mistake(
                        stated,
                        Code.ILL_SORTED,
                        "a theory that declares no sort, type or operation is unsorted, so its variables have no sort such as "
                                + Wording.name(stated.getName())));
        return Optional.empty();
    }

    private Optional<Sort> sortOf(VariableDeclaration declaration) {
        if (declaration.getSort() != null) {
            return sorts.resolve(declaration.getSort());
        }
        findings.inDeclaration(
                declaration,
                Code.BAD_DECLARATION,
                "in a theory with sorts or operations a variable needs a sort, as in var "
                        + Wording.name(declaration.getVariables().get(0)) + ": Int;");
        return Optional.empty();
    }

    private void declare(VariableName declaration, Optional<Sort> sort) {
        String name = declaration.getName();
        if (variableNames.putIfAbsent(name, declaration) != null) {
            refuse(declaration, "the variable " + Wording.name(name) + " is declared twice");
        } else if (!operations(name, 0).isEmpty()
                || truthValue(name).isPresent()
                || isNumeral(name) && !signature.isUnsorted()) {
            refuse(declaration, "the variable " + Wording.name(name) + " has the name of a constant");
        } else {
            sort.ifPresentOrElse(known -> variables.put(name, new Variable(name, known)), () -> findings.spoil(name));
        }
    }

    private void refuse(VariableName declaration, String message) {
        findings.inDeclaration(declaration, Code.DUPLICATE_NAME, message);
        findings.spoil(declaration.getName());
    }

    Signature signature() {
        return signature;
    }

    SortTable sorts() {
        return sorts;
    }

    /** Those that are not built in. In an unsorted theory they have no declarations. */
    Map<Operation, List<OperationHead>> operations() {
        return operations;
    }

    /** What a name with some arguments may mean, other than a variable or an integer. */
    List<Operation> operations(String name, int arity) {
        List<Operation> own = signature.named(name).stream()
                .filter(operation -> operation.arity() == arity)
                .toList();
        Optional<Builtin> builtIn = arity == 0 && own.isEmpty()
                ? truthValue(name)
                : arity == 2 && !signature.isUnsorted() && INFIX.contains(name) ? arithmetic(name) : Optional.empty();
        return Stream.concat(own.stream(), builtIn.map(signature::operation).stream())
                .toList();
    }

    Map<String, Variable> variables() {
        return variables;
    }

    /** Also for a variable whose declaration has an error. */
    Optional<VariableName> declarationOfVariable(String name) {
        return Optional.ofNullable(variableNames.get(name));
    }

    /** The sort of a term as messages call it. */
    String describeSortOf(Term term) {
        return sorts.describe(signature.sortOf(term));
    }
}

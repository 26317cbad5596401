package org.tempi.lang.theories;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TermIf;
import org.tempi.lang.tempi.TermNot;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Builtin;
import org.tempi.rewriting.term.Numeral;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Variable;

/**
 * Lowers the terms of one theory. It gathers the readings of each term from its parts, and the place of the whole then picks one.
 * Each method throws a {@link Mistake} at the first error.
 */
final class Typing {
    private static final Map<String, Builtin> CONNECTIVES =
            Map.of("and", Builtin.AND, "or", Builtin.OR, "implies", Builtin.IMPLIES);
    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");

    record Sides(Term left, Term right) {}

    private final Scope scope;
    private final Signature signature;
    private final Findings findings;
    private final Resolutions resolutions;
    private final Overloading overloading;

    Typing(Scope scope, Findings findings, Resolutions resolutions) {
        this.scope = scope;
        this.findings = findings;
        this.resolutions = resolutions;
        signature = scope.signature();
        overloading = new Overloading(scope);
    }

    /** A term of any sort. */
    Term term(TheoryTerm term) {
        Operand operand = read(term);
        if (operand.readings().size() > 1) {
            throw ambiguous(operand);
        }
        return choose(operand, operand.readings().get(0));
    }

    /** @param role such as "a condition" */
    Term truth(String role, TheoryTerm term) {
        Operand operand = read(term);
        overloading.require(truthSort(), role, operand);
        return choose(operand, operand.ofKind(signature.bool()).orElseThrow());
    }

    /** @param term null if there is none */
    Optional<Term> condition(TheoryTerm term) {
        return Optional.ofNullable(term).map(present -> truth("a condition", present));
    }

    /** @param owner such as "an equation" */
    Sides sides(String owner, TheoryTerm leftTerm, TheoryTerm rightTerm) {
        Operand left = read(leftTerm);
        Operand right = read(rightTerm);
        List<Sort> kinds = overloading.commonKinds("the two sides of " + owner, left, right);
        if (kinds.size() > 1) {
            throw ambiguous(left);
        }
        return new Sides(
                choose(left, left.ofKind(kinds.get(0)).orElseThrow()),
                choose(right, right.ofKind(kinds.get(0)).orElseThrow()));
    }

    /** In an unsorted theory any term may stand for a truth value. */
    private Sort truthSort() {
        return signature.operation(Builtin.NOT).ranks().get(0).arguments().get(0);
    }

    private Term choose(Operand operand, Reading reading) {
        if (reading.isAmbiguous()) {
            throw ambiguous(reading.arguments().stream()
                    .map(Reading.Chosen::operand)
                    .filter(argument -> argument.readings().size() > 1)
                    .findFirst()
                    .orElse(operand));
        }
        resolutions.note(operand, reading);
        reading.arguments().forEach(argument -> choose(argument.operand(), argument.reading()));
        return reading.term();
    }

    private Mistake ambiguous(Operand operand) {
        return new Mistake(
                operand.span(),
                Code.AMBIGUOUS_TERM,
                operand.text() + " is ambiguous: it may have the sort " + overloading.sortsOf(operand)
                        + ", and nothing around it tells which");
    }

    private Operand read(TheoryTerm term) {
        if (term instanceof Infix chain) {
            return readChain(chain);
        }
        List<Operand> operands = new ArrayList<>();
        for (EObject part : term.eContents()) {
            operands.add(read((TheoryTerm) part));
        }
        return operand(term, term, Optional.empty(), readingsOf(term, operands), operands);
    }

    private Operand operand(
            TheoryTerm first,
            TheoryTerm last,
            Optional<Operand.Symbol> symbol,
            List<Reading> readings,
            List<Operand> parts) {
        int depth = parts.stream().mapToInt(part -> part.depth() + 1).max().orElse(0);
        Operand operand = new Operand(first, last, symbol, readings, depth);
        if (depth > StrictParser.DEEPEST_NESTING) {
            throw new Mistake(
                    symbol.map(Operand.Symbol::span).orElseGet(operand::span),
                    Code.TOO_DEEP,
                    "this term is nested deeper than the limit of "
                            + Phrases.count(StrictParser.DEEPEST_NESTING, "level")
                            + ", each operator of a chain being one");
        }
        // So that editors learn of the parts of a term that has an error elsewhere.
        if (readings.size() == 1) {
            noteEarly(operand, readings.get(0));
        }
        return operand;
    }

    private void noteEarly(Operand operand, Reading reading) {
        if (!reading.isAmbiguous()) {
            resolutions.note(operand, reading);
            reading.arguments().stream()
                    .filter(argument -> argument.operand().readings().size() > 1)
                    .forEach(argument -> noteEarly(argument.operand(), argument.reading()));
        }
    }

    private List<Reading> readingsOf(TheoryTerm term, List<Operand> operands) {
        if (term instanceof Application application) {
            return readName(application, operands);
        }
        if (term instanceof TermIf) {
            overloading.require(truthSort(), "a condition", operands.get(0));
            return overloading.applyOnKind(Builtin.IF, "the two branches of an if", operands);
        }
        if (term instanceof TermNot) {
            return applyBuiltIn(Builtin.NOT, operands);
        }
        if (signature.isUnsorted()) {
            return overloading.apply("-", scope.operations("-", 1), operands);
        }
        Reading negation = applyBuiltIn(Builtin.NEGATE, operands).get(0);
        // A negative numeral must be one, to serve as a pattern.
        return List.of(
                negation.arguments().get(0).reading().term() instanceof Numeral numeral
                        ? negation.with(Numeral.of(numeral.value().negate()))
                        : negation);
    }

    private List<Reading> applyBuiltIn(Builtin builtin, List<Operand> operands) {
        return overloading.apply(builtin.spelling(), List.of(signature.operation(builtin)), operands);
    }

    private List<Reading> readName(Application application, List<Operand> operands) {
        String name = application.getName();
        Variable variable = scope.variables().get(name);
        if (operands.isEmpty() && variable != null && !findings.isSpoiled(name)) {
            return List.of(Reading.leaf(variable, variable.sort()));
        }
        if (operands.isEmpty()
                && Scope.isNumeral(name)
                && !signature.isUnsorted()
                && scope.operations(name, 0).isEmpty()) {
            return List.of(Reading.leaf(Scope.numeral(application), signature.integer()));
        }
        return applyNamed(name, operands, () -> Span.of(application, TempiPackage.Literals.APPLICATION__NAME));
    }

    private List<Reading> applyNamed(String name, List<Operand> operands, Supplier<Span> place) {
        List<Operation> candidates = scope.operations(name, operands.size());
        if (candidates.isEmpty() || findings.isSpoiled(name)) {
            throw unknown(name, operands.size(), place.get());
        }
        return overloading.apply(Wording.name(name), candidates, operands);
    }

    private Mistake unknown(String name, int given, Span place) {
        List<Integer> arities = Stream.of(signature.named(name), scope.operations(name, 0), scope.operations(name, 2))
                .flatMap(List::stream)
                .map(Operation::arity)
                .distinct()
                .sorted()
                .toList();
        if (!arities.isEmpty()) {
            String fewer = arities.stream()
                    .limit(arities.size() - 1)
                    .map(arity -> arity + " or ")
                    .collect(Collectors.joining());
            return Mistake.lacking(
                    name,
                    place,
                    Code.WRONG_ARGUMENT_COUNT,
                    Wording.name(name) + " takes " + fewer + Phrases.count(arities.get(arities.size() - 1), "argument")
                            + (signature.isUnsorted() ? " where it is first used" : "") + ", but is given " + given);
        }
        if (scope.variables().containsKey(name)) {
            return Mistake.lacking(
                    name,
                    place,
                    Code.WRONG_ARGUMENT_COUNT,
                    Wording.name(name) + " is a variable, and takes no arguments");
        }
        Stream<String> operations = scope.operations().keySet().stream().map(Operation::name);
        return given > 0
                ? findings.undefined(place, "operation", name, operations)
                : findings.undefined(
                        place,
                        "constant or variable",
                        name,
                        Stream.of(scope.variables().keySet().stream(), operations, Stream.of("true", "false"))
                                .flatMap(names -> names));
    }

    private Operand readChain(Infix chain) {
        List<String> operators = chain.getOperators();
        if (operators.size() > 1 && COMPARISONS.contains(operators.get(0))) {
            throw new Mistake(
                    new Operand.Symbol(chain, 1).span(),
                    Code.MISPLACED_FORM,
                    "comparisons cannot be chained; join them with and, or add brackets");
        }
        List<TheoryTerm> terms = chain.getOperands();
        boolean toTheRight = operators.get(0).equals("implies");
        Operand soFar = read(terms.get(toTheRight ? operators.size() : 0));
        for (int step = 0; step < operators.size(); step++) {
            int index = toTheRight ? operators.size() - 1 - step : step;
            List<Operand> pair =
                    toTheRight ? List.of(read(terms.get(index)), soFar) : List.of(soFar, read(terms.get(index + 1)));
            Operand.Symbol symbol = new Operand.Symbol(chain, index);
            boolean isWhole = step == operators.size() - 1;
            soFar = operand(
                    isWhole ? chain : pair.get(0).first(),
                    isWhole ? chain : pair.get(1).last(),
                    Optional.of(symbol),
                    readOperator(symbol, pair),
                    pair);
        }
        return soFar;
    }

    private List<Reading> readOperator(Operand.Symbol symbol, List<Operand> pair) {
        String text = symbol.text();
        if (CONNECTIVES.containsKey(text)) {
            return applyBuiltIn(CONNECTIVES.get(text), pair);
        }
        if (Scope.INFIX.contains(text)) {
            return applyNamed(text, pair, symbol::span);
        }
        Reading equal = overloading
                .applyOnKind(Builtin.EQUAL, "the two sides of " + text, pair)
                .get(0);
        return List.of(text.equals("==") ? equal : equal.with(signature.not(equal.term())));
    }
}

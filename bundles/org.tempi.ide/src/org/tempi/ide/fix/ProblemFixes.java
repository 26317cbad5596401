package org.tempi.ide.fix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.ide.change.Fix;
import org.tempi.ide.change.Insertions;
import org.tempi.ide.change.Trial;
import org.tempi.ide.conversion.CalculusFixes;
import org.tempi.ide.conversion.PasteFixes;
import org.tempi.ide.processes.ActionFixes;
import org.tempi.ide.processes.DataFixes;
import org.tempi.ide.processes.ParameterFixes;
import org.tempi.ide.theories.NameFixes;
import org.tempi.lang.data.DataForms;
import org.tempi.lang.data.ListFunctions;
import org.tempi.lang.processes.ForeignForm;
import org.tempi.lang.processes.Using;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.ChannelName;
import org.tempi.lang.tempi.Choice;
import org.tempi.lang.tempi.Comparison;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.ConstructorPattern;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.FormulaConstant;
import org.tempi.lang.tempi.FormulaReference;
import org.tempi.lang.tempi.FormulaVariable;
import org.tempi.lang.tempi.Invocation;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Parallel;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.tempi.Restriction;
import org.tempi.lang.tempi.SetPattern;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryBase;
import org.tempi.lang.tempi.TypeReference;
import org.tempi.lang.tempi.ValueDeclaration;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Likeness;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.Theories;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Calculus;

/** The fixes for one error. */
record ProblemFixes(Analysis analysis, Problem problem) {
    private static final int MOST_RESPELLINGS = 3;

    List<Fix> fixes() {
        Span span = problem.location().span();
        Optional<EObject> element = analysis.elementAt(span);
        return switch (problem.code()) {
            case MISSING_SEMICOLON -> List.of(Fix.of("Insert the missing ;", Edit.insert(span.end(), ";")));
            case MIXED_OPERATORS ->
                element.filter(Choice.class::isInstance)
                        .map(choice -> readings((Choice) choice))
                        .orElse(List.of());
            case UNDEFINED_NAME -> element.map(this::definitions).orElse(List.of());
            case UNKNOWN_CALCULUS ->
                respellings(Arrays.stream(Calculus.values()).map(Calculus::toString))
                        .toList();
            case VARIANT_OUTSIDE_CALCULUS ->
                element.filter(Comparison.class::isInstance)
                        .map(comparison -> respellings(Using.wordsAfter(
                                        ((Comparison) comparison).getRelation(),
                                        analysis.unit().calculus())
                                        .stream())
                                .toList())
                        .orElse(List.of());
            case REBOUND_NAME -> new DataFixes(analysis).matching(span);
            case INFINITE_TYPE -> new DataFixes(analysis).declaring(span);
            case IMPOSSIBLE_ACTION -> new ActionFixes(analysis, span).fixes();
            case TICKS_NOT_FOLLOWED -> List.of(followingTicks());
            case PARAMETER_AS_CHANNEL ->
                element.filter(ChannelName.class::isInstance)
                        .map(channel -> new ParameterFixes(analysis, (ChannelName) channel).fixes())
                        .orElse(List.of());
            case SYNTAX, NUMERAL_AS_CHANNEL ->
                ForeignForm.withMessage(problem.message())
                        .map(form -> new PasteFixes(analysis, form, span).fixes())
                        .orElse(List.of());
            case FORM_OUTSIDE_CALCULUS -> new CalculusFixes(analysis).fixes();
            case NIL_AS_ACTION -> List.of(Fix.of("Write 0", new Edit(span, "0")));
            case AMBIGUOUS_NOT -> negations(span);
            default -> List.of();
        };
    }

    private List<Fix> negations(Span span) {
        String claim = span.in(analysis.text()).substring("not".length()).stripLeading();
        return List.of(
                Fix.of("Negate the whole claim", new Edit(span, "not (" + claim + ")")),
                Fix.of("Negate only the first operand", new Edit(span, "(not " + claim + ")")));
    }

    private List<Fix> definitions(EObject undefined) {
        if (Theories.blockOf(undefined) == null) {
            Optional<Fix> constant = PasteFixes.constant(
                            written(), problem.location().span())
                    .filter(any -> undefined instanceof FormulaReference reference
                            && reference.getArguments().isEmpty());
            return Stream.of(
                            constant.stream(),
                            fittingRespellings(undefined),
                            creation(undefined)
                                    .filter(fix -> !(undefined instanceof NameReference) || fits(fix, undefined))
                                    .stream())
                    .flatMap(fixes -> fixes)
                    .toList();
        }
        NameFixes names = new NameFixes(analysis, undefined);
        return Stream.concat(
                        respellings(names.knownNames(), 3 * MOST_RESPELLINGS)
                                .filter(names::mends)
                                .limit(MOST_RESPELLINGS),
                        names.declarations().stream())
                .toList();
    }

    /** If none fits, the fault may lie elsewhere in the statement. */
    private Stream<Fix> fittingRespellings(EObject undefined) {
        List<Fix> like =
                respellings(knownNames(undefined), 3 * MOST_RESPELLINGS).toList();
        List<Fix> fitting = like.stream()
                .filter(fix -> fits(fix, undefined))
                .limit(MOST_RESPELLINGS)
                .toList();
        return (fitting.isEmpty() ? like : fitting).stream().limit(MOST_RESPELLINGS);
    }

    private boolean fits(Fix fix, EObject place) {
        return !DataForms.hasValues(place) || Trial.of(analysis, fix).fits();
    }

    /** One tick in a recursion silences the warning, but only a tick beside each {@code -} follows every wait. */
    private Fix followingTicks() {
        Span statement = Span.of(EcoreUtil2.getContainerOfType(
                analysis.elementAt(problem.location().span()).orElseThrow(), Statement.class));
        List<Edit> edits = analysis.ownProblems().stream()
                .filter(other -> other.code() == problem.code()
                        && statement.covers(other.location().span()))
                .map(other -> other.location().span())
                .distinct()
                // After an except, a tick would be among what is excluded.
                .map(any -> any.length() > 1 ? Edit.insert(any.start(), "tick, ") : Edit.insert(any.end(), ", tick"))
                .toList();
        return new Fix("Follow ticks too", "-, tick", edits, Optional.empty());
    }

    private String written() {
        return Scanner.plain(name().in(analysis.text()));
    }

    /** The problem of a call in an expression, a pattern or a type covers its arguments too. */
    private Span name() {
        Span whole = problem.location().span();
        return analysis.elementAt(whole)
                .filter(element -> element instanceof Invocation
                        || element instanceof ConstructorPattern
                        || element instanceof TypeReference)
                .map(element -> Span.of(element, element.eClass().getEStructuralFeature("name")))
                .orElse(whole);
    }

    private Stream<String> knownNames(EObject place) {
        Unit unit = analysis.unit();
        if (place instanceof FormulaConstant) {
            return Arrays.stream(Formula.Atom.values()).map(Formula.Atom::toString);
        }
        if (place instanceof FormulaReference) {
            return Stream.concat(
                    Scopes.enclosing(place, FormulaVariable.class).map(Declaration::getName),
                    unit.formulas().keySet().stream());
        }
        if (place instanceof Restriction || place instanceof SetPattern) {
            return unit.sets().keySet().stream();
        }
        if (place instanceof TheoryBase) {
            return unit.theories().keySet().stream();
        }
        if (place instanceof TypeReference) {
            return Stream.of(
                            unit.types().keySet(),
                            unit.used().sorts().keySet(),
                            new TreeSet<>(DataScopes.BUILT_IN_TYPES))
                    .flatMap(Set::stream);
        }
        if (place instanceof Invocation || place instanceof ConstructorPattern) {
            return operators(place, place.eContents().size());
        }
        return place instanceof NameReference
                ? Stream.of(
                                Scopes.enclosing(place, ValueDeclaration.class).map(Declaration::getName),
                                unit.constants().keySet().stream(),
                                operators(place, 0))
                        .flatMap(names -> names)
                : Stream.concat(
                        Scopes.enclosing(place, ProcessDeclaration.class).map(Declaration::getName),
                        unit.processes().keySet().stream());
    }

    /** The functions, constructors and operations that could stand at a place with so many arguments. */
    private Stream<String> operators(EObject place, int arity) {
        if (!DataForms.hasValues(place)) {
            return Stream.of();
        }
        Unit unit = analysis.unit();
        boolean calls = place instanceof Invocation;
        Stream<String> own = unit.operators().values().stream()
                .filter(operator -> operator instanceof Constructor constructor
                        ? constructor.getArguments().size() == arity
                        : calls && Scopes.parametersOf(operator).size() == arity)
                .map(Declaration::getName);
        Stream<String> used = unit.used().operations().keySet().stream()
                .filter(name -> !unit.used().operations(name, arity).isEmpty()
                        && Scanner.scan(name).size() == 1
                        && Scanner.scan(name).get(0).isName());
        Stream<String> builtIn = calls
                ? ListFunctions.PARAMETERS.keySet().stream()
                        .filter(name -> ListFunctions.PARAMETERS.get(name).size() == arity)
                : arity == 0 ? Stream.of("true", "false") : Stream.of();
        return Stream.of(own, used, builtIn).flatMap(names -> names);
    }

    private Stream<Fix> respellings(Stream<String> names) {
        return respellings(names, MOST_RESPELLINGS);
    }

    private Stream<Fix> respellings(Stream<String> names, int most) {
        String wrong = written();
        ToIntFunction<String> distance =
                name -> Likeness.distance(name.toLowerCase(Locale.ROOT), wrong.toLowerCase(Locale.ROOT));
        return names.distinct()
                .filter(name -> distance.applyAsInt(name) <= Math.max(2, wrong.length() / 3))
                .sorted(Comparator.comparingInt(distance))
                .limit(most)
                .map(name -> Fix.of("Change to " + name, new Edit(name(), name)));
    }

    private Optional<Fix> creation(EObject place) {
        String declaration;
        if (place instanceof Call || place instanceof FormulaReference) {
            String stem = analysis.unit().calculus().passesNames() ? "x" : "n";
            int count = (place instanceof Call call ? call.getArguments() : ((FormulaReference) place).getArguments())
                    .size();
            declaration = (place instanceof Call ? "" : "formula ")
                    + written()
                    + (count == 0
                            ? ""
                            : IntStream.rangeClosed(1, count)
                                    .mapToObj(i -> count == 1 ? stem : stem + i)
                                    .collect(Collectors.joining(", ", "(", ")")))
                    + (place instanceof Call ? " = 0;" : " = tt;");
        } else if (place instanceof NameReference || place instanceof Restriction) {
            declaration = place instanceof Restriction ? "set " + written() + " = {};" : "const " + written() + " = 1;";
        } else {
            return Optional.empty();
        }
        Statement statement = EcoreUtil2.getContainerOfType(place, Statement.class);
        return Optional.of(Fix.of(
                "Create the definition of " + written(), Insertions.lineAfter(analysis, statement, declaration)));
    }

    private List<Fix> readings(Choice choice) {
        List<Span> parallels = choice.getOperands().stream()
                .filter(Parallel.class::isInstance)
                .map(Span::of)
                .toList();
        List<Span> sums = new ArrayList<>();
        List<ProcessTerm> run = new ArrayList<>();
        Runnable endRun = () -> {
            if (run.size() > 1) {
                sums.add(new Span(
                        Span.of(run.get(0)).start(),
                        Span.of(run.get(run.size() - 1)).end()));
            }
            run.clear();
        };
        for (ProcessTerm operand : choice.getOperands()) {
            List<ProcessTerm> parts = operand instanceof Parallel parallel ? parallel.getOperands() : List.of(operand);
            run.add(parts.get(0));
            if (parts.size() > 1) {
                endRun.run();
                run.add(parts.get(parts.size() - 1));
            }
        }
        endRun.run();
        return List.of(bracketing("|", parallels, Span.of(choice)), bracketing("+", sums, Span.of(choice)));
    }

    private Fix bracketing(String tighter, List<Span> groups, Span whole) {
        List<Edit> edits = groups.stream()
                .flatMap(group -> Stream.of(Edit.insert(group.start(), "("), Edit.insert(group.end(), ")")))
                .toList();
        String preview = Edit.apply(analysis.text(), edits).substring(whole.start(), whole.end() + edits.size());
        return new Fix("Let " + tighter + " bind tighter: " + Fix.shortened(preview), preview, edits, Optional.empty());
    }
}

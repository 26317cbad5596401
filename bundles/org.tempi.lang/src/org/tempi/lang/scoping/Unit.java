package org.tempi.lang.scoping;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.tempi.CalculusDeclaration;
import org.tempi.lang.tempi.ChannelDeclaration;
import org.tempi.lang.tempi.ChannelDeclarations;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.Constructor;
import org.tempi.lang.tempi.DataDeclaration;
import org.tempi.lang.tempi.DataType;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.FormulaDefinition;
import org.tempi.lang.tempi.Import;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.tempi.SetDefinition;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Span;
import org.tempi.process.term.Calculus;

/** A document with its imports resolved, and so with the top-level names that it can see. */
public final class Unit extends AdapterImpl {
    private final Document document;
    private Calculus calculus;
    private final boolean calculusKnown;
    private final Map<Import, Unit> imports = new LinkedHashMap<>();
    private final Set<Unit> closure = new LinkedHashSet<>();
    private final Map<String, ProcessDeclaration> processes = new LinkedHashMap<>();
    private final Map<String, Constant> constants = new LinkedHashMap<>();
    private final Map<String, SetDefinition> sets = new LinkedHashMap<>();
    private final Map<String, FormulaDefinition> formulas = new LinkedHashMap<>();
    private final Map<String, TheoryDefinition> theories = new LinkedHashMap<>();
    private final Map<String, DataType> types = new LinkedHashMap<>();
    private final Map<String, DataDeclaration> operators = new LinkedHashMap<>();
    private final Map<String, ChannelDeclaration> channels = new LinkedHashMap<>();
    private final Supplier<UsedNames> used = Suppliers.memoize(() -> UsedNames.of(this));
    private final List<Problem> problems = new ArrayList<>();
    private final Map<Declaration, Problem> redeclared = new LinkedHashMap<>();
    private boolean complete = true;

    Unit(Document document) {
        this.document = document;
        calculus = document.statements(CalculusDeclaration.class).stream()
                .findFirst()
                .flatMap(Unit::calculusOf)
                .orElse(Calculus.TIMED_PI);
        calculusKnown = !document.mayHaveLost("calculus")
                && document.statements(CalculusDeclaration.class).stream()
                        .allMatch(declaration -> calculusOf(declaration).isPresent());
        problems.addAll(document.problems());
    }

    /** Makes this the unit that {@link #of} gives for the elements of its model. */
    void attach() {
        document.model().eAdapters().add(this);
    }

    void detach() {
        document.model().eAdapters().remove(this);
    }

    public static Optional<Calculus> calculusOf(CalculusDeclaration declaration) {
        return Calculus.named(String.join(" ", declaration.getWords()));
    }

    public static Unit of(EObject element) {
        return find(element).orElseThrow();
    }

    static Optional<Unit> find(EObject element) {
        return EcoreUtil.getRootContainer(element).eAdapters().stream()
                .filter(Unit.class::isInstance)
                .map(Unit.class::cast)
                .findFirst();
    }

    /** Whether the file is there for theories alone, which mean the same in every calculus. */
    private boolean holdsOnlyTheories() {
        return document.model().getStatements().stream()
                        .allMatch(statement -> statement instanceof TheoryDefinition
                                || statement instanceof Import
                                || statement instanceof CalculusDeclaration)
                && (!document.statements(TheoryDefinition.class).isEmpty()
                        || document.mayHaveLost("theory")
                        || !theories.isEmpty());
    }

    /**
     * The file, among an import and all that it imports, whose calculus is in the way. A file of theories that states no calculus
     * takes that of the first processes that it imports.
     */
    Optional<Unit> reconcile(Unit imported) {
        Optional<Unit> binding = Stream.concat(Stream.of(imported), imported.closure.stream())
                .filter(unit -> !unit.holdsOnlyTheories())
                .findFirst();
        if (holdsOnlyTheories()
                && document.statements(CalculusDeclaration.class).isEmpty()
                && closure.stream().allMatch(Unit::holdsOnlyTheories)) {
            binding.ifPresent(unit -> calculus = unit.calculus);
        }
        return binding.filter(unit -> unit.calculus != calculus && unit.calculusKnown && calculusKnown);
    }

    void addImport(Import statement, Unit imported) {
        imports.put(statement, imported);
        complete &= imported.complete;
        for (Unit unit : imported.closure) {
            if (closure.add(unit)) {
                unit.document
                        .model()
                        .getStatements()
                        .forEach(declared -> declare(declared, unit, Optional.of(statement)));
            }
        }
    }

    void addFailedImport(Import statement, Code code, String message) {
        complete = false;
        report(statement, TempiPackage.Literals.IMPORT__PATH, code, message);
    }

    /** Declares the unit's own names, after those of its imports. */
    void close() {
        closure.add(this);
        document.model().getStatements().forEach(declared -> declare(declared, this, Optional.empty()));
    }

    /** Enters a declaration among those of its kind, and gives the one that has its name already, or null. */
    private Declaration register(Declaration declaration) {
        String name = declaration.getName();
        if (declaration instanceof Constant constant) {
            return operators.get(name) instanceof Constructor taken ? taken : constants.putIfAbsent(name, constant);
        }
        if (declaration instanceof DataType type) {
            return types.putIfAbsent(name, type);
        }
        if (declaration instanceof ChannelDeclaration channel) {
            return channels.putIfAbsent(name, channel);
        }
        if (declaration instanceof DataDeclaration operator) {
            return operator instanceof Constructor && constants.containsKey(name)
                    ? constants.get(name)
                    : operators.putIfAbsent(name, operator);
        }
        if (declaration instanceof SetDefinition set) {
            return sets.putIfAbsent(name, set);
        }
        if (declaration instanceof TheoryDefinition theory) {
            return theories.putIfAbsent(name, theory);
        }
        return declaration instanceof FormulaDefinition formula
                ? formulas.putIfAbsent(name, formula)
                : processes.putIfAbsent(name, (ProcessDeclaration) declaration);
    }

    private void declare(Statement statement, Unit owner, Optional<Import> through) {
        if (statement instanceof Declaration declaration) {
            enter(declaration, owner, through);
        }
        if (statement instanceof DataType type) {
            type.getConstructors().forEach(constructor -> enter(constructor, owner, through));
        } else if (statement instanceof ChannelDeclarations list) {
            list.getChannels().forEach(channel -> enter(channel, owner, through));
        }
    }

    private void enter(Declaration declaration, Unit owner, Optional<Import> through) {
        String name = declaration.getName();
        Declaration earlier = register(declaration);
        if (earlier == null) {
            return;
        }
        Unit home = closure.stream()
                .filter(unit -> unit.document.model() == EcoreUtil.getRootContainer(earlier))
                .findFirst()
                .orElseThrow();
        Location first = home.document.locate(Span.of(earlier));
        String where = home == this
                ? "on line " + first.line()
                : "in " + first.file().getFileName() + ", line " + first.line();
        if (through.isEmpty()) {
            report(
                    declaration,
                    TempiPackage.Literals.DECLARATION__NAME,
                    Code.DUPLICATE_NAME,
                    name + " is already defined " + where);
        } else if (!imports.get(through.get()).closure.contains(home)) {
            report(
                    through.get(),
                    TempiPackage.Literals.IMPORT__PATH,
                    Code.DUPLICATE_NAME,
                    owner.document.file().getFileName() + " defines " + name + ", which is already defined " + where);
        } else {
            return;
        }
        redeclared.put(declaration, problems.get(problems.size() - 1));
    }

    public void report(EObject element, EStructuralFeature feature, Code code, String message) {
        report(Span.of(element, feature), code, message);
    }

    public void report(EObject element, Code code, String message) {
        report(Span.of(element), code, message);
    }

    public void report(Span span, Code code, String message) {
        problems.add(document.problem(span, code, message));
    }

    public Document document() {
        return document;
    }

    public Calculus calculus() {
        return calculus;
    }

    /** Whether the calculus is the one that the user meant, as far as can be told. */
    public boolean isCalculusKnown() {
        return calculusKnown;
    }

    public Map<Import, Unit> imports() {
        return imports;
    }

    /** All that this unit imports, directly or not, and last the unit itself. */
    public Set<Unit> closure() {
        return closure;
    }

    public Map<String, ProcessDeclaration> processes() {
        return processes;
    }

    public Map<String, Constant> constants() {
        return constants;
    }

    public Map<String, SetDefinition> sets() {
        return sets;
    }

    public Map<String, FormulaDefinition> formulas() {
        return formulas;
    }

    public Map<String, TheoryDefinition> theories() {
        return theories;
    }

    public Map<String, DataType> types() {
        return types;
    }

    /** The functions and the constructors. */
    public Map<String, DataDeclaration> operators() {
        return operators;
    }

    public Map<String, ChannelDeclaration> channels() {
        return channels;
    }

    public UsedNames used() {
        return used.get();
    }

    /** The declarations whose names were taken already, each with the error that says so. */
    public Map<Declaration, Problem> redeclared() {
        return redeclared;
    }

    public List<Problem> problems() {
        return problems;
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** Whether an error that has been reported may be why a name is not found. */
    public boolean mayLack(String name) {
        return !complete
                || closure.stream()
                        .anyMatch(unit -> unit.document.mayHaveLost(name) || unit.document.mayHaveLost("import"));
    }
}

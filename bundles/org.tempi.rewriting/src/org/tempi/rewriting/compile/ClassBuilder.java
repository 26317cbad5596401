package org.tempi.rewriting.compile;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.tempi.core.budget.Budget;
import org.tempi.rewriting.term.Application;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Signature;
import org.tempi.rewriting.term.Sort;
import org.tempi.rewriting.term.Term;
import org.tempi.rewriting.term.Terms;
import org.tempi.rewriting.theory.Rule;
import org.tempi.rewriting.theory.RuleIndex;
import org.tempi.rewriting.theory.Theory;

/** Makes the class for a theory: static methods for each operation that it can, and the fields that they share. */
final class ClassBuilder {
    static final String NAME = Type.getInternalName(CompiledEquations.class) + "OfTheory";

    /** HotSpot leaves methods of over 8,000 bytes to its interpreter, so an operation's equations go in groups of so many symbols. */
    private static final int SYMBOLS_IN_A_METHOD = 250;

    private static final int LARGEST_EQUATION = 1500;
    private static final int MOST_ARGUMENTS = 200;
    private static final String HOST_TYPE = Type.getDescriptor(Host.class);

    final Pool<Term> terms = new Pool<>(Term.class, "terms");
    final Pool<Operation> operations = new Pool<>(Operation.class, "operations");
    final Pool<Sort> sorts = new Pool<>(Sort.class, "sorts");

    private final Theory theory;
    private final RuleIndex index;
    private final Map<Rule, Integer> numbers = new IdentityHashMap<>();
    private final Map<Term, String> caches = new LinkedHashMap<>();
    private final BitSet covered = new BitSet();

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
            return Emitter.TERM;
        }
    };

    ClassBuilder(Theory theory) {
        this.theory = theory;
        index = new RuleIndex(theory.signature(), theory.equations());
        for (int i = 0; i < theory.equations().size(); i++) {
            numbers.put(theory.equations().get(i), i);
        }
    }

    byte[] build(Budget budget) {
        List<Operation> compiled = theory.signature().operations().stream()
                .filter(this::isSuitable)
                .toList();
        compiled.forEach(operation -> covered.set(operation.index()));
        String base = Type.getInternalName(CompiledEquations.class);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, base, null);
        for (Operation operation : compiled) {
            List<List<Rule>> groups = groups(index.rulesFor(operation));
            for (int group = 0; group < groups.size(); group++) {
                budget.spend(SYMBOLS_IN_A_METHOD);
                Emitter out = method(Opcodes.ACC_STATIC, methodName(operation, group), methodType(operation, group));
                new MethodBuilder(this, out, operation, groups, group).build();
            }
        }
        writeEntry(compiled);
        Emitter constructor = method(Opcodes.ACC_PUBLIC, "<init>", "()V");
        constructor.load(0);
        constructor.code().visitMethodInsn(Opcodes.INVOKESPECIAL, base, "<init>", "()V", false);
        constructor.op(Opcodes.RETURN);
        constructor.end();
        writeFields();
        return writer.toByteArray();
    }

    private boolean isSuitable(Operation operation) {
        List<Rule> rules = index.rulesFor(operation);
        return !rules.isEmpty()
                && operation.builtin().isEmpty()
                && !operation.hasAxioms()
                && operation.arity() <= MOST_ARGUMENTS
                && rules.stream()
                        .allMatch(rule -> symbols(rule) <= LARGEST_EQUATION
                                && !Terms.contains(
                                        rule.left(),
                                        part -> part instanceof Application application
                                                && application.operation().hasAxioms()));
    }

    /** The {@code otherwise} equations come last, in groups of their own. The first group has none of them. */
    private List<List<Rule>> groups(List<Rule> rules) {
        List<List<Rule>> groups = new ArrayList<>(List.of(new ArrayList<>()));
        int size = 0;
        boolean otherwise = false;
        for (Rule rule :
                rules.stream().sorted(Comparator.comparing(Rule::otherwise)).toList()) {
            if (size > 0 && size + symbols(rule) > SYMBOLS_IN_A_METHOD || rule.otherwise() != otherwise) {
                groups.add(new ArrayList<>());
                size = 0;
            }
            otherwise = rule.otherwise();
            size += symbols(rule);
            groups.get(groups.size() - 1).add(rule);
        }
        return groups;
    }

    private static int symbols(Rule rule) {
        return symbols(rule.left())
                + symbols(rule.right())
                + rule.condition().map(ClassBuilder::symbols).orElse(0);
    }

    private static int symbols(Term term) {
        return 1 + term.arguments().stream().mapToInt(ClassBuilder::symbols).sum();
    }

    private Emitter method(int access, String name, String type) {
        return new Emitter(writer.visitMethod(access, name, type, null, null));
    }

    private static String methodName(Operation operation, int group) {
        return "reduce" + operation.index() + "_" + group;
    }

    /** Later groups are also told whether a condition was stuck. */
    private static String methodType(Operation operation, int group) {
        return "(" + Emitter.TERM_TYPE.repeat(operation.arity()) + (group > 0 ? "Z)" : ")") + Emitter.TERM_TYPE;
    }

    private void writeEntry(List<Operation> compiled) {
        Emitter out = method(Opcodes.ACC_PUBLIC, "reduce", "(L" + Emitter.APPLICATION + ";)" + Emitter.TERM_TYPE);
        SortedMap<Integer, Label> cases = new TreeMap<>();
        compiled.forEach(operation -> cases.put(operation.index(), new Label()));
        Label uncovered = new Label();
        out.choose(1, cases, uncovered);
        for (Operation operation : compiled) {
            out.place(cases.get(operation.index()));
            for (int i = 0; i < operation.arity(); i++) {
                out.argument(1, i);
            }
            call(out, operation, 0);
            out.op(Opcodes.ARETURN);
        }
        out.place(uncovered);
        out.load(1);
        out.op(Opcodes.ARETURN);
        out.end();
    }

    private void writeFields() {
        caches.values().forEach(field -> writer.visitField(Opcodes.ACC_STATIC, field, Emitter.TERM_TYPE, null, null));
        writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "host", HOST_TYPE, null, null);
        Emitter out = method(Opcodes.ACC_STATIC, "<clinit>", "()V");
        Type constants = Type.getType(CompiledEquations.Constants.class);
        out.call(MethodHandles.class, "lookup");
        out.code().visitLdcInsn(ConstantDescs.DEFAULT_NAME);
        out.code().visitLdcInsn(constants);
        out.call(MethodHandles.class, "classData", MethodHandles.Lookup.class, String.class, Class.class);
        out.code().visitTypeInsn(Opcodes.CHECKCAST, constants.getInternalName());
        List.of(terms, operations, sorts).forEach(pool -> pool.initialise(writer, out));
        out.call(CompiledEquations.Constants.class, "host");
        out.code().visitFieldInsn(Opcodes.PUTSTATIC, NAME, "host", HOST_TYPE);
        out.op(Opcodes.RETURN);
        out.end();
    }

    CompiledEquations.Constants constants(Host host) {
        return new CompiledEquations.Constants(
                host, terms.toArray(Term[]::new), operations.toArray(Operation[]::new), sorts.toArray(Sort[]::new));
    }

    BitSet covered() {
        return covered;
    }

    /** Whether a term with this operation on top may be more than it shows. */
    boolean computes(Operation operation) {
        return operation.builtin().isPresent() && operation.arity() > 0
                || !index.rulesFor(operation).isEmpty();
    }

    int numberOf(Rule equation) {
        return numbers.get(equation);
    }

    /** The field that remembers the normal form of a ground term. */
    String cacheOf(Term ground) {
        return caches.computeIfAbsent(ground, unused -> "cache" + caches.size());
    }

    void call(Emitter out, Operation operation, int group) {
        out.code()
                .visitMethodInsn(
                        Opcodes.INVOKESTATIC, NAME, methodName(operation, group), methodType(operation, group), false);
    }

    void pushHost(Emitter out) {
        out.code().visitFieldInsn(Opcodes.GETSTATIC, NAME, "host", HOST_TYPE);
    }

    void pushTruth(Emitter out, boolean value) {
        terms.push(out, theory.signature().truth(value));
    }

    Signature signature() {
        return theory.signature();
    }
}

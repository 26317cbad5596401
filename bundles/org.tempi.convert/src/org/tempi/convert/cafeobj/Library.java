package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.convert.source.Token;

/** The modules that CafeOBJ has without being given a file. */
final class Library {
    /** Where a built-in operator takes a term of any sort. */
    static final Sort ANY = new Sort("*", false, 0);

    static final Sort BOOL = new Sort("Bool", false, 0);
    static final Sort ZERO = new Sort("Zero", false, Sort.ZERO);
    static final Sort NZ_NAT = new Sort("NzNat", false, Sort.POSITIVE);
    static final Sort NAT = new Sort("Nat", false, Sort.ZERO | Sort.POSITIVE);
    static final Sort NZ_INT = new Sort("NzInt", false, Sort.NEGATIVE | Sort.POSITIVE);
    static final Sort INT = new Sort("Int", false, Sort.NEGATIVE | Sort.ZERO | Sort.POSITIVE);
    static final List<Sort> NUMERIC = List.of(ZERO, NZ_NAT, NAT, NZ_INT, INT);

    private static final Set<String> PARTS_OF_BOOL = Set.of("BOOL", "BASE-BOOL", "TRUTH", "TRUTH-VALUE", "EQL", "RWL");
    private static final Set<String> WITHOUT_COUNTERPART =
            Set.of("RAT", "FLOAT", "STRING", "CHARACTER", "QID", "ID", "FOPL-CLAUSE", "META-LEVEL", "CHAOS");

    private final Effort effort;
    private final Map<String, Module> modules = new HashMap<>();

    Library(Effort effort, Token start) {
        this.effort = effort;
        define("BOOL", BOOL, List.of(), List.of(), start);
        define("NZNAT", NZ_NAT, List.of("BOOL"), List.of(), start);
        define("NAT", NAT, List.of("NZNAT"), List.of(List.of(ZERO, NZ_NAT), List.of(NAT)), start);
        define("INT", INT, List.of("NAT"), List.of(List.of(NAT, NZ_INT), List.of(INT)), start);
        modules.get("INT").add(new Member.Sorts(start, List.of(), List.of(List.of(NZ_NAT), List.of(NZ_INT))));
    }

    static boolean isBuiltin(Sort sort) {
        return sort == BOOL || sort.isNumeric();
    }

    private void define(String name, Sort principal, List<String> imports, List<List<Sort>> order, Token start) {
        Module module = new Module(name, start, effort);
        module.builtin = true;
        module.principal = Optional.of(principal);
        imports.forEach(imported -> module.include(modules.get(imported)));
        List<Sort> added = Stream.concat(Stream.of(principal), order.stream().flatMap(List::stream))
                .filter(sort -> !module.signature.sorts().contains(sort))
                .distinct()
                .toList();
        module.add(new Member.Sorts(start, added, order));
        for (Builtin builtin : Builtin.values()) {
            for (List<String> rank : builtin.ranks) {
                if (rank.get(0).equals(name)) {
                    List<Sort> sorts = rank.stream()
                            .skip(1)
                            .map(sort -> sort.equals(ANY.name) ? ANY : module.sort(start, sort))
                            .toList();
                    Operator operator = new Operator(
                            builtin.form,
                            sorts.subList(0, sorts.size() - 1),
                            sorts.get(sorts.size() - 1),
                            builtin.traits(),
                            OptionalInt.of(builtin.precedence),
                            Optional.of(builtin));
                    module.add(new Member.Operators(start, List.of(operator)));
                }
            }
        }
        modules.put(name, module);
    }

    /** A module that imports only what every module does. */
    Module emptyModule(String name, Token origin) {
        Module module = new Module(name, origin, effort);
        module.include(modules.get("BOOL"));
        return module;
    }

    boolean hasFile(String name) {
        String module = name.toUpperCase(Locale.ROOT);
        return modules.containsKey(module) || PARTS_OF_BOOL.contains(module) || module.matches("[234]TUPLE");
    }

    Module module(Token name, Instances instances) {
        String text = PARTS_OF_BOOL.contains(name.text()) ? "BOOL" : name.text();
        if (!modules.containsKey(text)) {
            if (text.equals("TRIV")) {
                modules.put(text, trivial(name));
            } else if (text.matches("[234]TUPLE")) {
                modules.put(text, tuple(name, instances));
            } else if (WITHOUT_COUNTERPART.contains(text)) {
                throw name.refusal("cannot translate the built-in module " + text + ": Tempi has only Bool and Int");
            } else {
                throw name.refusal("the module " + name.quoted() + " is not declared; give the file that has it first");
            }
        }
        return modules.get(text);
    }

    private Module trivial(Token origin) {
        Module module = emptyModule("TRIV", origin);
        module.add(new Member.Sorts(origin, List.of(new Sort("Elt", false, 0)), List.of()));
        return module;
    }

    /** Tuples are written {@code << a ; b >>}, and {@code 1* t} is the first part of one. */
    private Module tuple(Token origin, Instances instances) {
        int size = origin.text().charAt(0) - '0';
        Module module = emptyModule(origin.text(), origin);
        Module trivial = modules.computeIfAbsent("TRIV", name -> trivial(origin));
        List<Term.Variable> parts = new ArrayList<>();
        for (int index = 1; index <= size; index++) {
            Module parameter = instances.parameter("C" + index, trivial, origin);
            module.include(parameter);
            parts.add(new Term.Variable("e" + index, parameter.ownSorts().get(0)));
        }
        Sort tuple = new Sort(size + "Tuple", false, 0);
        module.add(new Member.Sorts(origin, List.of(tuple), List.of()));
        List<Sort> sorts = parts.stream().map(Term.Variable::sort).toList();
        Operator whole = declare(module, "<<_" + ";_".repeat(size - 1) + ">>", sorts, tuple);
        for (int index = 0; index < size; index++) {
            Operator projection = declare(module, (index + 1) + "*_", List.of(tuple), sorts.get(index));
            Term left = new Term.Apply(projection, List.of(new Term.Apply(whole, List.copyOf(parts))));
            module.add(new Member.Axiom(origin, Member.Arrow.EQUATION, "", left, parts.get(index), Optional.empty()));
        }
        return module;
    }

    private static Operator declare(Module module, String name, List<Sort> arguments, Sort result) {
        Form form = new Form(Form.partsOf(List.of(name)), arguments.size());
        Operator operator = new Operator(form, arguments, result, Set.of(), OptionalInt.empty(), Optional.empty());
        module.add(new Member.Operators(module.origin, List.of(operator)));
        return operator;
    }
}

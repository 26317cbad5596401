package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.convert.output.Names;

/** What sorts and operators are called in Tempi. Each has one name in all theories, since they extend each other. */
final class Naming {
    private static final Set<String> INFIX = Set.of("+", "-", "*", "/", "%", "++", "<", "<=", ">", ">=");
    private static final Set<String> TAKEN = Set.of("true", "false", "!=");

    private record Written(String name, int arity) {}

    private final Map<Sort, String> qualified = new HashMap<>();
    private final Map<Form, String> names = new HashMap<>();
    private final Set<Written> used = new HashSet<>();
    /** Forms that would be mistaken for the built-in numerals or arithmetic. */
    private final Set<Form> besideNumbers = new HashSet<>();

    Naming(List<Module> modules, Effort effort) {
        Set<String> sortNames = new HashSet<>();
        Map<Sort, Module> owners = new HashMap<>();
        Set<Form> forms = new LinkedHashSet<>();
        for (Module module : modules) {
            for (Sort sort : module.ownSorts()) {
                owners.put(sort, module);
                sortNames.add(sort.name);
            }
            module.ownOperators().forEach(operator -> forms.add(operator.form));
        }
        for (Module module : modules) {
            effort.at(module.origin);
            qualifyNamesakes(module.signature, owners, sortNames, effort);
            if (module.signature.sorts().contains(Library.NZ_NAT)) {
                findBesideNumbers(module.signature);
            }
        }
        forms.stream().filter(form -> !form.isMixfix()).forEach(this::of);
        forms.forEach(this::of);
    }

    private void qualifyNamesakes(Signature signature, Map<Sort, Module> owners, Set<String> taken, Effort effort) {
        Set<String> seen = new HashSet<>(Set.of(Library.BOOL.name));
        if (signature.sorts().contains(Library.NZ_NAT)) {
            seen.add(Library.INT.name);
        }
        for (Sort sort : signature.sorts()) {
            if (!Library.isBuiltin(sort) && !qualified.containsKey(sort) && !seen.add(sort.name)) {
                Module owner = owners.get(sort);
                effort.spend(qualified.size());
                String name = Names.fresh(sort.name + "." + owner.parameter.orElse(owner.name), taken::contains);
                taken.add(name);
                qualified.put(sort, name);
            }
        }
    }

    private void findBesideNumbers(Signature signature) {
        for (Form form : signature.forms()) {
            for (Operator operator : signature.operators(form)) {
                if (operator.builtin.isEmpty()
                        && operator.arguments.stream().allMatch(sort -> signature.ofOneKind(sort, Library.NZ_NAT))) {
                    besideNumbers.add(form);
                }
            }
        }
    }

    String of(Sort sort) {
        return sort.isNumeric() ? Library.INT.name : Names.spell(qualified.getOrDefault(sort, sort.name));
    }

    /** The symbol, if Tempi can write the operator between its arguments too. */
    Optional<String> infix(Form form) {
        return form.isInfix() && !besideNumbers.contains(form)
                ? Optional.of(form.parts().get(1)).filter(INFIX::contains)
                : Optional.empty();
    }

    /** A mixfix operator with one word is called by that word, and any other by its whole form. */
    String of(Form form) {
        return names.computeIfAbsent(form, key -> {
            List<String> words = form.words();
            String name = words.size() == 1 && !Lexer.isPunctuation(words.get(0)) && isFree(words.get(0), form)
                    ? words.get(0)
                    : Names.fresh(form.toString(), other -> !isFree(other, form));
            used.add(new Written(Names.spell(name), form.arity()));
            if (form.arity() > 0) {
                return Names.spell(name);
            }
            return Names.spellConstant(name);
        });
    }

    private boolean isFree(String name, Form form) {
        return !INFIX.contains(name)
                && !TAKEN.contains(name)
                && !(besideNumbers.contains(form) && name.chars().allMatch(Character::isDigit))
                && !used.contains(new Written(Names.spell(name), form.arity()));
    }

    /** The names that a variable of a module must avoid, as they are spelt. */
    Set<String> takenIn(Module module) {
        return module.signature.forms().stream()
                .filter(form -> module.signature.operators(form).stream().anyMatch(op -> op.builtin.isEmpty()))
                .map(this::of)
                .collect(Collectors.toCollection(() -> new HashSet<>(TAKEN)));
    }
}

package org.tempi.convert.cafeobj;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tempi.convert.cafeobj.Morphism.Image;
import org.tempi.convert.source.Token;

/** Copies modules with their parameters bound or their names changed. The same copy is made only once. */
final class Instances {
    /** All that a copy depends on. */
    private record Key(
            Module original,
            List<Module> imports,
            Map<Sort, Sort> sorts,
            Map<Operator, Image> operators,
            List<String> sortNames,
            List<Form> forms) {}

    /** Of a name that is made up of others. */
    static final int LONGEST_NAME = 60;

    private final Effort effort;
    private final Map<Key, Module> copies = new HashMap<>();

    Instances(Effort effort) {
        this.effort = effort;
    }

    /** A copy of a module, and of its own parameters, whose sorts no other module has. */
    Module parameter(String name, Module theory, Token origin) {
        if (theory.builtin) {
            throw origin.refusal("cannot translate a parameter of the built-in module " + theory.name);
        }
        Morphism morphism = new Morphism(effort);
        for (Module module : theory.lineage()) {
            if (module == theory || module.parameter.isPresent()) {
                Module copy = copy(module, name + " :: " + module.name, origin, morphism);
                copy.parameter = module == theory ? Optional.of(name) : module.parameter;
                morphism.modules.put(module, copy);
            }
        }
        return morphism.modules.get(theory);
    }

    Module renamed(Module module, Mapping mapping, Token origin) {
        Morphism morphism = new Morphism(effort);
        for (Mapping.SortPair pair : mapping.sorts()) {
            if (module.sortsNamed(pair.from().text()).isEmpty()) {
                throw pair.from()
                        .refusal(module.name + " has no sort " + pair.from().quoted());
            }
            Sort sort = module.sort(pair.from());
            if (Library.isBuiltin(sort)) {
                throw pair.from().refusal("cannot translate the renaming of the built-in sort " + sort);
            }
            morphism.sortNames.put(sort, pair.to().text());
        }
        List<Operator> operators = module.lineage().stream()
                .flatMap(part -> part.ownOperators().stream())
                .toList();
        for (Mapping.OperatorPair pair : mapping.operators()) {
            List<Operator> named = View.named(operators, pair.from(), effort);
            if (named.isEmpty() || named.stream().anyMatch(operator -> operator.builtin.isPresent())) {
                throw pair.from()
                        .get(0)
                        .refusal(
                                named.isEmpty()
                                        ? module.name + " has no such operator"
                                        : "cannot translate the renaming of the built-in operator " + named.get(0));
            }
            named.forEach(
                    operator -> morphism.forms.put(operator, OperatorReader.form(pair.to(), operator.form.arity())));
        }
        return apply(module, morphism, "", origin);
    }

    /** @param suffix tells the copies from their originals by name */
    Module apply(Module module, Morphism morphism, String suffix, Token origin) {
        for (Module part : module.lineage()) {
            if (!morphism.modules.containsKey(part) && isChanged(part, morphism)) {
                Key key = key(part, morphism);
                Module copy = copies.get(key);
                if (copy == null) {
                    copy = copy(
                            part,
                            part.name + (part.name.length() + suffix.length() > LONGEST_NAME ? "" : suffix),
                            origin,
                            morphism);
                    copies.put(key, copy);
                } else {
                    correspond(part, copy, morphism);
                }
                morphism.modules.put(part, copy);
            }
        }
        return morphism.modules.getOrDefault(module, module);
    }

    private static boolean isChanged(Module module, Morphism morphism) {
        return module.ancestors.stream().anyMatch(morphism.modules::containsKey)
                || module.ownSorts().stream().anyMatch(morphism.sortNames::containsKey)
                || module.ownOperators().stream().anyMatch(morphism.forms::containsKey);
    }

    private Key key(Module module, Morphism morphism) {
        effort.spend(4L * (morphism.sorts.size() + morphism.operators.size()));
        Map<Sort, Sort> sorts = new HashMap<>(morphism.sorts);
        sorts.keySet().retainAll(module.signature.sorts());
        Map<Operator, Image> operators = new HashMap<>(morphism.operators);
        operators
                .keySet()
                .removeIf(operator -> !module.signature.operators(operator.form).contains(operator));
        return new Key(
                module,
                imports(module, morphism),
                sorts,
                operators,
                module.ownSorts().stream()
                        .map(sort -> morphism.sortNames.getOrDefault(sort, sort.name))
                        .toList(),
                module.ownOperators().stream()
                        .map(operator -> morphism.forms.getOrDefault(operator, operator.form))
                        .toList());
    }

    /** What a bound parameter imports stays imported, even if the module that takes its place lacks it. */
    private static List<Module> imports(Module module, Morphism morphism) {
        return module.ancestors.stream()
                .map(imported -> morphism.modules.getOrDefault(imported, imported))
                .toList();
    }

    private static void correspond(Module module, Module copy, Morphism morphism) {
        Iterator<Sort> sorts = copy.ownSorts().iterator();
        module.ownSorts().forEach(sort -> morphism.sorts.put(sort, sorts.next()));
        Iterator<Operator> operators = copy.ownOperators().iterator();
        module.ownOperators().forEach(operator -> morphism.operators.put(operator, Image.of(operators.next())));
    }

    private Module copy(Module module, String name, Token origin, Morphism morphism) {
        Module copy = new Module(name, origin, effort);
        imports(module, morphism).forEach(copy::include);
        for (Sort sort : module.ownSorts()) {
            morphism.sorts.put(sort, new Sort(morphism.sortNames.getOrDefault(sort, sort.name), sort.hidden, 0));
        }
        Map<Operator, Operator> operators = new HashMap<>();
        for (Operator old : module.ownOperators()) {
            Form form = morphism.forms.getOrDefault(old, old.form);
            operators.put(
                    old,
                    new Operator(
                            form,
                            morphism.of(old.arguments),
                            morphism.of(old.result),
                            old.traits,
                            old.precedence,
                            old.builtin));
            morphism.operators.put(old, Image.of(operators.get(old)));
        }
        operators.forEach((old, operator) -> operator.unit = old.unit.map(morphism::of));
        for (Member member : module.members) {
            effort.spend(20);
            translate(member, operators, morphism).ifPresent(copy::add);
        }
        module.variables.forEach((text, variable) -> copy.variables.put(text, morphism.of(variable)));
        copy.principal = module.principal.map(morphism::of);
        copy.parameter = module.parameter;
        copy.tight = module.tight;
        return copy;
    }

    /** Comments and commands stay with the original. */
    private static Optional<Member> translate(Member member, Map<Operator, Operator> operators, Morphism morphism) {
        Token origin = member.origin();
        if (member instanceof Member.Sorts sorts) {
            return Optional.of(new Member.Sorts(
                    origin,
                    morphism.of(sorts.added()),
                    sorts.order().stream().map(morphism::of).toList()));
        }
        if (member instanceof Member.Operators declared) {
            return Optional.of(new Member.Operators(
                    origin, declared.operators().stream().map(operators::get).toList()));
        }
        if (member instanceof Member.Variables declared) {
            return Optional.of(new Member.Variables(
                    origin, declared.variables().stream().map(morphism::of).toList()));
        }
        if (member instanceof Member.Axiom axiom) {
            return Optional.of(new Member.Axiom(
                    origin,
                    axiom.arrow(),
                    axiom.label(),
                    morphism.of(axiom.left()),
                    morphism.of(axiom.right()),
                    axiom.condition().map(morphism::of)));
        }
        return Optional.empty();
    }
}

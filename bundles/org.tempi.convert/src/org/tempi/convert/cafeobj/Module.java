package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.Token;

/** A module, an instance of one, or an opened one up to a reduction. It becomes a theory. */
final class Module {
    final String name;
    final Token origin;
    final List<Module> imports = new ArrayList<>();
    final List<Member> members = new ArrayList<>();
    final List<Comment> heading = new ArrayList<>();
    final Map<String, Term.Variable> variables = new HashMap<>();
    final Map<String, Term> abbreviations = new HashMap<>();
    final Signature signature;
    /** The modules that this one imports, directly or not, each after its own imports. */
    final Set<Module> ancestors = new LinkedHashSet<>();

    Optional<Sort> principal = Optional.empty();
    /** If this is the copy of a module that stands for a parameter, its name. */
    Optional<String> parameter = Optional.empty();
    /** If this goes on with an opened module after a reduction, the part before. */
    Optional<Module> earlierPart = Optional.empty();

    /** Whether it is a {@code mod!}, in whose models terms are equal only if the equations say so. */
    boolean tight;

    boolean builtin;
    boolean redefined;

    private final Effort effort;

    Module(String name, Token origin, Effort effort) {
        this.name = name;
        this.origin = origin;
        this.effort = effort;
        signature = new Signature(effort);
    }

    void include(Module imported) {
        if (ancestors.contains(imported)) {
            return;
        }
        imports.removeIf(imported.ancestors::contains);
        imports.add(imported);
        for (Module module : imported.lineage()) {
            effort.spend(module.members.size() + 5);
            if (ancestors.add(module)) {
                module.members.forEach(signature::add);
            }
        }
    }

    void add(Member member) {
        members.add(member);
        signature.add(member);
    }

    /** The ancestors, and then this module. */
    List<Module> lineage() {
        effort.spend(ancestors.size());
        List<Module> all = new ArrayList<>(ancestors);
        all.add(this);
        return all;
    }

    <T extends Member> Stream<T> own(Class<T> type) {
        effort.spend(members.size() / 4);
        return members.stream().filter(type::isInstance).map(type::cast);
    }

    List<Sort> ownSorts() {
        return own(Member.Sorts.class).flatMap(sorts -> sorts.added().stream()).toList();
    }

    List<Operator> ownOperators() {
        return own(Member.Operators.class)
                .flatMap(declared -> declared.operators().stream())
                .toList();
    }

    /** The parameters that are not bound yet, without those that other parameters have. */
    List<Module> parameters() {
        List<Module> all = ancestors.stream()
                .filter(module -> module.parameter.isPresent())
                .toList();
        effort.spend((long) all.size() * all.size());
        return all.stream()
                .filter(module -> all.stream().noneMatch(other -> other.ancestors.contains(module)))
                .toList();
    }

    /** The declared principal sort, or else the only sort that the module adds, or else that of its only import. */
    Optional<Sort> principalSort() {
        List<Sort> sorts = ownSorts();
        if (principal.isPresent() || sorts.size() > 1) {
            return principal;
        }
        if (sorts.size() == 1) {
            return Optional.of(sorts.get(0));
        }
        return imports.size() == 1 ? imports.get(0).principalSort() : Optional.empty();
    }

    /** The sorts that a name may mean. It may end in a dot and the name of a module or parameter. */
    List<Sort> sortsNamed(String name) {
        List<Sort> plain = signature.sortsNamed(name);
        int dot = name.indexOf('.');
        if (!plain.isEmpty() || dot < 0) {
            return plain;
        }
        String qualifier = name.substring(dot + 1).split("\\.", -1)[0];
        return lineage().stream()
                .filter(module -> module.parameter.orElse(module.name).equals(qualifier))
                .flatMap(module -> module.signature.sortsNamed(name.substring(0, dot)).stream())
                .distinct()
                .toList();
    }

    /** A name that begins with a question mark means a sort above all others of the kind, for errors. */
    Sort sort(Token place, String name) {
        List<Sort> found = sortsNamed(name);
        if (found.isEmpty()
                && name.startsWith("?")
                && sortsNamed(name.substring(1)).size() == 1) {
            Sort below = sortsNamed(name.substring(1)).get(0);
            Sort error = new Sort(name, below.hidden, 0);
            add(new Member.Sorts(place, List.of(error), List.of(signature.largestOfKind(below), List.of(error))));
            return error;
        }
        if (found.size() != 1) {
            throw place.refusal("the sort '" + name + "' "
                    + (found.isEmpty() ? "is not declared" : "is ambiguous: several modules declare one"));
        }
        return found.get(0);
    }

    Sort sort(Token name) {
        return sort(name, name.text());
    }
}

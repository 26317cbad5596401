package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.convert.cafeobj.Draft.Part;
import org.tempi.convert.output.Names;
import org.tempi.convert.output.Script;

/**
 * Writes modules as theories. Most become one. The equations of a module that overrides imported ones go into a theory
 * that is extended first, and that one needs the imported declarations without their equations.
 */
final class Theories {
    private final Set<Module> shown;
    private final Effort effort;
    private final List<Module> modules;
    private final Priorities priorities;
    private final Map<Module, Draft> drafts = new HashMap<>();
    private final Set<Module> overridden = new HashSet<>();
    private final Map<Module, String> names = new HashMap<>();
    private final Map<Module, String> firsts = new HashMap<>();
    private final Map<Module, List<String>> signatures = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Script script = new Script();

    private Theories(Set<Module> shown, Effort effort) {
        this.shown = shown;
        this.effort = effort;
        modules = shown.stream()
                .flatMap(module -> module.lineage().stream())
                .filter(module -> !module.builtin)
                .distinct()
                .toList();
        priorities = new Priorities(modules, effort);
    }

    /** @param shown the modules that the files declare, open or reduce in */
    static Script write(Set<Module> shown, Effort effort) {
        Theories theories = new Theories(shown, effort);
        theories.draft();
        theories.modules.stream().filter(theories::hasTheory).forEach(theories::write);
        return theories.script;
    }

    private void draft() {
        Namesakes.refuseIn(modules, effort);
        Naming naming = new Naming(modules, effort);
        Families families = new Families(modules, effort);
        Guards guards = new Guards(modules, effort);
        for (Module module : modules) {
            Draft draft = new Draft(module.ancestors.stream()
                    .map(drafts::get)
                    .filter(Objects::nonNull)
                    .toList());
            new MemberWriter(module, draft, naming, families, guards, effort).write(priorities.members(module));
            drafts.put(module, draft);
            if (priorities.overrides(module)) {
                overridden.addAll(module.ancestors);
            }
        }
    }

    /** A sum only brings others together. */
    private boolean hasTheory(Module module) {
        return !module.builtin && (shown.contains(module) || !module.members.isEmpty());
    }

    private List<Module> bases(Module module) {
        List<Module> all = module.ancestors.stream().filter(this::hasTheory).toList();
        Set<Module> indirect = new HashSet<>();
        for (int index = all.size() - 1; index >= 0; index--) {
            if (!indirect.contains(all.get(index))) {
                effort.spend(all.get(index).ancestors.size());
                indirect.addAll(all.get(index).ancestors);
            }
        }
        return all.stream().filter(base -> !indirect.contains(base)).toList();
    }

    /** Opened modules are numbered, and others only from the second of a name on. */
    private String freshName(String wanted, boolean numbered) {
        while (true) {
            int use = uses.merge(wanted, 1, Integer::sum);
            String name = use == 1 && !numbered ? wanted : wanted + " " + use;
            if (taken.add(Names.spell(name))) {
                return name;
            }
        }
    }

    private void write(Module module) {
        effort.at(module.origin);
        String name = module.name.startsWith("%")
                ? freshName("open " + module.name.substring(1), true)
                : freshName(module.name, false);
        names.put(module, name);
        List<Module> bases = bases(module);
        List<String> declarations = bases.stream()
                .flatMap(base -> signatures.getOrDefault(base, List.of()).stream())
                .distinct()
                .toList();
        Set<Part> left = EnumSet.allOf(Part.class);
        List<String> extended = new ArrayList<>();
        script.comments(module.heading);
        if (overridden.contains(module)) {
            if (module.lineage().stream().noneMatch(priorities::hasEquations)) {
                declarations = List.of(name);
            } else if (drafts.get(module).declares()) {
                String signature = freshName(name + " signature", false);
                theory(module, signature, declarations, EnumSet.of(Part.SIGNATURE));
                left.remove(Part.SIGNATURE);
                declarations = List.of(signature);
                extended.add(signature);
            }
            signatures.put(module, declarations);
        }
        if (priorities.overrides(module)) {
            firsts.put(module, freshName(name + " first", false));
            left.remove(Part.QUERIES);
            theory(module, firsts.get(module), declarations, left);
            left = EnumSet.of(Part.QUERIES);
            extended.clear();
            priorities.parts(module).stream()
                    .filter(firsts::containsKey)
                    .map(firsts::get)
                    .forEach(extended::add);
        }
        if (bases.size() > 1 || priorities.ordersImports(module)) {
            extended.addAll(importedFirsts(module));
        }
        bases.stream().map(names::get).forEach(extended::add);
        theory(module, name, extended.stream().distinct().toList(), left);
    }

    /** One base must not bring in the equations that another overrides before that one's own. */
    private List<String> importedFirsts(Module module) {
        List<String> all = module.ancestors.stream()
                .filter(firsts::containsKey)
                .map(firsts::get)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(all);
        return all;
    }

    private void theory(Module module, String name, List<String> bases, Set<Part> parts) {
        String extension = bases.stream().map(Names::spell).collect(Collectors.joining(", ", " extends ", ""));
        script.open("theory " + Names.spell(name) + (bases.isEmpty() ? "" : extension), module.origin);
        Set<Draft.Variable> declared = new HashSet<>();
        for (Draft.Line line : drafts.get(module).lines) {
            if (parts.contains(line.part()) && line instanceof Draft.Note note) {
                script.comments(List.of(note.comment()));
            } else if (parts.contains(line.part()) && line instanceof Draft.Statement statement) {
                write(statement, declared);
            }
        }
        script.close(module.origin);
    }

    private void write(Draft.Statement statement, Set<Draft.Variable> declared) {
        Map<String, List<String>> bySort = new LinkedHashMap<>();
        for (Draft.Variable variable : statement.variables()) {
            if (declared.add(variable)) {
                bySort.computeIfAbsent(variable.sort(), sort -> new ArrayList<>())
                        .add(variable.name());
            }
        }
        bySort.forEach(
                (sort, group) -> script.statement("var " + String.join(", ", group) + ": " + sort, statement.origin()));
        if (!statement.text().isEmpty()) {
            script.statement(statement.text(), statement.origin());
        }
    }
}

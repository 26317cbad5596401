package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tempi.convert.source.Token;

/** Knows the modules and views by name, and reads sums, instances and renamings of them. */
final class ModuleExpressions {
    private static final int DEEPEST = 100;

    private final Library library;
    private final Effort effort;
    private final Instances instances;
    private final Map<String, Module> modules = new HashMap<>();
    private final Map<String, View> views = new HashMap<>();
    private final Map<List<Module>, Module> sums = new HashMap<>();
    private int depth;

    ModuleExpressions(Library library, Effort effort) {
        this.library = library;
        this.effort = effort;
        instances = new Instances(effort);
    }

    void define(Module module) {
        Module earlier = modules.put(module.name, module);
        if (earlier != null) {
            earlier.redefined = true;
        }
    }

    /** After {@code view}. */
    void defineView(Lexer lexer, Module scope) {
        Token name = lexer.name();
        views.put(name.text(), view(name, lexer, scope));
    }

    /** After the opening bracket of {@code (X :: TRIV, Y :: TRIV)}. */
    void parameters(Lexer lexer, Module module) {
        do {
            Token name = lexer.name();
            if (ModuleReader.IMPORTS.contains(name.text()) && !lexer.at("::")) {
                name = lexer.name();
            }
            lexer.expect("::");
            module.include(instances.parameter(name.text(), read(lexer, module), name));
        } while (lexer.accept(","));
        lexer.expect(")");
    }

    /** @param scope its parameters may be named */
    Module read(Lexer lexer, Module scope) {
        Token start = lexer.peek();
        if (++depth > DEEPEST) {
            throw start.refusal("this module expression is nested deeper than the limit of " + DEEPEST + " levels");
        }
        List<Module> parts = new ArrayList<>();
        do {
            parts.add(summand(lexer, scope));
        } while (lexer.accept("+"));
        depth--;
        return parts.size() == 1 ? parts.get(0) : sums.computeIfAbsent(parts, key -> sum(parts, start));
    }

    private Module sum(List<Module> parts, Token origin) {
        String name = parts.stream().map(part -> part.name).collect(Collectors.joining(" + "));
        Module sum = library.emptyModule(name.length() > Instances.LONGEST_NAME ? "sum" : name, origin);
        parts.forEach(sum::include);
        return sum;
    }

    private Module summand(Lexer lexer, Module scope) {
        Module module;
        if (lexer.accept("(")) {
            module = read(lexer, scope);
            lexer.expect(")");
        } else {
            module = named(lexer.name(), scope);
        }
        while (true) {
            if (lexer.at("(")) {
                module = instance(module, lexer, scope);
            } else if (lexer.at("*")
                    && !lexer.peek().file().text().startsWith("[", lexer.peek().end())) {
                Token star = lexer.take();
                module = instances.renamed(module, Mapping.read(lexer), star);
            } else {
                return module;
            }
        }
    }

    private Module named(Token name, Module scope) {
        for (Module parameter : scope.parameters()) {
            if (parameter.parameter.equals(Optional.of(name.text()))) {
                return parameter;
            }
        }
        Module module = modules.containsKey(name.text()) ? modules.get(name.text()) : library.module(name, instances);
        for (Module part : module.lineage()) {
            if (part.redefined) {
                throw name.refusal("cannot translate this use of " + module.name + ": it imports " + part.name
                        + ", which has been declared again since");
            }
        }
        return module;
    }

    private Module instance(Module module, Lexer lexer, Module scope) {
        Token opening = lexer.expect("(");
        Morphism morphism = new Morphism(effort);
        Iterator<Module> inOrder = module.parameters().iterator();
        List<String> names = new ArrayList<>();
        do {
            Token start = lexer.peek();
            Module parameter;
            if (lexer.isSecond("<=")) {
                parameter = parameterNamed(module, lexer.name());
                lexer.expect("<=");
            } else if (inOrder.hasNext()) {
                parameter = inOrder.next();
            } else {
                throw start.refusal(module.name + " has no parameter left for this argument");
            }
            if (morphism.modules.containsKey(parameter)) {
                throw start.refusal("this parameter is bound twice");
            }
            View view = argument(lexer, scope);
            view.bind(parameter, morphism, effort);
            names.add(view.target().parameter.orElse(view.target().name));
        } while (lexer.accept(","));
        lexer.expect(")");
        return instances.apply(module, morphism, "(" + String.join(", ", names) + ")", opening);
    }

    /** {@code X.Y} is the parameter X of the parameter or module Y. */
    private static Module parameterNamed(Module module, Token name) {
        String[] path = name.text().split("\\.", -1);
        List<Module> found = module.lineage().stream()
                .filter(owner -> path.length == 1
                        ? owner == module
                        : owner.parameter.orElse(owner.name).equals(path[1]))
                .flatMap(owner -> owner.parameters().stream())
                .filter(parameter -> parameter.parameter.equals(Optional.of(path[0])))
                .distinct()
                .toList();
        if (found.size() != 1) {
            throw name.refusal(module.name + " has no parameter " + name.quoted() + ", or several");
        }
        return found.get(0);
    }

    private View argument(Lexer lexer, Module scope) {
        Token start = lexer.peek();
        if (lexer.accept("view")) {
            return view(start, lexer, scope);
        }
        if (views.containsKey(start.text())) {
            return views.get(lexer.take().text());
        }
        Module target = read(lexer, scope);
        return new View(target, lexer.at("{") ? Mapping.read(lexer) : Mapping.EMPTY, start);
    }

    private View view(Token origin, Lexer lexer, Module scope) {
        if (lexer.accept("from")) {
            read(lexer, scope);
        }
        lexer.expect("to");
        return new View(read(lexer, scope), Mapping.read(lexer), origin);
    }
}

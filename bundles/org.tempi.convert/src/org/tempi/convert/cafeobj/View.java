package org.tempi.convert.cafeobj;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tempi.convert.cafeobj.Morphism.Image;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.Token;

/** Says how a module meets what a parameter asks for. What the mapping leaves out goes by principal sort or by name. */
record View(Module target, Mapping mapping, Token origin) {
    void bind(Module parameter, Morphism morphism, Effort effort) {
        List<Module> parts = parameter.lineage().stream()
                .filter(module -> module.parameter.isPresent())
                .toList();
        Set<Sort> sorts = new LinkedHashSet<>();
        Set<Operator> operators = new LinkedHashSet<>();
        for (Module part : parts) {
            morphism.modules.put(part, target);
            sorts.addAll(part.ownSorts());
            operators.addAll(part.ownOperators());
        }
        for (Mapping.SortPair pair : mapping.sorts()) {
            Sort from = parameter.sort(pair.from());
            Sort to = existingSort(pair.to());
            if (!sorts.contains(from) && from != to) {
                throw pair.from()
                        .refusal("cannot translate a view that maps " + from + ", which the parameter imports");
            }
            morphism.sorts.put(from, to);
        }
        for (Sort sort : sorts) {
            if (!morphism.sorts.containsKey(sort)) {
                morphism.sorts.put(sort, defaultImage(sort, parameter));
            }
        }
        for (Mapping.OperatorPair pair : mapping.operators()) {
            List<Operator> named = named(operators, pair.from(), effort);
            if (named.isEmpty()) {
                derive(pair, parameter, operators, morphism, effort);
            }
            named.forEach(operator -> morphism.operators.put(operator, image(operator, pair.to(), morphism, effort)));
        }
        for (Operator operator : operators) {
            if (!morphism.operators.containsKey(operator)) {
                morphism.operators.put(
                        operator, counterpart(operator, operator.form, morphism).orElseThrow(() -> lacks(operator)));
            }
        }
    }

    static List<Operator> named(Collection<Operator> operators, List<Token> name, Effort effort) {
        effort.spend(operators.size());
        List<String> parts = Form.partsOfTokens(name);
        return operators.stream()
                .filter(operator -> operator.form.parts().equals(parts))
                .toList();
    }

    private Sort existingSort(Token name) {
        if (target.sortsNamed(name.text()).size() != 1) {
            throw name.refusal(target.name + " has no sort " + name.quoted() + ", or several");
        }
        return target.sort(name);
    }

    private Sort defaultImage(Sort sort, Module parameter) {
        boolean principal = parameter.principalSort().equals(Optional.of(sort));
        List<Sort> namesakes = target.sortsNamed(sort.name);
        if (namesakes.size() == 1 && !(principal && target.principal.isPresent())) {
            return namesakes.get(0);
        }
        return target.principalSort()
                .filter(image -> principal)
                .orElseThrow(() -> origin.refusal(
                        "nothing tells which sort of " + target.name + " stands for " + sort + "; give a view"));
    }

    private Refusal lacks(Operator operator) {
        return origin.refusal(target.name + " has no operator of the right sorts to stand for " + operator);
    }

    private Optional<Image> counterpart(Operator operator, Form form, Morphism morphism) {
        Signature signature = target.signature;
        List<Sort> arguments = morphism.of(operator.arguments);
        return signature.operators(form).stream()
                .flatMap(candidate -> signature.typing(candidate, arguments).stream())
                .filter(typing -> signature.ofOneKind(typing.sort(), morphism.of(operator.result)))
                .findFirst()
                .map(typing -> Image.of(typing.rank()));
    }

    private Image image(Operator operator, List<Token> to, Morphism morphism, Effort effort) {
        if (operator.arguments.isEmpty()) {
            Term value = new TermReader(target, to.get(0), effort).termOfKind(to, morphism.of(operator.result));
            return closed(new Image(List.of(), value), to, effort);
        }
        return counterpart(operator, new Form(Form.partsOfTokens(to), operator.arguments.size()), morphism)
                .orElseThrow(() -> lacks(operator));
    }

    /** As in {@code op X:Elt ; Y:Elt -> Y ; X}. */
    private void derive(
            Mapping.OperatorPair pair, Module parameter, Set<Operator> operators, Morphism morphism, Effort effort) {
        Token start = pair.from().get(0);
        TermReader source = new TermReader(parameter, start, effort);
        mapping.variables().forEach((name, sort) -> source.declare(new Term.Variable(name, parameter.sort(sort))));
        Term pattern = source.term(pair.from());
        List<Term.Variable> variables = List.copyOf(pattern.variables(effort));
        if (!(pattern instanceof Term.Apply apply)
                || !operators.contains(apply.operator())
                || !apply.arguments().equals(variables)) {
            throw start.refusal("expected an operator of the parameter, alone or with distinct variables");
        }
        List<Term.Variable> parameters = variables.stream().map(morphism::of).toList();
        TermReader reader = new TermReader(target, start, effort);
        parameters.forEach(reader::declare);
        Term body = reader.termOfKind(pair.to(), morphism.of(apply.operator().result));
        Image image = closed(new Image(parameters, body), pair.to(), effort);
        parameter.signature.family(apply.operator()).forEach(rank -> morphism.operators.put(rank, image));
    }

    private static Image closed(Image image, List<Token> tokens, Effort effort) {
        if (!image.parameters().containsAll(image.body().variables(effort))) {
            throw tokens.get(0).refusal("this term has a variable that the mapped operator lacks");
        }
        return image;
    }
}

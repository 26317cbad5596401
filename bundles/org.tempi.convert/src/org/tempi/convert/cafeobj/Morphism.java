package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What becomes of sorts, operators and modules when a parameter is bound or something is renamed. */
final class Morphism {
    /** An operator becomes a term over variables that stand for its arguments. */
    record Image(List<Term.Variable> parameters, Term body) {
        static Image of(Operator operator) {
            List<Term.Variable> parameters = IntStream.range(0, operator.arguments.size())
                    .mapToObj(index -> new Term.Variable("#" + index, Library.ANY))
                    .toList();
            return new Image(parameters, new Term.Apply(operator, List.copyOf(parameters)));
        }
    }

    final Map<Sort, Sort> sorts = new HashMap<>();
    final Map<Operator, Image> operators = new HashMap<>();
    final Map<Module, Module> modules = new HashMap<>();
    final Map<Sort, String> sortNames = new HashMap<>();
    final Map<Operator, Form> forms = new HashMap<>();

    private final Effort effort;

    Morphism(Effort effort) {
        this.effort = effort;
    }

    Sort of(Sort sort) {
        return sorts.getOrDefault(sort, sort);
    }

    List<Sort> of(List<Sort> list) {
        return list.stream().map(this::of).toList();
    }

    Term.Variable of(Term.Variable variable) {
        return new Term.Variable(variable.name(), of(variable.sort()));
    }

    Term of(Term term) {
        Term image = translate(term);
        image.forEach(effort, part -> {});
        return image;
    }

    private Term translate(Term term) {
        if (!(term instanceof Term.Apply apply)) {
            return term instanceof Term.Variable variable ? of(variable) : term;
        }
        List<Term> arguments = new ArrayList<>();
        for (Term argument : apply.arguments()) {
            arguments.add(translate(argument));
        }
        Image image = operators.get(apply.operator());
        return image == null ? new Term.Apply(apply.operator(), arguments) : fill(image.body(), image, arguments);
    }

    private Term fill(Term body, Image image, List<Term> arguments) {
        effort.spend(4 + arguments.size());
        if (!(body instanceof Term.Apply apply)) {
            return body instanceof Term.Variable
                    ? arguments.get(image.parameters().indexOf(body))
                    : body;
        }
        List<Term> filled = new ArrayList<>();
        for (Term argument : apply.arguments()) {
            filled.add(fill(argument, image, arguments));
        }
        return new Term.Apply(apply.operator(), filled);
    }
}

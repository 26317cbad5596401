package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.convert.cafeobj.Draft.Part;
import org.tempi.convert.cafeobj.Operator.Trait;
import org.tempi.convert.output.Expression;
import org.tempi.convert.output.Expression.Level;
import org.tempi.convert.source.Comments.Comment;

/** Translates the members of one module into a draft. */
final class MemberWriter {
    private static final String UNFREE = " Note: constr is not ctor here, since its terms need not differ.";
    private static final String EVERYWHERE =
            " Note: Tempi applies a beq under any operation; CafeOBJ's red only under a bop or a coherent one.";

    private final Module module;
    private final Draft draft;
    private final Naming naming;
    private final Families families;
    private final Guards guards;
    private final Effort effort;
    private final TermWriter terms;
    private final Set<Operator> defined = new HashSet<>();
    private final Set<String> noted = new HashSet<>();

    MemberWriter(Module module, Draft draft, Naming naming, Families families, Guards guards, Effort effort) {
        this.module = module;
        this.draft = draft;
        this.naming = naming;
        this.families = families;
        this.guards = guards;
        this.effort = effort;
        terms = new TermWriter(module, draft, naming, families, effort);
    }

    /** @param members those of the module, in the order wanted */
    void write(List<Member> members) {
        module.own(Member.Axiom.class).forEach(axiom -> {
            if (axiom.left() instanceof Term.Apply left) {
                defined.add(left.operator());
            }
        });
        HiddenComparisons.refuseIn(module, effort);
        for (Member member : members) {
            effort.at(member.origin());
            write(member);
        }
        draft.flush(Part.QUERIES);
    }

    private void write(Member member) {
        if (member instanceof Member.Remark remark) {
            draft.add(remark);
        } else if (member instanceof Member.Sorts sorts) {
            sorts(sorts);
        } else if (member instanceof Member.Operators declared) {
            operators(declared.operators());
        } else if (member instanceof Member.Variables declared) {
            draft.add(
                    Part.AXIOMS,
                    declared.origin(),
                    "",
                    declared.variables().stream()
                            .map(variable -> terms.variable(variable.name(), variable.sort()))
                            .toList());
        } else if (member instanceof Member.Axiom axiom) {
            axiom(axiom);
        } else if (member instanceof Member.Reduction reduction) {
            add(Part.QUERIES, "reduce " + terms.write(reduction.term()).text());
        } else if (member instanceof Member.Search search) {
            String start = terms.write(search.start()).textAtLeast(Level.COMPARISON);
            String pattern = terms.writePattern(search.pattern()).text();
            add(Part.QUERIES, "check " + start + " ==> " + pattern + condition(search.pattern(), search.condition()));
        }
    }

    private void add(Part part, String text) {
        draft.add(part, effort.place(), text, terms.takeVariables());
    }

    /** Says in the theory where its meaning parts from the module's. */
    private void noteOnce(String text) {
        if (noted.add(text)) {
            // A comment from the start of a file gets a line of its own.
            draft.add(new Member.Remark(new Comment(effort.place().file().token(0, 0), text)));
        }
    }

    private void sorts(Member.Sorts sorts) {
        // A sort hides the built-in one of its name only where it is declared outside an order.
        sorts.added().stream()
                .filter(sort -> sorts.order().size() > 1 && naming.of(sort).equals(Library.INT.name))
                .forEach(sort -> declare(List.of(List.of(sort)), sorts.added()));
        List<List<Sort>> order = new ArrayList<>();
        for (List<Sort> group : sorts.order().isEmpty() ? List.of(sorts.added()) : sorts.order()) {
            // Between sorts of numbers there is no order left, and all that was below the larger is below Int.
            if (!order.isEmpty() && group.stream().anyMatch(Sort::isNumeric)) {
                declare(order, sorts.added());
                List<Sort> others =
                        group.stream().filter(sort -> !sort.isNumeric()).toList();
                if (!others.isEmpty()) {
                    declare(List.of(order.get(order.size() - 1), others), sorts.added());
                }
                order = new ArrayList<>();
            }
            order.add(group);
        }
        declare(order, sorts.added());
    }

    private void declare(List<List<Sort>> order, List<Sort> added) {
        List<List<Sort>> groups = order.size() > 1
                ? order
                : List.of(order.get(0).stream()
                        .filter(Set.copyOf(added)::contains)
                        .toList());
        if (groups.get(0).isEmpty()) {
            return;
        }
        boolean hidden = added.isEmpty() ? groups.get(0).get(0).hidden : added.get(0).hidden;
        add(
                Part.SIGNATURE,
                groups.stream()
                        .map(group -> group.stream().map(naming::of).distinct().collect(Collectors.joining(", ")))
                        .collect(Collectors.joining(" < ", hidden ? "hidden sort " : "sort ", "")));
    }

    private void operators(List<Operator> operators) {
        Map<Families.Algebra, List<Operator>> alike = new LinkedHashMap<>();
        for (Operator operator : operators) {
            if (draft.isFirstNeed(declaration(List.of(operator)))) {
                alike.computeIfAbsent(families.of(operator), algebra -> new ArrayList<>())
                        .add(operator);
            }
        }
        for (List<Operator> group : alike.values()) {
            if (group.get(0).has(Trait.CONSTRUCTOR) && !families.isConstructor(group.get(0))) {
                noteOnce(UNFREE);
            }
            add(Part.SIGNATURE, declaration(group));
        }
        operators.stream()
                .filter(operator -> operator.arguments.isEmpty() && !defined.contains(operator))
                .forEach(this::range);
    }

    private String declaration(List<Operator> operators) {
        return terms.declaration(operators, operators.get(0).arguments, families.isConstructor(operators.get(0)));
    }

    /** Says of a constant that stands for any number of its sort what the sort said, so that it passes the guards. */
    private void range(Operator constant) {
        Expression name = new Expression.Call(naming.of(constant.form));
        for (Sort sort : List.of(Library.NAT, Library.NZ_NAT, Library.NZ_INT)) {
            if (constant.result.isNumeric() && (constant.result.signs & ~sort.signs) == 0) {
                add(
                        Part.AXIOMS,
                        sort == Library.NZ_INT
                                ? "eq (" + name.text() + " == 0) = false"
                                : "eq (" + Guards.test(name, sort).text() + ") = true");
            }
        }
    }

    private void axiom(Member.Axiom axiom) {
        boolean transition = axiom.arrow() == Member.Arrow.TRANSITION;
        boolean behavioural = axiom.arrow() == Member.Arrow.BEHAVIOURAL && module.signature.sortOf(axiom.left()).hidden;
        if (behavioural) {
            noteOnce(EVERYWHERE);
        }
        String label = axiom.label().isEmpty()
                ? ""
                : "\"" + axiom.label().replace("\\", "\\\\").replace("\"", "\\\"") + "\": ";
        String left = side(terms.writePattern(axiom.left()));
        String condition = condition(axiom.left(), axiom.condition());
        Expression right = terms.write(axiom.right());
        add(
                Part.AXIOMS,
                (transition ? "trans " : behavioural ? "beq " : "eq ")
                        + label
                        + left
                        + (transition ? " => " : " = ")
                        + (condition.isEmpty() && right.level() == Level.CHOICE ? right.text() : side(right))
                        + condition);
    }

    /** Brackets keep a Boolean term or an {@code if} from being misread next to the signs of an equation. */
    private static String side(Expression side) {
        return side.textAtLeast(Level.CONCATENATION);
    }

    private String condition(Term pattern, Optional<Term> written) {
        List<Expression> conditions = new ArrayList<>();
        guards.neededIn(pattern)
                .forEach(variable -> conditions.add(Guards.test(terms.write(variable), variable.sort())));
        written.map(terms::write).ifPresent(conditions::add);
        return conditions.isEmpty() ? "" : " if " + Expression.all(conditions).text();
    }
}

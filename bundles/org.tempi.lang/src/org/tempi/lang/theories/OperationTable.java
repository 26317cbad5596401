package org.tempi.lang.theories;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.result.Code;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.OperationAttribute;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.OperationHead;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TypeDeclaration;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.Operation;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.SignatureBuilder.Draft;
import org.tempi.rewriting.term.Sort;

/** Declares the operations of a sorted theory, with their attributes. */
final class OperationTable {
    private final Lineage lineage;
    private final SignatureBuilder builder;
    private final SortTable sorts;
    private final Findings findings;
    private final Map<OperationHead, Draft> drafts = new LinkedHashMap<>();
    private final Map<String, List<OperationHead>> constants = new HashMap<>();

    OperationTable(Lineage lineage, SignatureBuilder builder, SortTable sorts, Findings findings) {
        this.lineage = lineage;
        this.builder = builder;
        this.sorts = sorts;
        this.findings = findings;
        for (TheoryMember member : lineage.members(TheoryMember.class)) {
            if (member instanceof TypeDeclaration type) {
                Optional<Sort> result = sorts.find(type, type.getSort().getName());
                type.getConstructors().forEach(head -> declare(head, result, true));
            } else if (member instanceof OperationDeclaration declaration) {
                Optional<Sort> result = sorts.resolve(declaration.getResult());
                checkRepeats(declaration);
                declaration
                        .getOperations()
                        .forEach(head ->
                                declare(head, result, attribute(head, "ctor").isPresent()));
            }
        }
        Map<Draft, OperationHead> firsts = new HashMap<>();
        drafts.forEach((head, draft) -> {
            OperationHead first = firsts.putIfAbsent(draft, head);
            if (first == null) {
                addAxioms(head, draft);
            } else {
                compare(first, head);
            }
        });
        lineage.bases().values().forEach(this::checkApart);
    }

    /** The declarations of each operation, once the signature is built. */
    Map<Operation, List<OperationHead>> declarations() {
        return drafts.keySet().stream()
                .collect(Collectors.groupingBy(head -> drafts.get(head).operation()));
    }

    private static Optional<OperationAttribute> attribute(OperationHead head, String word) {
        return head.eContainer() instanceof OperationDeclaration declaration
                ? declaration.getAttributes().stream()
                        .filter(each -> each.getWord().equals(word))
                        .findFirst()
                : Optional.empty();
    }

    private void checkRepeats(OperationDeclaration declaration) {
        Set<String> seen = new HashSet<>();
        for (OperationAttribute attribute : declaration.getAttributes()) {
            if (!seen.add(attribute.getWord())) {
                refuse(attribute, attribute.getWord() + " is given twice");
            }
        }
    }

    private void refuse(EObject place, String message) {
        findings.inDeclaration(place, Code.BAD_ATTRIBUTE, message);
    }

    private void declare(OperationHead head, Optional<Sort> result, boolean constructor) {
        List<Sort> arguments = head.getArguments().stream()
                .flatMap(argument -> sorts.resolve(argument).stream())
                .toList();
        if (result.isEmpty() || arguments.size() < head.getArguments().size()) {
            findings.spoil(head.getName());
            return;
        }
        if (arguments.size() == 2
                && Scope.arithmetic(head.getName()).isPresent()
                && arguments.stream().allMatch(builder.integer()::hasKindOf)) {
            findings.inDeclaration(
                    head,
                    Code.BAD_DECLARATION,
                    "this " + head.getName() + " could be confused with the built-in one on Int; give it another name");
            findings.spoil(head.getName());
            return;
        }
        if (constructor && sorts.isBuiltIn(result.get())) {
            refuse(
                    attribute(head, "ctor").orElseThrow(),
                    "the built-in sort " + result.get().name() + " cannot have more constructors");
        }
        drafts.put(head, builder.declare(head.getName(), new Rank(arguments, result.get(), constructor)));
        if (arguments.isEmpty()) {
            constants
                    .computeIfAbsent(head.getName(), unused -> new ArrayList<>())
                    .add(head);
        }
    }

    private void addAxioms(OperationHead head, Draft draft) {
        Rank rank = draft.ranks().get(0);
        attribute(head, "assoc").filter(word -> fits(word, head, rank)).ifPresent(word -> draft.associative());
        attribute(head, "comm").filter(word -> fits(word, head, rank)).ifPresent(word -> draft.commutative());
        attribute(head, "id").filter(word -> fits(word, head, rank)).ifPresent(word -> addUnit(word.getUnit(), draft));
    }

    private boolean fits(OperationAttribute attribute, OperationHead head, Rank rank) {
        List<Sort> arguments = rank.arguments();
        String word = attribute.getWord();
        if (arguments.size() != 2) {
            refuse(attribute, word + " needs two arguments, but " + Wording.name(head) + " has " + arguments.size());
            return false;
        }
        Sort first = arguments.get(0);
        boolean isComm = word.equals("comm");
        Optional<Sort> other = Stream.of(arguments.get(1), isComm ? first : rank.result())
                .filter(sort -> !sort.hasKindOf(first))
                .findFirst();
        other.ifPresent(sort -> refuse(
                attribute,
                word + " needs the arguments " + (isComm ? "" : "and the result ") + "of " + Wording.name(head)
                        + " to be of one sort, or of sorts joined by <, but " + sorts.describe(first) + " and "
                        + sorts.describe(sort) + " are not"));
        return other.isEmpty();
    }

    private void addUnit(Application unit, Draft draft) {
        Sort wanted = draft.ranks().get(0).result();
        String name = unit.getName();
        List<Draft> namesakes = constants.getOrDefault(name, List.of()).stream()
                .filter(lineage.at(unit)::includes)
                .map(drafts::get)
                .toList();
        Optional<Draft> fitting = namesakes.stream()
                .filter(constant -> resultOf(constant).hasKindOf(wanted))
                .findFirst();
        if (!unit.getArguments().isEmpty()) {
            refuse(unit, "a unit is a constant or a numeral, and has no arguments");
        } else if (fitting.isPresent()) {
            draft.unit(fitting.get());
        } else if (!namesakes.isEmpty()) {
            refuseSort(unit, wanted, resultOf(namesakes.get(0)));
        } else if (Scope.isNumeral(name) && !wanted.hasKindOf(builder.integer())) {
            refuseSort(unit, wanted, builder.integer());
        } else if (Scope.isNumeral(name)) {
            try {
                draft.unit(Scope.numeral(unit));
            } catch (Mistake tooLong) {
                findings.inDeclaration(unit, tooLong);
            }
        } else if (Scope.truthValue(name).isPresent()) {
            refuse(unit, "the built-in " + name + " cannot be a unit; write an equation for it");
        } else {
            findings.inDeclaration(
                    unit, findings.undefined(Span.of(unit), "constant", name, constants.keySet().stream()));
        }
    }

    private static Sort resultOf(Draft draft) {
        return draft.ranks().get(0).result();
    }

    private void refuseSort(Application unit, Sort wanted, Sort found) {
        refuse(
                unit,
                "the unit must have the sort " + sorts.describe(wanted) + ", but " + Wording.name(unit.getName())
                        + " has the sort " + sorts.describe(found));
    }

    private static List<String> axiomsOf(OperationHead head) {
        return Stream.of("assoc", "comm", "id")
                .flatMap(word -> attribute(head, word).stream())
                .map(each -> each.getWord()
                        + (each.getUnit() == null
                                ? ""
                                : ": " + Wording.name(each.getUnit().getName())))
                .toList();
    }

    private void compare(OperationHead first, OperationHead later) {
        List<String> axioms = axiomsOf(first);
        if (!axioms.equals(axiomsOf(later))) {
            refuse(
                    later,
                    "the declarations of " + Wording.name(later)
                            + " on related sorts must agree in assoc, comm and id, but an earlier one has "
                            + (axioms.isEmpty() ? "none of them" : axioms.toString()));
        }
    }

    /** New subsorts must not make one operation of two, or the equations of each would apply to the other. */
    private void checkApart(Block base) {
        Set<Draft> seen = new HashSet<>();
        for (List<OperationHead> heads : base.scope().operations().values()) {
            if (!heads.isEmpty() && drafts.containsKey(heads.get(0)) && !seen.add(drafts.get(heads.get(0)))) {
                findings.inDeclaration(
                        heads.get(0),
                        Code.BAD_DECLARATION,
                        "two different operations are named " + Wording.name(heads.get(0))
                                + ", and the subsorts here would make them one");
            }
        }
    }
}

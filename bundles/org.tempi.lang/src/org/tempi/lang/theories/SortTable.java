package org.tempi.lang.theories;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.tempi.SortDeclaration;
import org.tempi.lang.tempi.SortGroup;
import org.tempi.lang.tempi.SortName;
import org.tempi.lang.tempi.SortReference;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TypeDeclaration;
import org.tempi.lang.text.Span;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.Sort;

/** The sorts of one theory by name. A name means one sort, however many members and bases declare it. */
final class SortTable {
    private static final int MOST_SORTS = 1_000;

    private final Lineage lineage;
    private final SignatureBuilder builder;
    private final Findings findings;
    private final Map<String, Sort> builtIn;
    private final Map<String, Sort> declared = new LinkedHashMap<>();
    private final Map<String, List<SortName>> declarations = new LinkedHashMap<>();

    SortTable(Lineage lineage, SignatureBuilder builder, Findings findings) {
        this.lineage = lineage;
        this.builder = builder;
        this.findings = findings;
        builtIn = Map.of("Bool", builder.bool(), "Int", builder.integer());
        if (lineage.isUnsorted()) {
            declared.put(builder.universal().name(), builder.universal());
            return;
        }
        List<SortName> names = lineage.members(TheoryMember.class).stream()
                .flatMap(SortTable::namesIn)
                .toList();
        for (SortName name : names) {
            // In "sort Int < Value" the name is the built-in one, unless something else declares it.
            if (!builtIn.containsKey(name.getName()) || !isInOrder(name)) {
                declarations
                        .computeIfAbsent(name.getName(), unused -> new ArrayList<>())
                        .add(name);
            }
        }
        declarations.forEach((name, places) -> declared.put(name, builder.sort(name, isHidden(places))));
        names.forEach(this::checkVisibility);
        if (declared.size() > MOST_SORTS) {
            SortName surplus =
                    List.copyOf(declarations.values()).get(MOST_SORTS).get(0);
            findings.inDeclaration(
                    surplus, Code.BAD_DECLARATION, "a theory may have at most " + Phrases.count(MOST_SORTS, "sort"));
        } else {
            lineage.members(SortDeclaration.class).forEach(this::order);
        }
    }

    private static Stream<SortName> namesIn(TheoryMember member) {
        if (member instanceof SortDeclaration declaration) {
            return declaration.getGroups().stream().flatMap(group -> group.getSorts().stream());
        }
        return member instanceof TypeDeclaration type ? Stream.of(type.getSort()) : Stream.empty();
    }

    private static boolean isInOrder(SortName name) {
        return name.eContainer().eContainer() instanceof SortDeclaration declaration
                && declaration.getGroups().size() > 1;
    }

    private static boolean isDeclaredHidden(SortName name) {
        return name.eContainer().eContainer() instanceof SortDeclaration declaration && declaration.isHidden();
    }

    /** The first theory that names a sort decides. */
    private static boolean isHidden(List<SortName> places) {
        TheoryDefinition first = Theories.blockOf(places.get(0));
        return places.stream().anyMatch(name -> Theories.blockOf(name) == first && isDeclaredHidden(name));
    }

    private void checkVisibility(SortName name) {
        Sort sort = find(name, name.getName()).orElseThrow();
        boolean saysVisible = name.eContainer() instanceof SortGroup && !isDeclaredHidden(name) && !isInOrder(name);
        if (sort.isHidden() ? saysVisible : isDeclaredHidden(name)) {
            findings.inDeclaration(
                    name,
                    Code.BAD_DECLARATION,
                    "the sort " + Wording.name(name) + " cannot be both hidden and visible");
        }
    }

    private void order(SortDeclaration declaration) {
        List<SortGroup> groups = declaration.getGroups();
        try {
            for (int i = 1; i < groups.size(); i++) {
                Map<Sort, SortName> lower = sortsIn(groups.get(i - 1));
                sortsIn(groups.get(i))
                        .forEach((upper, upperName) ->
                                lower.forEach((sort, name) -> order(sort, name, upper, upperName)));
            }
        } catch (Mistake mistake) {
            findings.inDeclaration(declaration, mistake);
        }
    }

    private Map<Sort, SortName> sortsIn(SortGroup group) {
        Map<Sort, SortName> sorts = new LinkedHashMap<>();
        group.getSorts()
                .forEach(name -> sorts.putIfAbsent(find(name, name.getName()).orElseThrow(), name));
        return sorts;
    }

    private void order(Sort lower, SortName lowerName, Sort upper, SortName upperName) {
        if (lower != upper && lower.isWithin(upper)) {
            return;
        }
        String below = Wording.name(lowerName);
        String above = Wording.name(upperName);
        if (isBuiltIn(upper)) {
            throw new Mistake(
                    upperName,
                    Code.BAD_DECLARATION,
                    "nothing may be below the built-in sort " + above
                            + "; for a sort of your own with this name, add sort " + above + ";");
        }
        if (upper.isWithin(lower)) {
            throw new Mistake(
                    upperName,
                    Code.CYCLIC_SUBSORT,
                    upper == lower
                            ? below + " cannot be a subsort of itself"
                            : below + " cannot be a subsort of " + above + ", since " + above + " is a subsort of "
                                    + below);
        }
        if (lower.isHidden() != upper.isHidden()) {
            throw new Mistake(
                    lowerName,
                    Code.BAD_DECLARATION,
                    below + " cannot be a subsort of " + above + ", since only " + (lower.isHidden() ? below : above)
                            + " is hidden");
        }
        builder.subsort(lower, upper);
    }

    boolean isBuiltIn(Sort sort) {
        return builtIn.get(sort.name()) == sort;
    }

    /** What a name means in the text of the theory that a place is in. */
    Optional<Sort> find(EObject place, String name) {
        Block base = lineage.bases().get(Theories.blockOf(place));
        SortTable home = base == null ? this : base.scope().sorts();
        return Optional.ofNullable((home.declared.containsKey(name) ? declared : builtIn).get(name));
    }

    /** As {@link #find}, and reports a name that is not defined. */
    Optional<Sort> resolve(SortReference reference) {
        Optional<Sort> sort = find(reference, reference.getName());
        if (sort.isEmpty()) {
            findings.inDeclaration(
                    reference,
                    findings.undefined(
                            Span.of(reference),
                            "sort",
                            reference.getName(),
                            Stream.concat(declared.keySet().stream(), Stream.of("Bool", "Int"))));
        }
        return sort;
    }

    /** The sort here that a sort of a base has become. */
    Sort counterpart(Sort sort, SortTable base) {
        return (base.isBuiltIn(sort) ? builtIn : declared).get(sort.name());
    }

    /** Whether its name means this sort, and not one that hides it. */
    boolean isVisible(Sort sort) {
        return declared.getOrDefault(sort.name(), sort) == sort;
    }

    List<SortName> declarationsOf(Sort sort) {
        return isBuiltIn(sort) ? List.of() : declarations.getOrDefault(sort.name(), List.of());
    }

    /** A sort as messages call it. */
    String describe(Sort sort) {
        return Wording.name(sort.name()) + (isVisible(sort) ? "" : " (the built-in one)");
    }
}

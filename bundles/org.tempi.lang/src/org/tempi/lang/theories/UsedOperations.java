package org.tempi.lang.theories;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.lang.tempi.Application;
import org.tempi.lang.tempi.Infix;
import org.tempi.lang.tempi.TermMinus;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.tempi.VariableDeclaration;
import org.tempi.lang.tempi.VariableName;
import org.tempi.rewriting.term.Rank;
import org.tempi.rewriting.term.SignatureBuilder;
import org.tempi.rewriting.term.Sort;

/** Declares the operations of an unsorted theory. The first use of a name gives its arity, and rules come before claims. */
final class UsedOperations {
    private final SignatureBuilder builder;
    private final Map<String, Integer> arities = new HashMap<>();

    private UsedOperations(SignatureBuilder builder) {
        this.builder = builder;
    }

    static void declare(Lineage lineage, SignatureBuilder builder) {
        UsedOperations used = new UsedOperations(builder);
        Map<TheoryDefinition, Set<String>> variables =
                lineage.all().collect(Collectors.toMap(theory -> theory, UsedOperations::variablesOf));
        Stream.<TheoryMember>concat(
                        lineage.members(TheoryRule.class).stream(),
                        lineage.members(TheoryClaim.class).stream()
                                .filter(claim -> claim instanceof TheoryLaw || claim.eContainer() == lineage.theory())
                                .filter(claim ->
                                        ClaimLowering.propertyAskedBy(claim).isEmpty()))
                .forEach(member -> {
                    Set<String> own = variables.get(Theories.blockOf(member));
                    member.eAllContents().forEachRemaining(element -> used.note(element, own));
                });
    }

    private static Set<String> variablesOf(TheoryDefinition theory) {
        return Lineage.membersOf(theory, VariableDeclaration.class).stream()
                .flatMap(declaration -> declaration.getVariables().stream())
                .map(VariableName::getName)
                .collect(Collectors.toSet());
    }

    private void note(EObject element, Set<String> variables) {
        if (element instanceof Application application && !variables.contains(application.getName())) {
            if (!application.getArguments().isEmpty()
                    || Scope.truthValue(application.getName()).isEmpty()) {
                use(application.getName(), application.getArguments().size());
            }
        } else if (element instanceof Infix infix) {
            infix.getOperators().stream().filter(Scope.INFIX::contains).forEach(symbol -> use(symbol, 2));
        } else if (element instanceof TermMinus) {
            use("-", 1);
        }
    }

    private void use(String name, int arity) {
        if (arities.computeIfAbsent(name, unused -> arity) == arity || name.equals("-")) {
            Sort term = builder.universal();
            builder.declare(name, new Rank(Collections.nCopies(arity, term), term, false));
        }
    }
}

package org.tempi.ide.sketch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tempi.ide.assist.BlockEditing;
import org.tempi.ide.assist.Proposals;
import org.tempi.ide.assist.Role;
import org.tempi.ide.assist.Roles;
import org.tempi.ide.format.Layout;
import org.tempi.lang.grammar.StatementForm;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Span;

/** Editing theories. */
public final class TheoryEditing implements BlockEditing {

    private static TempiGrammarAccess grammar() {
        return Syntax.ofTempi().grammar();
    }

    @Override
    public BlockEditing reading(List<Lexeme> tokens) {
        Roles roles = new TheoryRoles(tokens);
        return new BlockEditing() {
            @Override
            public Optional<Roles> rolesIn(StatementForm form) {
                return form.rule() == grammar().getTheoryDefinitionRule() ? Optional.of(roles) : Optional.empty();
            }
        };
    }

    @Override
    public void propose(Proposals proposals) {
        if (proposals.statement().isEmpty()) {
            proposals.addTemplate(
                    "theory with a type",
                    "theory ${Name} {\n  type ${Nat} = zero | s(${Nat});\n  op ${double}(${Nat}): ${Nat};\n  var n: ${Nat};\n"
                            + "  eq ${double}(zero) = zero;\n  eq ${double}(s(n)) = s(s(${double}(n)));\n}");
        } else if (proposals.isIn(grammar().getTheoryDefinitionRule())) {
            new TheoryProposals(proposals).addAll();
        }
    }

    @Override
    public void layOut(Layout layout) {
        TempiGrammarAccess grammar = layout.grammar();
        layout.spaceBefore(grammar.getOperationDeclarationRule(), "[");
        layout.spaceBefore(grammar.getTermProductRule(), "/");
        layout.spaceAfter(grammar.getTermProductRule(), "/");
    }

    /** The names of the sorts that an operand may have at an offset, by the text before it; none if it may have any. */
    public static Set<String> sortsExpectedAt(Analysis analysis, int offset) {
        Surroundings around = Surroundings.of(analysis.unit(), offset);
        return around.own()
                .flatMap(own -> own.members.stream()
                        .filter(member -> member.size() > 0 && member.at(0).start() < offset)
                        .reduce((first, last) -> last)
                        .map(member -> new Member(member.tokens().stream()
                                .filter(token -> token.start() < offset)
                                .toList()))
                        .map(begun -> Expectation.after(begun, new Lineage(own, around.known()))))
                .orElse(Set.of());
    }

    /** The theory whose lines hold an offset. It goes by the margin, as the formatter leaves it, and scans nothing. */
    public static Optional<Span> around(String text, int offset) {
        int start = text.lastIndexOf("\ntheory ", offset) + 1;
        if (!text.startsWith("theory ", start)) {
            return Optional.empty();
        }
        int brace = text.indexOf("\n}", start);
        return Optional.of(new Span(start, brace < 0 ? text.length() : brace + 2))
                .filter(span -> span.touches(offset));
    }

    /** The role of each operation that some theories of a text have. */
    public static Map<String, Role> operationsOf(List<String> theories, List<Lexeme> tokens) {
        Map<String, Sketch> known = Lineage.byName(Sketch.allIn(tokens));
        return theories.stream()
                .filter(known::containsKey)
                .flatMap(name -> new Lineage(known.get(name), known).heads().stream())
                .collect(Collectors.toMap(
                        Sketch.Head::name,
                        head -> head.constructor() ? Role.CONSTRUCTOR : Role.OPERATION,
                        (first, later) -> first));
    }
}

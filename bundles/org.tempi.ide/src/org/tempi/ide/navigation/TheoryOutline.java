package org.tempi.ide.navigation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tempi.core.text.Phrases;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.OperationDeclaration;
import org.tempi.lang.tempi.SortDeclaration;
import org.tempi.lang.tempi.TempiPackage;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.tempi.TheoryEquation;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.tempi.TheoryMember;
import org.tempi.lang.tempi.TheoryRule;
import org.tempi.lang.tempi.TypeDeclaration;
import org.tempi.lang.tempi.VariableDeclaration;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** The members of a theory, as entries of the outline. */
final class TheoryOutline {
    private static final int WIDTH = 100;

    private TheoryOutline() {}

    static List<Outline> of(TheoryDefinition theory) {
        return theory.getMembers().stream().flatMap(TheoryOutline::of).toList();
    }

    private static Stream<Outline> of(TheoryMember member) {
        if (member instanceof SortDeclaration sorts) {
            return sorts.getGroups().stream()
                    .flatMap(group -> group.getSorts().stream())
                    .map(sort -> declared(sort, "", Outline.Kind.SORT, member));
        }
        if (member instanceof TypeDeclaration type) {
            List<Outline> constructors = type.getConstructors().stream()
                    .map(head -> declared(head, "", Outline.Kind.CONSTRUCTOR, head))
                    .toList();
            return Stream.of(new Outline(
                    written(type.getSort()), Outline.Kind.SORT, Span.of(type), Span.of(type.getSort()), constructors));
        }
        if (member instanceof OperationDeclaration operations) {
            Outline.Kind kind = operations.getAttributes().stream()
                            .anyMatch(attribute -> attribute.getWord().equals("ctor"))
                    ? Outline.Kind.CONSTRUCTOR
                    : Outline.Kind.OPERATION;
            return operations.getOperations().stream()
                    .map(head -> declared(head, ": " + written(operations.getResult()), kind, member));
        }
        if (member instanceof VariableDeclaration variables) {
            String sort = variables.getSort() == null ? "" : ": " + written(variables.getSort());
            return variables.getVariables().stream()
                    .map(variable -> declared(variable, sort, Outline.Kind.BOUND_NAME, member));
        }
        return Stream.of(new Outline(labelOrText(member), kindOf(member), Span.of(member), Span.of(member), List.of()));
    }

    private static Outline.Kind kindOf(TheoryMember member) {
        if (member instanceof TheoryRule) {
            return member instanceof TheoryEquation ? Outline.Kind.EQUATION : Outline.Kind.TRANSITION;
        }
        return member instanceof TheoryLaw ? Outline.Kind.LAW : Outline.Kind.CHECK;
    }

    private static String labelOrText(TheoryMember member) {
        String label = member instanceof TheoryRule rule ? rule.getLabel() : ((TheoryClaim) member).getLabel();
        if (label != null && !label.isBlank()) {
            return label;
        }
        List<Lexeme> tokens = tokensOf(member);
        // The icon tells the commonest keywords.
        int first = tokens.get(0).is("eq", "trans", "check", "law") ? 1 : 0;
        return line(tokens.subList(
                first, tokens.size() - (tokens.get(tokens.size() - 1).is(";") ? 1 : 0)));
    }

    private static Outline declared(Declaration declaration, String suffix, Outline.Kind kind, EObject whole) {
        return new Outline(
                written(declaration) + suffix,
                kind,
                Span.of(whole),
                Span.of(declaration, TempiPackage.Literals.DECLARATION__NAME),
                List.of());
    }

    /** The text of an element on one line, without comments. */
    static String written(EObject element) {
        return line(tokensOf(element));
    }

    private static List<Lexeme> tokensOf(EObject element) {
        List<Lexeme> tokens =
                Scanner.tokens(Span.of(element).in(Unit.of(element).document().text()));
        return tokens.subList(0, tokens.size() - 1);
    }

    private static String line(List<Lexeme> tokens) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < tokens.size() && line.length() <= WIDTH; i++) {
            line.append(i > 0 && tokens.get(i).start() > tokens.get(i - 1).end() ? " " : "")
                    .append(tokens.get(i).text());
        }
        return Phrases.abbreviate(line.toString(), WIDTH);
    }
}

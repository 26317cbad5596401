package org.tempi.lang.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.result.Code;
import org.tempi.lang.result.Problem;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Document;
import org.tempi.lang.syntax.LostText;
import org.tempi.lang.tempi.CalculusDeclaration;
import org.tempi.lang.tempi.Constant;
import org.tempi.lang.tempi.DataDeclaration;
import org.tempi.lang.tempi.Import;
import org.tempi.lang.tempi.NameReference;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lang.theories.LostMembers;
import org.tempi.lang.theories.Theories;

/** What may change when the errors of a file and its imports are mended: which statements, which names, or everything. */
final class Doubts {
    /** @param needed what is in doubt, in words that follow "needs" */
    record Doubt(Problem error, String needed) {}

    /** In a pattern for files, such as those that end in .tpi, the same two characters start nothing. */
    private static final Pattern COMMENT_START = Pattern.compile("/\\*(?!\\.\\p{L})");

    private static final Set<Code> OUT_OF_RANGE = Set.of(
            Code.NEGATIVE_DELAY,
            Code.EMPTY_INTERVAL,
            Code.OVERFLOW,
            Code.DIVISION_BY_ZERO,
            Code.OUTSIDE_TYPE,
            Code.OUTSIDE_LIST);

    private final Set<Constant> blamed = new HashSet<>();
    private final List<Doubt> general = new ArrayList<>();
    private final Map<Statement, Problem> statements = new LinkedHashMap<>();
    private final Set<Statement> faulty = new HashSet<>();
    private final Map<String, Problem> names = new HashMap<>();
    private final Map<String, Problem> missingConstants = new HashMap<>();
    private final List<Problem> hiddenConstants = new ArrayList<>();
    private final List<Problem> hiddenData = new ArrayList<>();
    private final Map<LostText, Problem> lost = new LinkedHashMap<>();

    Doubts(Unit root) {
        root.closure().stream()
                .flatMap(unit -> unit.problems().stream())
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(first -> root.closure().forEach(unit -> new Survey(unit).run(first)));
    }

    /** What every check needs: the calculus, and to know all that is declared. */
    Optional<Doubt> general() {
        return general.stream().findFirst();
    }

    /** The statements that have an error, or that one nearby may belong to. */
    Map<Statement, Problem> statements() {
        return statements;
    }

    boolean hasErrorIn(Statement statement) {
        return faulty.contains(statement);
    }

    /** The error whose mending may give a name another top-level declaration, or its first. */
    Optional<Problem> about(String name) {
        return Optional.ofNullable(names.get(name));
    }

    /** The error that declaring a constant of some name would mend. */
    Optional<Problem> missingConstant(String name) {
        return Optional.ofNullable(missingConstants.get(name));
    }

    /** The error whose mending may declare a constant of any name. */
    Optional<Problem> hiddenConstant() {
        return hiddenConstants.stream().findFirst();
    }

    /** The error whose mending may declare a constructor or the type of a channel. */
    Optional<Problem> hiddenData() {
        return hiddenData.stream().findFirst();
    }

    /** The syntax error that may be why a name is not found. */
    Optional<Problem> mentioning(String name) {
        return lost.keySet().stream()
                .filter(text -> text.mentions(name))
                .findFirst()
                .map(lost::get);
    }

    /** Collects the doubts that the errors of one file raise. */
    private final class Survey {
        private final Unit unit;
        private final Document document;
        private final List<Problem> errors;
        private final Map<LostText, Problem> blanked;
        private final NavigableMap<Integer, Statement> byStart = new TreeMap<>();
        private final NavigableMap<Integer, TheoryClaim> claimsByStart = new TreeMap<>();
        private final boolean statesCalculus;

        Survey(Unit unit) {
            this.unit = unit;
            document = unit.document();
            blanked = document.lostTexts();
            errors = unit.problems().stream().filter(Problem::isError).toList();
            document.model()
                    .getStatements()
                    .forEach(statement -> byStart.put(Span.of(statement).start(), statement));
            for (Statement statement : document.statementsAndClaims()) {
                if (statement instanceof TheoryClaim claim) {
                    claimsByStart.put(Span.of(claim).start(), claim);
                }
            }
            statesCalculus = !document.statements(CalculusDeclaration.class).isEmpty();
        }

        /** @param firstError that of all the files; it may stem from this one, even if this shows none */
        void run(Problem firstError) {
            errors.forEach(this::noteError);
            blanked.forEach(this::noteBlanked);
            LostMembers.in(document)
                    .forEach((theory, texts) -> texts.forEach(text -> noteMember(theory, text, blanked.get(text))));
            document.lastErrorRead().ifPresent(error -> doubtAll(error, "the rest of " + fileName()));
            unit.redeclared().forEach((declaration, error) -> {
                names.putIfAbsent(declaration.getName(), error);
                if (declaration instanceof Constant) {
                    hiddenConstants.add(error);
                } else if (declaration instanceof DataDeclaration) {
                    hiddenData.add(error);
                }
            });
            // A comment that has lost its end runs on to the end of the next, and the errors show elsewhere.
            Scanner.scan(document.text()).stream()
                    .filter(lexeme -> lexeme.kind() == Lexeme.Kind.BLOCK_COMMENT
                            && COMMENT_START.matcher(lexeme.text()).find(2))
                    .forEach(comment -> noteSwallowed(comment.span(), errors.isEmpty() ? firstError : errors.get(0)));
        }

        private void noteSwallowed(Span comment, Problem error) {
            around(comment).ifPresent(statement -> doubt(statement, error));
            noteDeclarations(new LostText(comment, document.text(), false), error);
        }

        private Optional<Statement> around(Span span) {
            return before(span.start() + 1)
                    .filter(statement -> Span.of(statement).end() > span.start());
        }

        private Optional<Statement> claimAround(Span span) {
            return Optional.ofNullable(claimsByStart.floorEntry(span.start()))
                    .<Statement>map(Map.Entry::getValue)
                    .filter(claim -> Span.of(claim).end() > span.start());
        }

        private boolean isInLostPart(Span span) {
            return blanked.keySet().stream()
                    .anyMatch(text -> text.isPart() && text.span().covers(span));
        }

        /** A theory needs all of its text but the claims. If its closing brace came too soon, the checks after it are its own. */
        private void noteMember(TheoryDefinition theory, LostText text, Problem error) {
            if (!LostMembers.isOnlyClaim(text)) {
                doubt(theory, error);
            }
            if (!text.isPart() && LostMembers.closesTooMuch(text)) {
                byStart.subMap(Span.of(theory).start(), text.span().start()).values().stream()
                        .filter(Obligation::isClaim)
                        .forEach(claim -> doubt(claim, error));
            }
        }

        /** A value that is out of range may be mended in any constant that goes into it. */
        private void doubtConstantsIn(EObject value, Problem error) {
            for (NameReference name : EcoreUtil2.eAllOfType(value, NameReference.class)) {
                if (Scopes.value(name).orElse(null) instanceof Constant constant && blamed.add(constant)) {
                    doubt(constant, error);
                    doubtConstantsIn(constant, error);
                }
            }
        }

        private String fileName() {
            return String.valueOf(document.file().getFileName());
        }

        private void doubtAll(Problem error, String needed) {
            general.add(new Doubt(error, needed));
        }

        private void doubtCalculus(Problem error) {
            doubtAll(error, "the calculus of " + fileName());
        }

        private void doubtImports(Problem error) {
            doubtAll(error, "all that " + fileName() + " imports");
        }

        private void doubt(Statement statement, Problem error) {
            if (statement instanceof CalculusDeclaration) {
                doubtCalculus(error);
            } else if (statement instanceof Import) {
                doubtImports(error);
            } else {
                statements.putIfAbsent(statement, error);
            }
        }

        private void noteError(Problem error) {
            Span span = error.location().span();
            Optional<Statement> home = claimAround(span).or(() -> around(span));
            if (home.orElse(null) instanceof TheoryDefinition && isInLostPart(span)) {
                return;
            }
            boolean isAboutImported = home.filter(Import.class::isInstance).isPresent()
                    && (error.code() == Code.BROKEN_IMPORT || error.code() == Code.DUPLICATE_NAME);
            if (!isAboutImported) {
                home.ifPresent(faulty::add);
                home.ifPresent(statement -> doubt(statement, error));
            }
            if (home.filter(statement -> Theories.blockOf(statement) != null).isPresent()) {
                return;
            }
            if (error.code() == Code.UNDEFINED_NAME
                    && home.map(span::innermostIn).orElse(null) instanceof NameReference value) {
                missingConstants.putIfAbsent(value.getName(), error);
            } else if (!statesCalculus
                    && (error.code() == Code.FORM_OUTSIDE_CALCULUS
                            || error.code() == Code.VARIANT_OUTSIDE_CALCULUS
                            || error.code() == Code.MIXED_OPERATORS)) {
                doubtCalculus(error);
            } else if (OUT_OF_RANGE.contains(error.code())) {
                home.map(span::innermostIn).ifPresent(value -> doubtConstantsIn(value, error));
            } else if (error.code() == Code.UNREADABLE) {
                doubtAll(error, fileName());
            }
        }

        private Optional<Statement> before(int offset) {
            return Optional.ofNullable(byStart.lowerEntry(offset)).map(Map.Entry::getValue);
        }

        private void noteBlanked(LostText text, Problem error) {
            if (text.isPart() && !text.mayReachOutside()) {
                return;
            }
            int start = text.span().start();
            if (!statesCalculus && !text.hasClearHead() && before(start).isEmpty()) {
                doubtCalculus(error);
            }
            if (!text.isPart() && text.mayContinue()) {
                before(start)
                        .filter(previous -> !(previous instanceof CalculusDeclaration || previous instanceof Import))
                        .filter(previous ->
                                Scanner.tokens(document.text()
                                                .substring(Span.of(previous).end(), start))
                                        .stream()
                                        .allMatch(token -> token.is(";") || token.kind() == Lexeme.Kind.END))
                        .ifPresent(previous -> doubt(previous, error));
            }
            if (text.endsComment()) {
                byStart.headMap(start).values().forEach(earlier -> doubt(earlier, error));
            }
            Lines lines = document.lines();
            text.looseEnds(lines)
                    .mapToObj(mark -> byStart.subMap(mark, lines.startOf(lines.lineOf(mark) + 1)))
                    .forEach(rest -> rest.values().forEach(neighbour -> doubt(neighbour, error)));
            noteDeclarations(text, error);
        }

        private void noteDeclarations(LostText text, Problem error) {
            lost.put(text, error);
            text.declaredNames().forEach(name -> names.putIfAbsent(name, error));
            if (text.mayStateCalculus()) {
                doubtCalculus(error);
            }
            if (text.mayImport()) {
                doubtImports(error);
            }
            if (text.mayDeclareData()) {
                hiddenData.add(error);
            }
            if (text.mayHideConstant()) {
                hiddenConstants.add(error);
            }
        }
    }
}

package org.tempi.ide.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.services.TempiGrammarAccess;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;
import org.tempi.rewriting.term.TermPrinter;

/** Offers what fits at one place within a theory. */
final class TheoryProposals {
    private static final List<String> INFIX = List.of("+", "-", "*", "/", "%", "++", "<", "<=", ">", ">=");

    private final TempiGrammarAccess grammar = Syntax.ofTempi().grammar();
    private final Proposals proposals;
    private final List<Lexeme> statement;
    private final Map<String, Sketch> known;
    private final Optional<Sketch> own;

    TheoryProposals(Proposals proposals) {
        this.proposals = proposals;
        statement = proposals.statement();
        Surroundings around = Surroundings.of(proposals.analysis().unit(), proposals.offset());
        own = around.own();
        known = around.known();
    }

    void addAll() {
        if (own.isEmpty()) {
            return;
        }
        int brace = IntStream.range(0, statement.size())
                .filter(i -> statement.get(i).is("{"))
                .max()
                .orElse(-1);
        if (brace < 0) {
            addBases(own.get());
            return;
        }
        List<Member> members = Member.split(statement.subList(brace + 1, statement.size()));
        Member member = members.get(members.size() - 1);
        // A member before this one may lack its end, so the grammar is followed from this one's start.
        Continuations allowed = Syntax.ofTempi().start().atStartOf(grammar.getTheoryMemberRule());
        for (Lexeme token : member.tokens()) {
            allowed = allowed.after(token.type());
        }
        Lineage lineage = new Lineage(own.get(), known);
        if (member.size() == 0) {
            addTemplates();
        } else if (allowed.expects(grammar.getApplicationRule())) {
            addOperands(member, lineage);
        } else if (takesSort(member, allowed)) {
            lineage.sorts().stream()
                    .filter(sort -> !proposals.isTyped(sort) || isSettled(sort, member))
                    .forEach(sort -> addName(sort, Proposal.Kind.SORT, "sort"));
        }
    }

    /** After {@code op} a sort could begin an infix operation, but a new name is far more likely. */
    private boolean takesSort(Member member, Continuations allowed) {
        return allowed.expects(grammar.getSortReferenceRule()) && !allowed.expects(grammar.getOperationHeadRule())
                || member.opensWith("sort", "hidden") && allowed.expects(grammar.getSortNameRule());
    }

    /** In a sort declaration, what is being typed has declared itself. */
    private static boolean isSettled(String sort, Member member) {
        return !member.opensWith("sort", "hidden") || sort.equals(Lineage.BOOL) || sort.equals(Lineage.INT);
    }

    private void addBases(Sketch sketch) {
        if (proposals.allowed().expects(grammar.getTheoryBaseRule())) {
            known.values().stream()
                    .filter(base ->
                            statement.stream().noneMatch(token -> token.name().equals(base.name)))
                    .filter(base -> !new Lineage(base, known).sketches().contains(sketch))
                    .forEach(base -> addName(base.name, Proposal.Kind.THEORY, "theory"));
        }
    }

    private void addName(String name, Proposal.Kind kind, String detail) {
        proposals.addNames(List.of(TermPrinter.spell(name)), kind, detail);
    }

    private void addTemplates() {
        proposals.addTemplate("type with constructors", "type ${Name} = ${empty} | ${more}(${Name});");
        proposals.addTemplate("op with an argument", "op ${name}(${Argument}): ${Result};");
        proposals.addTemplate("op between two arguments", "op ${Sort} + ${Sort}: ${Sort} [assoc, comm];");
        proposals.addTemplate("var of a sort", "var ${x}: ${Sort};");
        proposals.addTemplate("eq with two sides", "eq ${left} = ${right};");
        proposals.addTemplate("eq with a condition", "eq ${left} = ${right} if ${condition};");
        proposals.addTemplate("trans with a label", "trans \"${label}\": ${from} => ${to};");
        proposals.addTemplate("check two terms", "check ${left} = ${right};");
        proposals.addTemplate("check that a state is reached", "check \"${label}\": ${start} ==> ${pattern};");
        proposals.addTemplate("law for all values", "law \"${label}\": ${left} = ${right};");
    }

    private void addOperands(Member member, Lineage lineage) {
        boolean isUnit = member.opensWith("op");
        Set<String> wanted = lineage.isUnsorted()
                ? Set.of()
                : isUnit
                        ? lineage.kindsOf(
                                List.of(member.at(member.indexOf(":") + 1).name()))
                        : Expectation.after(member, lineage);
        Set<String> leading = isUnit ? wanted : leadingTo(wanted, lineage);
        BiConsumer<Sketch.Head, Proposal.Kind> offer = (head, kind) -> {
            if (wanted.isEmpty() || leading.contains(head.result())) {
                add(head, kind, wanted.isEmpty() || wanted.contains(head.result()));
            }
        };
        if (!isUnit) {
            lineage.variables()
                    .forEach((name, sort) ->
                            offer.accept(new Sketch.Head(name, List.of(), sort, false), Proposal.Kind.BOUND_NAME));
        }
        Stream<Sketch.Head> heads = lineage.isUnsorted()
                ? lineage.sketches().stream()
                        .flatMap(sketch -> sketch.used(sketch == own.orElseThrow() ? proposals.offset() : -1).stream())
                : lineage.heads().stream();
        Stream.concat(
                        heads,
                        Stream.of("true", "false").map(truth -> new Sketch.Head(truth, List.of(), Lineage.BOOL, true)))
                .filter(head -> !head.isInfix() && (!isUnit || head.arguments().isEmpty()))
                .sorted(Comparator.comparing(head -> !wanted.contains(head.result())))
                .forEach(head ->
                        offer.accept(head, head.constructor() ? Proposal.Kind.CONSTRUCTOR : Proposal.Kind.OPERATION));
        if (!wanted.isEmpty() && !leading.contains(Lineage.BOOL)) {
            proposals.withhold("not");
        }
    }

    /** The sorts with which a term of a wanted sort can begin, as a Bool begins with an Int in {@code n > 0}. */
    private static Set<String> leadingTo(Set<String> wanted, Lineage lineage) {
        Set<String> leading = new HashSet<>(wanted);
        for (int known = -1; known < leading.size(); ) {
            known = leading.size();
            leading.addAll(leading.contains(Lineage.BOOL) ? lineage.sorts() : List.of());
            leading.addAll(lineage.within(INFIX.stream()
                    .flatMap(symbol -> lineage.infix(symbol).stream())
                    .filter(head -> leading.contains(head.result()))
                    .map(head -> head.arguments().get(0))
                    .toList()));
        }
        return leading;
    }

    private void add(Sketch.Head head, Proposal.Kind kind, boolean fits) {
        String name = TermPrinter.spell(head.name());
        List<String> shown = new ArrayList<>();
        List<String> places = new ArrayList<>();
        for (String sort : head.arguments()) {
            shown.add(sort.isEmpty() ? "_" : TermPrinter.spell(sort));
            // Places of one name are filled in together.
            String stem = sort.matches("\\p{L}+") ? sort : "term";
            boolean alone = stem.equals(sort) && Collections.frequency(head.arguments(), sort) == 1;
            places.add("${" + stem + (alone ? "" : places.size() + 1) + "}");
        }
        if (!name.contains("${")) {
            proposals.add(name + bracketed(shown), kind, head.result(), name + bracketed(places), fits);
        }
    }

    private static String bracketed(List<String> arguments) {
        return arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")";
    }
}

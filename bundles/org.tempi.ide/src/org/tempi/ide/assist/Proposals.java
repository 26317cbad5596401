package org.tempi.ide.assist;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Keyword;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.grammar.Continuations;
import org.tempi.lang.grammar.Vocabulary;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Content assist at one place. The grammar gives the words that may follow, and the blocks add names and templates. */
public final class Proposals {
    private final Analysis analysis;
    private final List<BlockEditing> blocks;
    private final Span typed;
    private final List<Lexeme> before;
    private final Optional<RoleTracker.Open> open;
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();
    private final Set<String> withheld = new HashSet<>();

    private Proposals(Analysis analysis, List<BlockEditing> blocks, Span typed) {
        this.analysis = analysis;
        this.blocks = blocks;
        this.typed = typed;
        List<Lexeme> tokens = Scanner.tokens(analysis.text().substring(0, typed.start()));
        before = tokens.subList(0, tokens.size() - 1);
        RoleTracker tracker = new RoleTracker(tokens, blocks);
        IntStream.range(0, before.size()).forEach(i -> tracker.next());
        open = tracker.statement();
    }

    public static List<Proposal> at(Analysis analysis, int offset, List<BlockEditing> blocks) {
        return DeepStack.call(() -> {
            List<Lexeme> lexemes = Scanner.scan(analysis.text().substring(0, offset));
            Lexeme last = lexemes.isEmpty() ? new Lexeme(Lexeme.Kind.SPACE, "", 0, 0) : lexemes.get(lexemes.size() - 1);
            if (last.kind() == Lexeme.Kind.LINE_COMMENT || last.kind() == Lexeme.Kind.OPEN_COMMENT) {
                return List.of();
            }
            int start = last.kind() == Lexeme.Kind.OPEN_STRING
                    ? last.start() + 1
                    : last.isName() || last.kind() == Lexeme.Kind.RESERVED ? last.start() : offset;
            // A name in backticks is being typed.
            for (Lexeme lexeme : lexemes.subList(Math.max(0, lexemes.size() - 2), lexemes.size())) {
                start = lexeme.is("`") && lexeme.end() == start ? lexeme.start() : start;
            }
            return new Proposals(analysis, blocks, new Span(start, offset)).collect();
        });
    }

    private List<Proposal> collect() {
        blocks.forEach(block -> block.propose(this));
        if (open.isEmpty()) {
            Syntax.ofTempi().forms().forEach(form -> addKeywords(form.openers()));
        } else {
            addKeywords(allowed().keywords().stream()
                    .map(Keyword::getValue)
                    .filter(Vocabulary::isWord)
                    .toList());
        }
        return proposals.values().stream()
                .filter(proposal -> proposal.kind() != Proposal.Kind.KEYWORD || !withheld.contains(proposal.label()))
                .sorted(Comparator.comparing((Proposal proposal) -> !proposal.isTypedIn(analysis.text()))
                        .thenComparing(proposal -> !proposal.fits())
                        .thenComparing(Proposal::kind))
                .toList();
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Where what is being typed begins. */
    public int offset() {
        return typed.start();
    }

    public boolean isTyped(String word) {
        return typed.in(analysis.text()).equals(word);
    }

    public boolean isAtStartOfFile() {
        return before.isEmpty();
    }

    /** The tokens of the statement up to what is being typed; none between statements. Within quotes the last is the quote. */
    public List<Lexeme> statement() {
        return before.subList(
                before.size() - open.map(begun -> begun.cursor().position()).orElse(0), before.size());
    }

    public boolean isIn(AbstractRule statement) {
        return open.filter(begun -> begun.cursor().form().rule() == statement).isPresent();
    }

    public boolean follows(String... spellings) {
        return open.filter(begun -> begun.cursor().previous().is(spellings)).isPresent();
    }

    public Continuations allowed() {
        return open.map(begun -> begun.cursor().allowed())
                .orElse(Syntax.ofTempi().start());
    }

    /** What has followed the statement so far, if it is of a certain type. */
    public <T extends Roles> Optional<T> roles(Class<T> type) {
        return open.map(RoleTracker.Open::roles).filter(type::isInstance).map(type::cast);
    }

    public void add(String label, Proposal.Kind kind, String detail, String snippet) {
        add(label, kind, detail, snippet, true);
    }

    public void add(String label, Proposal.Kind kind, String detail, String snippet, boolean fits) {
        // Case tells one kind of name from another.
        if (label.startsWith(typed.in(analysis.text()))) {
            proposals.putIfAbsent(label, new Proposal(label, kind, detail, snippet, typed, fits));
        }
    }

    public void addNames(Collection<String> names, Proposal.Kind kind, String detail) {
        names.forEach(name -> add(name, kind, detail, name));
    }

    public void addKeywords(Collection<String> words) {
        addNames(words, Proposal.Kind.KEYWORD, "");
    }

    /** Keeps words or symbols of the grammar from being offered as keywords. */
    public void withhold(String... keywords) {
        for (String keyword : keywords) {
            withheld.add(Vocabulary.ofTempi().require(keyword));
        }
    }

    public void addTemplate(String label, String snippet) {
        add(
                label,
                Proposal.Kind.TEMPLATE,
                new Proposal(label, Proposal.Kind.TEMPLATE, "", snippet, typed, true)
                        .plainText()
                        .replaceAll("\\s+", " "),
                snippet);
    }

    /** A name with a place to fill in for each parameter. */
    public void addCall(String name, List<String> parameters, Proposal.Kind kind, String detail) {
        String arguments = parameters.isEmpty()
                ? ""
                : parameters.stream()
                        .map(parameter -> "${" + parameter + "}")
                        .collect(Collectors.joining(", ", "(", ")"));
        add(
                name + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")"),
                kind,
                detail,
                name + arguments);
    }

    /** The names of one case that the statement has bound here. */
    public void addBoundNames(Lexeme.Kind kind, String detail) {
        addNames(
                open.stream()
                        .flatMap(begun -> begun.roles().boundNames().stream())
                        .filter(name -> Scanner.scan(name).get(0).kind() == kind)
                        .toList(),
                Proposal.Kind.BOUND_NAME,
                detail);
    }

    /** The bound names and the constants, which is what an expression can name in any block. */
    public void addValues() {
        addBoundNames(Lexeme.Kind.LOWER_NAME, "bound name");
        addNames(analysis.unit().constants().keySet(), Proposal.Kind.CONSTANT, "constant");
    }

    /** The names that the file and its imports use as inputs or outputs. */
    public void addChannels() {
        for (Unit unit : analysis.unit().closure()) {
            String text = unit.document().text();
            Highlight.of(text, blocks).stream()
                    .filter(token -> token.role() == Role.INPUT || token.role() == Role.OUTPUT)
                    .filter(token -> unit != analysis.unit() || token.span().start() != typed.start())
                    .flatMap(token -> Scanner.scan(token.span().in(text)).stream())
                    .filter(Lexeme::isName)
                    .forEach(name -> add(name.text(), Proposal.Kind.CHANNEL, "channel", name.text()));
        }
    }
}
